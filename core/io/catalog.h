#pragma once

#include "core/io/formats.h"

// Each folder of formats lists its own, in its catalog.cpp.
namespace nines {

std::vector<const Format*> openPsaFormats();
std::vector<const Format*> galileoFormats();
std::vector<const Format*> exchangeFormats();
std::vector<const Format*> dataFormats();

} // namespace nines
