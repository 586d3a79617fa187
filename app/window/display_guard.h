#pragma once

#include <QtGlobal>

namespace nines {

/// Qt aborts where it cannot reach a display. While this lives, the program ends with a message instead.
class DisplayGuard {
public:
    DisplayGuard();
    ~DisplayGuard();
    DisplayGuard(const DisplayGuard&) = delete;
    DisplayGuard& operator=(const DisplayGuard&) = delete;
};

} // namespace nines
