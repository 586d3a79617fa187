#pragma once

#include "core/io/data/number_table.h"
#include "core/io/formats.h"

namespace nines::data {

/// Whether it is in the text form that Octave's `save` writes by default.
bool isOctaveText(const Source& source);

/// The real vectors, ranges and matrices, also within a structure.
NumberTable readOctaveText(const Source& source);

} // namespace nines::data
