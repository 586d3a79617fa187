#include "widgets/canvas/controls/label_editor.h"

#include "core/model/edits.h"
#include "core/model/typed_value.h"
#include "core/model/usage.h"
#include "widgets/canvas/editing/typing.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/document/draft.h"
#include "widgets/forms/completion.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <algorithm>

namespace nines::canvas {
namespace {

QRect keptWithin(QRect rect, const QRect& room) {
    rect.moveLeft(std::max(room.left(), std::min(rect.left(), room.right() - rect.width())));
    rect.moveTop(std::max(room.top(), std::min(rect.top(), room.bottom() - rect.height())));
    return rect;
}

QString shownText(const Properties& properties, const Field& field) {
    return properties.applies(field) ? properties.text(field) : QString();
}

} // namespace

LabelEditor::LabelEditor(CanvasView& view)
    : m_view(view), m_line(new QLineEdit(&view)), m_paragraph(new QPlainTextEdit(&view)), m_hint(new QLabel(&view)) {
    m_line->setObjectName("label");
    m_line->setAlignment(Qt::AlignCenter);
    m_hint->setObjectName("labelHint");
    m_hint->setTextFormat(Qt::RichText);
    m_hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_line, m_paragraph, m_hint})
        widget->hide();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_line, m_paragraph}) {
        offerDraft(widget, [this] {
            if (m_current)
                store(*m_current, text(), Exit::Leave);
        });
    }
    attachCompletion(m_line, [this] { return words(); });
    connect(m_line, &QLineEdit::textEdited, this, [this] { showHint(); });
    connect(&view, &Viewport::viewMoved, this, &LabelEditor::place);
    connect(&view.editor().document(), &QObject::destroyed, this, [this] { m_current.reset(); });
}

void LabelEditor::open(const QList<Id>& elements, const Field* field) {
    if (m_current)
        answer(Exit::Leave);
    const Model& model = m_view.editor().model();
    m_pending.clear();
    for (const Id element : elements) {
        const bool isFirst = element == elements.first();
        const Field* asked = isFirst && field ? field : kindOf(model, element).typedInPlace;
        if (asked && (isFirst || asked->required))
            m_pending << Question{element, asked};
    }
    askNext();
}

void LabelEditor::follow() {
    if (m_current && !m_view.drawing().glyph(m_current->element))
        close();
    place();
}

QWidget* LabelEditor::input() const {
    const bool isProse = m_current->parameter.isEmpty() && m_current->field->type == Field::Type::Paragraph;
    return isProse ? static_cast<QWidget*>(m_paragraph) : m_line;
}

QString LabelEditor::text() const {
    return input() == m_line ? m_line->text() : m_paragraph->toPlainText();
}

QStringList LabelEditor::words() const {
    if (!m_current)
        return {};
    const ModelEditor& editor = m_view.editor();
    const Node* node = editor.diagram().node(m_current->element);
    if (m_current->field != &element::name)
        return completionWords(editor.project(), &editor.model(), *m_current->field);
    // A name completes to those that the node could stand for.
    QStringList names;
    if (editor.style().canStandIn(editor.diagram(), *node)) {
        for (const Node& other : editor.diagram().nodes()) {
            if (other.id != node->id && other.properties.has(element::name) && editor.style().standInKind(other))
                names << other.name();
        }
    }
    return names;
}

void LabelEditor::askNext() {
    if (m_pending.isEmpty()) {
        close();
        return;
    }
    const Question question = m_pending.takeFirst();
    const QString shown = question.parameter.isEmpty()
                              ? shownText(propertiesOf(m_view.editor().model(), question.element), *question.field)
                              : QString();
    m_current = question;
    m_line->setText(shown);
    m_line->selectAll();
    m_paragraph->setPlainText(shown);
    m_paragraph->selectAll();
    const Theme& theme = Theme::current();
    input()->setStyleSheet(QString("QLineEdit, QPlainTextEdit { background: %1; color: %2; border: 2px solid %3; "
                                   "border-radius: 4px; padding: 1px; }")
                               .arg(theme.paper.name(), theme.ink.name(), theme.accent.name()));
    input()->setAccessibleName(Tr::tr(question.field->label));
    showHint();
    input()->show();
    input()->setFocus();
    (input() == m_line ? static_cast<QWidget*>(m_paragraph) : m_line)->hide();
    qApp->installEventFilter(this);
}

