#pragma once

#include <functional>

class QDialog;
class QLayout;
class QWidget;

namespace nines {

/// Sets a preview beside the form of an export, above buttons that save, copy and cancel.
void layOutExport(QDialog& dialog, QWidget* preview, QLayout* form, const std::function<void()>& save,
                  const std::function<void()>& copy);

} // namespace nines
