#pragma once

#include "core/io/formats.h"

namespace nines::exchange {

bool isGreatSpn(const Source& source);
Opened readGreatSpn(const Source& source);

bool isTimeNet(const Source& source);
Opened readTimeNet(const Source& source);

/// ISO/IEC 15909-2, and the dialect of PIPE.
bool isPnml(const Source& source);
Opened readPnml(const Source& source);

} // namespace nines::exchange
