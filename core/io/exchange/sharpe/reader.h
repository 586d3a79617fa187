#pragma once

#include "core/io/formats.h"

namespace nines::exchange {

bool isSharpe(const Source& source);
/// Each value of an `expr` becomes a measure of the project, in order.
Opened readSharpe(const Source& source);

} // namespace nines::exchange
