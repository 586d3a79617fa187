#pragma once

#include "core/model/project.h"
#include "core/presentation/figure.h"

namespace nines {

/// Applies the keys of one figure. Returns those that do not suit it, each with the reason. For `styled` alone.
QMap<QString, QString> applyStyle(Figure& figure, const StyleSettings& style);

} // namespace nines
