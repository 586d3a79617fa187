#pragma once

#include "core/io/data/number_table.h"
#include "core/io/formats.h"

namespace nines::data {

bool isMatlabFile(const Source& source);

/// Each real vector, also within a structure, becomes a column, and each matrix several. Short ones are padded.
NumberTable readMatlab(const QByteArray& bytes);

} // namespace nines::data
