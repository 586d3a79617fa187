#pragma once

#include "core/expression/label.h"
#include "core/model/project.h"

// The texts of a project as a report prints them.
namespace nines {

/// Those that are not empty.
Label joined(const QList<Label>& labels, const QString& separator);
/// "a, b and c".
Label enumerated(const QList<Label>& labels);
/// With a full stop, unless it ends in one or is empty.
Label sentence(const Label& text);

/// A name or a note, in which a Greek letter keeps its subscript: "Sensitivity to λ_DCK".
Label titleText(const QString& title);

/// An expression as mathematics, with measures, distributions and fits in words.
Label formulaText(const Project& project, const QString& expression);
/// The value of a setting.
Label settingText(const Project& project, const Field& field, const Properties& properties);

} // namespace nines
