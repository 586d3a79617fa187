#include "widgets/forms/value_edit.h"

#include "core/expression/references.h"
#include "core/model/typed_value.h"
#include "widgets/document/draft.h"
#include "widgets/forms/completion.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace nines {
namespace {

constexpr int typingPauseMs = 400;

bool isWhole(const QString& expression, const Project& project) {
    try {
        return std::ranges::all_of(references(Expression::parse(expression)), [&](const Reference& reference) {
            return reference.role == Reference::Role::Value && find(project.parameters, reference.name);
        });
    } catch (const Error&) {
        return false;
    }
}

} // namespace

ValueEdit::ValueEdit(QWidget* parent) : QLineEdit(parent) {
    setMaxLength(std::numeric_limits<int>::max()); // The default would cut a long imported expression short.
    connect(this, &QLineEdit::editingFinished, this, &ValueEdit::finish);
    offerDraft(this, [this] { commitDraft(); });
}

void ValueEdit::holdExpression(const FieldContext& context, const Meaning& meaning) {
    m_meaning = meaning ? meaning : [context](const QString& typed) {
        const Project& project = context.document.project();
        return meantExpression(project, Demand::of(context.field, nines::find(project.models, context.model)), typed);
    };
    attachCompletion(this, [context] { return context.words(); });
}

void ValueEdit::commitWhileTyping(const Document& document) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(typingPauseMs);
    connect(this, &QLineEdit::textEdited, &m_pause, qOverload<>(&QTimer::start));
    connect(&m_pause, &QTimer::timeout, this, [this, &document] {
        if (!m_beforeTyping.isEmpty() && isWhole(typed(), document.project()))
            commit(typed());
    });
}

void ValueEdit::setStored(const QString& text) {
    if (text == m_stored || m_isDrafting)
        return;
    m_pause.stop();
    m_stored = m_beforeTyping = text;
    showStored();
}

void ValueEdit::finish() {
    m_pause.stop();
    if (!isModified())
        return;
    setModified(false);
    commit(typed());
    m_beforeTyping = m_stored;
    showStored();
}

void ValueEdit::revert() {
    m_pause.stop();
    commit(QString(m_beforeTyping));
    showStored();
}

bool ValueEdit::event(QEvent* event) {
    // What has been entered is the project's to undo. The line's own history would change only its text.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return false;
        }
    }
    return QLineEdit::event(event);
}

void ValueEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        revert();
    QLineEdit::keyPressEvent(event);
}

QString ValueEdit::typed() const {
    return m_meaning ? m_meaning(text()).trimmed() : text().trimmed();
}

void ValueEdit::commit(const QString& text) {
    if (text == m_stored)
        return;
    const auto step = m_stored == m_beforeTyping ? Document::Step::New : Document::Step::JoinPrevious;
    m_stored = text;
    Q_EMIT committed(text, step);
}

void ValueEdit::commitDraft() {
    if (!isModified())
        return;
    const QScopedValueRollback drafting(m_isDrafting, true);
    const QScopedValueRollback stored(m_stored);
    commit(typed());
}

void ValueEdit::showStored() {
    setModified(false);
    if (text() != m_stored)
        setText(m_stored);
    if (!hasFocus())
        setCursorPosition(0);
}

} // namespace nines
