#include "widgets/canvas/controls/context_menu.h"

#include "core/model/usage.h"
#include "core/notations/components/component.h"
#include "widgets/canvas/controls/emblem_icon.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/caption.h"

#include <QActionGroup>
#include <QMenu>

#include <algorithm>

namespace nines::canvas {
namespace {

void addChoices(QMenu& menu, const ModelEditor& editor, const Field& field) {
    const auto allHave = [&](const char* value) {
        return std::ranges::all_of(editor.selectedNodes(),
                                   [&](Id id) { return propertiesOf(editor.model(), id).is(field, value); });
    };
    const auto addEntry = [&](QMenu& to, const char* label, const char* value, bool isChecked) {
        QAction* action =
            to.addAction(Tr::tr(label), &menu, [&editor, &field, value] { editor.setField(field, value); });
        action->setCheckable(true);
        action->setChecked(isChecked);
        return action;
    };
    if (field.type == Field::Type::Flag) {
        addEntry(menu, field.label, allHave("true") ? "false" : "true", allHave("true"));
        return;
    }
    QMenu& list = &field == editor.style().toggledField() ? menu : *menu.addMenu(Tr::tr(field.label));
    auto* group = new QActionGroup(&list);
    for (const Choice& choice : field.choices)
        group->addAction(addEntry(list, choice.label, choice.key, allHave(choice.key)));
}

void addCrews(QMenu& menu, const ModelEditor& editor, const Field& field) {
    const QStringList crews = crew::offeredTo(editor.project(), editor.model());
    if (crews.isEmpty())
        return;
    QMenu& list = *menu.addMenu(Tr::tr(field.label));
    auto* group = new QActionGroup(&list);
    for (const QString& name : QStringList(QString()) + crews) {
        QAction* action = list.addAction(name.isEmpty() ? Tr::tr("None") : plainTitle(name), &menu,
                                         [&editor, &field, name] { editor.setField(field, name); });
        action->setCheckable(true);
        action->setChecked(propertiesOf(editor.model(), editor.selection().first()).text(field) == name);
        group->addAction(action);
    }
}

void addKinds(QMenu& menu, const ModelEditor& editor, Id element) {
    const Notation::Description& notation = editor.notation().description();
    const Node* node = editor.diagram().node(element);
    QMenu* kinds = nullptr;
    for (const ElementKind& kind : node ? notation.nodeKinds : notation.edgeKinds) {
        if (&kind == &kindOf(editor.model(), element) ||
            (node && !editor.style().canBecome(editor.diagram(), *node, kind.id)))
            continue;
        if (!kinds)
            kinds = menu.addMenu(Tr::tr("Change to"));
        kinds->addAction((node ? nodeIcon : edgeIcon)(editor.model(), kind.id), Tr::tr(kind.title), &menu,
                         [&editor, &kind] { editor.changeKind(kind.id); });
    }
}

/// Placing a node at a point, which docks it wherever a click there would.
void addPlacing(QMenu& menu, CanvasView& view, const ElementKind& kind, QPointF at) {
    menu.addAction(nodeIcon(view.editor().model(), kind.id), Tr::tr(kind.title), &view, [&view, &kind, at] {
        const std::unique_ptr<Gesture> gesture = placeGesture(view, {.kind = kind.id});
        gesture->move({at});
        gesture->finish();
    });
}

} // namespace

void addCanvasEntries(QMenu& menu, CanvasView& view, QPointF at) {
    QMenu& kinds = *menu.addMenu(Tr::tr("Add"));
    for (const ElementKind& kind : view.editor().notation().description().nodeKinds) {
        if (!view.editor().style().isFixture(kind.id))
            addPlacing(kinds, view, kind, at);
    }
}

void addElementEntries(QMenu& menu, CanvasView& view) {
    const ModelEditor& editor = view.editor();
    const Id first = editor.selection().first();
    const Properties& properties = propertiesOf(editor.model(), first);
    if (editor.selection().size() == 1 && view.leadsSomewhere(first)) {
        menu.addAction(properties.has(component::original) ? Tr::tr("Go to the original") : Tr::tr("Open the submodel"),
                       &view, [&view, first] { view.follow(first); });
        menu.addSeparator();
    }
    for (const Field* field : kindOf(editor.model(), first).fields) {
        if ((field->type == Field::Type::Choice || field->type == Field::Type::Flag) && properties.applies(*field))
            addChoices(menu, editor, *field);
        if (field->type == Field::Type::Crew && properties.applies(*field))
            addCrews(menu, editor, *field);
    }
    addKinds(menu, editor, first);
}

} // namespace nines::canvas
