#include "core/model/timing.h"

namespace nines {

QString missionOf(const Project& project) {
    if (project.properties.has(study::missionTime))
        return project.properties.text(study::missionTime);
    return find(project.parameters, study::missionParameter) ? study::missionParameter : "1 y";
}

} // namespace nines
