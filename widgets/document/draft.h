#pragma once

#include "widgets/document/document.h"

class QWidget;

// Text that is being typed, and is no part of the project yet.
namespace nines {

/// `commit` makes the edits that leaving `input`, or an editor inside it, would make. It must leave the typing as it
/// is, for it is called in the middle of it.
void offerDraft(QWidget* input, const std::function<void()>& commit);

/// The project as it would be if what is being typed in that window were committed. Nothing changes.
Project projectWithDraft(Document& document, const QWidget& window);

} // namespace nines
