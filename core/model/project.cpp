#include "core/model/project.h"

#include "core/expression/names.h"
#include "core/model/timing.h"

#include <algorithm>
#include <cmath>

namespace nines {

const Fields& study::fields() {
    static const Fields all = {&title, &author, &timeUnit, &target, &missionTime, &mainModel, &notes};
    return all;
}

bool DataSet::Column::operator==(const Column& other) const {
    const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    return title == other.title && role == other.role && words == other.words && timeZone == other.timeZone &&
           (values.isSharedWith(other.values) || std::ranges::equal(values, other.values, same));
}

const Model* Project::mainModel() const {
    if (properties.has(study::mainModel))
        return find(models, properties.text(study::mainModel));
    return models.isEmpty() ? nullptr : &models.first();
}

Id Project::nextId() const {
    Id last = noId;
    const auto visit = [&](const auto& items) {
        for (const auto& item : items)
            last = std::max(last, item.id);
    };
    visit(models);
    visit(dataSets);
    visit(analyses);
    return last + 1;
}

const Model& requireModel(const Project& project, const QString& name) {
    const bool wantsMain = name.isEmpty() || name == u"top";
    if (const Model* model = wantsMain ? project.mainModel() : find(project.models, name))
        return *model;
    if (project.models.isEmpty())
        throw Error(Tr::tr("The project has no model yet."));
    const QString missing = wantsMain ? project.properties.text(study::mainModel) : name;
    throw Error(Tr::tr("There is no model “%1”.").arg(missing) + suggestion(missing, namesOf(project.models)));
}

const Parameter& requireParameter(const Project& project, const QString& name) {
    for (const QString& spelling : {name, canonicalName(name)}) {
        if (const Parameter* parameter = find(project.parameters, spelling))
            return *parameter;
    }
    for (const Parameter& parameter : project.parameters) {
        if (canonicalName(parameter.name) == name) // a file written by hand may have "μ" for "mu"
            return parameter;
    }
    throw Error(Tr::tr("There is no parameter “%1”.").arg(name) + suggestion(name, namesOf(project.parameters)));
}

} // namespace nines
