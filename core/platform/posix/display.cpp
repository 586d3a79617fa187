#include "core/platform/display.h"

#include <cstdlib>

namespace nines::platform {

bool hasDisplay() {
#ifdef __APPLE__
    return true;
#else
    return !displayName().empty();
#endif
}

std::string displayName() {
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        if (const char* name = std::getenv(variable); name && *name != 0)
            return name;
    }
    return {};
}

} // namespace nines::platform
