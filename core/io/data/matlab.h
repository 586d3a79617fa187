#pragma once

#include "core/io/data/number_table.h"
#include "core/io/formats.h"

namespace nines::data {

bool isMatlabFile(const Source& source);

/// Versions 4 to 7.3: the real vectors and matrices, also within a structure.
NumberTable readMatlab(const QByteArray& file);

} // namespace nines::data
