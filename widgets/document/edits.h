#pragma once

#include "widgets/document/document.h"

class QWidget;

// Edits that several views make.
namespace nines {

/// Each of these is one undo step. The first returns the copy.
Id duplicateItem(Document& document, Id item);
/// Asks first if anything uses the item.
void deleteItem(Document& document, Id item, QWidget* parent);
void makeMainModel(Document& document, Id model);
bool isMainModel(const Project& project, Id item);

/// Sets a field of an element, and turns the choice that it depends on so that it applies. Empty text clears it.
void setAndApply(Project& project, Id model, Id element, const Field& field, const QString& text);

} // namespace nines
