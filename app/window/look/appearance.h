#pragma once

#include <QString>

namespace nines {

/// Gives the application its style and the theme "light" or "dark". Any other name follows the desktop.
void applyAppearance(const QString& theme);

} // namespace nines
