#pragma once

#include "widgets/document.h"

// What can be done to a model, a data set or an analysis as a whole.
namespace nines {

/// With an id and a name of its own.
Model& addCopy(Project& project, const Model& model);

/// Each of these is one undo step. The first returns the copy.
Id duplicateItem(Document& document, Id item);
void deleteItem(Document& document, Id item);
void makeMainModel(Document& document, Id model);
bool isMainModel(const Project& project, Id item);

} // namespace nines