void LabelEditor::close() {
    qApp->removeEventFilter(this);
    m_current.reset();
    m_pending.clear();
    if (const QWidget* focus = m_view.window()->focusWidget(); focus == m_line || focus == m_paragraph)
        m_view.setFocus();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_line, m_paragraph, m_hint})
        widget->hide();
}

const Field* LabelEditor::neighbour(const Question& question, int step) const {
    const Fields fields = typedFields(m_view.editor().model(), question.element);
    const auto current = std::ranges::find(fields, question.field);
    const auto index = current - fields.begin() + step;
    return current != fields.end() && index >= 0 && index < std::ssize(fields) ? fields[std::size_t(index)] : nullptr;
}

/// Returns what to ask next. A fault of syntax throws, unless the user is leaving: then the text is kept as it is.
QList<LabelEditor::Question> LabelEditor::store(const Question& question, const QString& text, Exit exit) {
    const ModelEditor& editor = m_view.editor();
    const Model before = editor.model();
    const bool defines = !question.parameter.isEmpty();
    const bool isChanged = defines ? !text.trimmed().isEmpty()
                                   : text != shownText(propertiesOf(before, question.element), *question.field);
    const Field& typedField = defines ? *question.field : fieldMeant(editor.project(), *question.field, text);
    QList<Question> next;
    if (isChanged) {
        Project edited = editor.project();
        *find(edited.models, before.id) = before;
        QString expression;
        if (defines) {
            expression = meantExpression(edited, demandOfParameter(edited, question.parameter), text);
            addParameter(edited, {.name = question.parameter, .expression = expression});
        } else {
            applyTyped(edited, before.id, question.element, *question.field, text);
            const Properties& now = propertiesOf(*find(edited.models, before.id), question.element);
            expression = typedField.holdsExpressions() ? shownText(now, typedField) : QString();
        }
        if (exit != Exit::Leave) {
            const QString seen = defines ? QString() : modelSeenBy(propertiesOf(before, question.element), typedField);
            for (const QString& name : undefinedNames(edited, defines ? nullptr : &before, expression, seen))
                next << Question{question.element, &typedField, name};
        }
        editor.editProject(defines ? Tr::tr("Add parameter") : Tr::tr("Change “%1”").arg(Tr::tr(question.field->label)),
                           [&](Project& project) { project = edited; });
    }
    const Field* field = exit == Exit::Enter ? fieldAfterEnter(before, editor.model(), question.element, typedField)
                                             : neighbour({question.element, &typedField}, exit == Exit::Tab ? 1 : -1);
    if (field && !defines)
        next << Question{question.element, field};
    return next;
}

void LabelEditor::answer(Exit exit) {
    try {
        m_pending = store(Question(*m_current), text(), exit) + m_pending;
    } catch (const Error& error) {
        if (exit != Exit::Leave) {
            showHint(error.cause());
            return;
        }
        Q_EMIT m_view.statusMessage(error.cause());
    }
    const Project& project = m_view.editor().project();
    m_pending.removeIf([&](const Question& q) { return exit == Exit::Leave || find(project.parameters, q.parameter); });
    askNext();
}

/// What is asked for and in which unit, or what the text typed so far will become.
QString LabelEditor::hintHtml() const {
    const Project& project = m_view.editor().project();
    const Model& model = m_view.editor().model();
    const QString& parameter = m_current->parameter;
    const Field& field = parameter.isEmpty() ? fieldMeant(project, *m_current->field, text()) : *m_current->field;
    const Demand demand = parameter.isEmpty() ? Demand::of(field, &model) : demandOfParameter(project, parameter);
    QString prompt = parameter.isEmpty() ? promptFor(project, field, &model) : promptFor(project, demand);
    if (field.holdsExpressions() && isTimeForRate(project, demand, text()))
        prompt = Tr::tr("a mean time, so the rate is %1").arg(meantExpression(project, demand, text()));
    QString html = parameter.isEmpty() ? "<b>" + Tr::tr(field.label).toHtmlEscaped() + "</b>"
                                       : Tr::tr("Value of the new parameter %1")
                                             .toHtmlEscaped()
                                             .arg("<b>" + Label::symbol(parameter).html() + "</b>");
    if (!prompt.isEmpty())
        html += ": " + prompt.toHtmlEscaped();
    if (const Field* next = parameter.isEmpty() ? neighbour({m_current->element, &field}, 1) : nullptr)
        html += " · " + Tr::tr("Tab: %1").arg(Tr::tr(next->label)).toHtmlEscaped();
    return html;
}

