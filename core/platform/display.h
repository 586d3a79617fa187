#pragma once

#include <string>

namespace nines::platform {

/// Whether there may be a screen to open a window on.
bool hasDisplay();

/// What the user's session calls it, for a message. Empty where it has no name.
std::string displayName();

} // namespace nines::platform
