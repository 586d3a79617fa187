#include "core/platform/display.h"

namespace nines::platform {

bool hasDisplay() {
    return true;
}

std::string displayName() {
    return {};
}

} // namespace nines::platform