void LabelEditor::showHint(const QString& fault) {
    if (!m_current)
        return;
    const QString html = fault.isEmpty() ? hintHtml() : fault.toHtmlEscaped();
    const Theme& theme = Theme::current();
    m_hint->setStyleSheet(QString("background: %1; color: %2; border-radius: 4px; padding: 2px 5px; font-size: 11px;")
                              .arg((fault.isEmpty() ? theme.accent : theme.bad).name(), theme.paper.name()));
    m_hint->setWordWrap(!fault.isEmpty());
    m_hint->setText(html);
    m_hint->show();
    place();
}

void LabelEditor::place() {
    const Glyph* glyph = m_current ? m_view.drawing().glyph(m_current->element) : nullptr;
    if (!glyph)
        return;
    // It grows with the zoom, and covers the text that it replaces.
    QFont font = m_view.font();
    font.setPixelSize(int(13 * std::clamp(m_view.zoom(), 1.0, 2.5)));
    m_line->setFont(font);
    const std::optional<QRectF> written = glyph->rectOf(*m_current->field);
    const int covered = written ? int(written->width() * m_view.zoom()) + 10 : 0;
    const int width = std::clamp(std::max(QFontMetrics(font).horizontalAdvance(m_line->text()) + 28, covered), 52, 520);
    QRect rect({}, input() == m_line ? QSize(width, m_line->sizeHint().height()) : QSize(240, 84));
    const QRect box = m_view.toView(glyph->box()).toRect();
    if (written)
        rect.moveCenter(m_view.toView(written->center()).toPoint());
    else if (!glyph->isNode())
        rect.moveCenter(m_view.toView(along(glyph->track, 0.5).point).toPoint());
    else if (m_current->field == kindOf(m_view.editor().model(), glyph->id).typedInPlace)
        rect.moveCenter(m_view.toView(glyph->bodies.front().centre).toPoint());
    else
        rect.moveCenter({box.center().x(), box.bottom() + rect.height() / 2 + 8});
    rect = keptWithin(rect, m_view.rect());
    input()->setGeometry(rect);

    // The hint goes above, because completions are listed below.
    QRect hint({}, m_hint->sizeHint());
    hint.moveCenter(rect.center());
    hint.moveBottom(
        (glyph->isNode() && box.contains(rect.center()) ? std::min(box.top() - 4, rect.top()) : rect.top()) - 4);
    if (hint.top() < 0)
        hint.moveTop(rect.bottom() + 4);
    m_hint->setGeometry(keptWithin(hint, m_view.rect()));
}

bool LabelEditor::handleKey(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Escape: close(); return true;
    case Qt::Key_Tab: answer(Exit::Tab); return true;
    case Qt::Key_Backtab: answer(Exit::Backtab); return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (input() == m_paragraph && event.modifiers().testFlag(Qt::ShiftModifier))
            m_paragraph->insertPlainText("\n");
        else
            answer(Exit::Enter);
        return true;
    default: return false;
    }
}

/// While it is open it watches the whole application, so that a click on Solve, or F5, sees what has been typed.
bool LabelEditor::eventFilter(QObject* watched, QEvent* event) {
    if (!m_current)
        return false;
    const bool isOwn = watched == input();
    if (isOwn && event->type() == QEvent::KeyPress)
        return handleKey(*static_cast<QKeyEvent*>(event));
    if (isOwn && event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool undoesDrawing = key->matches(QKeySequence::Undo) && input() == m_line && !m_line->isUndoAvailable();
        event->setAccepted(key->key() == Qt::Key_Escape);
        return undoesDrawing || key->key() == Qt::Key_Escape;
    }
    bool leaves = event->type() == QEvent::Shortcut;
    if (event->type() == QEvent::MouseButtonPress && watched->isWidgetType())
        leaves = !isOwn && !input()->isAncestorOf(static_cast<QWidget*>(watched)) && !QApplication::activePopupWidget();
    if (isOwn && event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        leaves = reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason;
    }
    if (leaves)
        answer(Exit::Leave);
    return false;
}

} // namespace nines::canvas
