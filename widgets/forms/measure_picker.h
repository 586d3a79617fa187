#pragma once

#include "widgets/forms/field_editor.h"

#include <functional>

class QToolButton;

namespace nines {

/// A button whose menu lists measures in words. `chosen` gets the expression. The menu opens on the model that
/// `present` is about.
QToolButton* createMeasurePicker(const FieldContext& context, const std::function<QString()>& present,
                                 const std::function<void(const QString&)>& chosen);

/// The expression to store for a measure that was typed in the place of `present`: "MTTF" gives "mttf(Tree)".
QString meantMeasure(const FieldContext& context, const QString& present, const QString& typed);

} // namespace nines
