#include "widgets/canvas/controls/find_bar.h"

#include "core/expression/names.h"
#include "core/model/usage.h"
#include "widgets/canvas/editing/typing.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/look/icons.h"

#include <QAction>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

#include <array>

namespace nines::canvas {
namespace {

/// Whole names first, then parts of names, then the other texts.
QList<Id> matchesOf(const Drawing& drawing, const QString& typed) {
    const auto holds = [&](const QString& text) {
        return text.contains(typed, Qt::CaseInsensitive) || text.contains(canonicalName(typed), Qt::CaseInsensitive);
    };
    std::array<QList<Id>, 3> ranks;
    for (const Glyph& glyph : drawing.glyphs()) {
        const Properties& properties = propertiesOf(drawing.model(), glyph.id);
        const QString name = properties.text(element::name);
        const auto holdsInField = [&](const Field* field) {
            return properties.has(*field) && holds(properties.text(*field));
        };
        if (holds(name))
            ranks[name.size() == typed.size() ? 0 : 1] << glyph.id;
        else if (holdsInField(&element::description) ||
                 std::ranges::any_of(typedFields(drawing.model(), glyph.id), holdsInField))
            ranks[2] << glyph.id;
    }
    return ranks[0] + ranks[1] + ranks[2];
}

} // namespace

FindBar::FindBar(CanvasView& view)
    : FloatingBar(view, Qt::AlignTop | Qt::AlignRight), m_view(view), m_text(new QLineEdit(this)),
      m_count(new QLabel(this)) {
    m_text->setObjectName("find");
    m_text->setPlaceholderText(Tr::tr("Find by name"));
    m_text->setAccessibleName(Tr::tr("Find by name"));
    m_count->setContentsMargins(6, 0, 6, 0);
    addWidget(m_text);
    addWidget(m_count);
    const auto addCommand = [&](const char* icon, const QString& title, auto command) {
        auto* action = new QAction(themedIcon(icon), title, this);
        connect(action, &QAction::triggered, this, command);
        addButton(action);
    };
    addCommand("up", Tr::tr("Previous"), [this] { search(-1); });
    addCommand("down", Tr::tr("Next"), [this] { search(1); });
    addCommand("close", Tr::tr("Close"), [this] { dismiss(); });
    connect(m_text, &QLineEdit::textEdited, this, [this] { search(0); });
    hide();
}

void FindBar::open() {
    m_hasLeft = false;
    show();
    m_text->setFocus();
    m_text->selectAll();
    search(0);
}

void FindBar::search(int step) {
    const QString typed = m_text->text().trimmed();
    const QList<Id> matches = typed.isEmpty() ? QList<Id>() : matchesOf(m_view.drawing(), typed);
    m_view.highlight(matches);
    if (matches.isEmpty()) {
        m_count->setText(typed.isEmpty() ? QString() : Tr::tr("None"));
        return;
    }
    m_index = step == 0 ? 0 : (m_index + step + matches.size()) % matches.size();
    m_count->setText(Tr::tr("%1 of %2").arg(m_index + 1).arg(matches.size()));
    const Camera before = m_view.camera();
    m_view.reveal({matches[m_index]}, !m_hasLeft);
    m_hasLeft = m_hasLeft || m_view.camera() != before;
}

void FindBar::dismiss() {
    m_view.highlight({});
    m_view.setFocus();
    hide();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        search(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
}

} // namespace nines::canvas
