#pragma once

#include <QString>

namespace nines {

QString version();

} // namespace nines
