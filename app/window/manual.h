#pragma once

#include <QString>

class QWidget;

namespace nines {

/// Shows a page of the built-in manual, such as "window.md", in a window of its own.
void showManual(QWidget* parent, const QString& page);

} // namespace nines
