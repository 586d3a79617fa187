#pragma once

#include "core/model/notation.h"

namespace nines {

/// Every notation, in the order in which they are offered.
std::vector<const Notation*> builtInNotations();

} // namespace nines
