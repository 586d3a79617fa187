#include "widgets/document/draft.h"

#include <QVariant>
#include <QWidget>

namespace nines {
namespace {

constexpr const char* draftProperty = "commitDraft";

} // namespace

void offerDraft(QWidget* input, const std::function<void()>& commit) {
    input->setProperty(draftProperty, QVariant::fromValue(commit));
}

Project projectWithDraft(Document& document, const QWidget& window) {
    for (const QWidget* input = window.focusWidget(); input; input = input->parentWidget()) {
        if (const auto commit = input->property(draftProperty).value<std::function<void()>>())
            return document.rehearse(commit);
    }
    return document.project();
}

} // namespace nines
