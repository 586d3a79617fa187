#include "widgets/canvas/canvas_actions.h"

#include "core/drawing/layout/layout.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/controls/context_menu.h"
#include "widgets/canvas/controls/find_bar.h"
#include "widgets/canvas/controls/minimap.h"
#include "widgets/canvas/controls/template_dialog.h"
#include "widgets/canvas/editing/arrangement.h"
#include "widgets/canvas/editing/clipboard.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/look/icons.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

#include <algorithm>

namespace nines::canvas {
namespace {

constexpr double zoomStep = 1.25;

QList<QKeySequence> keys(QKeySequence::StandardKey standard) {
    return QKeySequence::keyBindings(standard);
}

} // namespace

CanvasActions::CanvasActions(CanvasView& view, CanvasPage& page) : QObject(&page), m_view(view), m_page(page) {
    addEditActions();
    addViewActions();
    addPaneActions();
    addModelActions();
    addAttachments();
    addZoomBar();
    for (const auto& [key, icon] : {std::pair("copy", "copy"),
                                    {"delete", "remove"},
                                    {"find", "find"},
                                    {"zoomIn", "zoom-in"},
                                    {"zoomOut", "zoom-out"},
                                    {"fit", "fit"},
                                    {"table", "data"},
                                    {"outline", "outline"},
                                    {"layOut", "layout"}})
        named(key)->setIcon(themedIcon(icon));

    const Document& document = view.editor().document();
    connect(&document, &Document::changed, this, &CanvasActions::updateEnabled);
    connect(&document, &Document::selectionChanged, this, &CanvasActions::updateEnabled);
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, &CanvasActions::updateEnabled);
    connect(&view, &CanvasView::menuRequested, this, &CanvasActions::showMenu);
    connect(&m_layout, &BackgroundTask::failed, this,
            [this](const Error& e) { Q_EMIT m_view.statusMessage(e.message()); });
    updateEnabled();
}

QAction* CanvasActions::add(const char* key, const QString& title, const QList<QKeySequence>& shortcuts,
                            const std::function<void()>& command, const Condition& isEnabled) {
    auto* action = new QAction(title, this);
    action->setObjectName(key);
    action->setShortcuts(shortcuts);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    m_page.addAction(action);
    static const QStringList needNoDrawing = {"cut",    "copy",      "paste", "duplicate",
                                              "delete", "selectAll", "table", "outline"};
    connect(action, &QAction::triggered, this, [this, key, command] {
        if (!needNoDrawing.contains(key))
            named("table")->setChecked(false);
        command();
    });
    if (isEnabled)
        m_conditions.append({action, isEnabled});
    return action;
}

QAction* CanvasActions::addOption(const char* key, const QString& title, const std::function<void(bool)>& apply,
                                  bool isOnAtFirst) {
    const QString setting = QString("canvas/") + key;
    QAction* action = add(key, title, {}, [this, key, setting, apply] {
        QSettings().setValue(setting, named(key)->isChecked());
        apply(named(key)->isChecked());
    });
    action->setCheckable(true);
    action->setChecked(QSettings().value(setting, isOnAtFirst).toBool());
    apply(action->isChecked());
    return action;
}

QAction* CanvasActions::separator() {
    auto* action = new QAction(this);
    action->setSeparator(true);
    return action;
}

QAction* CanvasActions::named(const char* key) const {
    return findChild<QAction*>(key);
}

void CanvasActions::updateEnabled() {
    for (const auto& [action, isEnabled] : std::as_const(m_conditions))
        action->setEnabled(isEnabled());
}

void CanvasActions::addEditActions() {
    const ModelEditor& editor = m_view.editor();
    const Condition hasNodes = [&editor] { return !editor.selectedNodes().isEmpty(); };
    const Condition hasAny = [&editor] { return !editor.selection().isEmpty(); };
    const auto cut = [&editor] {
        copySelection(editor);
        editor.cutSelection();
    };
    const auto duplicate = [this, &editor] {
        duplicateSelection(editor, m_view.drawing());
        revealSelection();
    };
    const auto selectAll = [this, &editor] {
        QList<Id> all;
        for (const Glyph& glyph : m_view.drawing().glyphs())
            all << glyph.id;
        editor.select(all);
    };
    const Condition hasLabel = [&editor] {
        return editor.selection().size() == 1 && kindOf(editor.model(), editor.selection().first()).typedInPlace;
    };
    auto* findBar = new FindBar(m_view);
    m_edit = {
        add("cut", Tr::tr("Cu&t"), keys(QKeySequence::Cut), cut, hasNodes),
        add(
            "copy", Tr::tr("&Copy"), keys(QKeySequence::Copy), [&editor] { copySelection(editor); }, hasNodes),
        add(
            "paste", Tr::tr("&Paste"), keys(QKeySequence::Paste), [this] { pasteAt(m_view.pointerPosition()); },
            canPaste),
        add("duplicate", Tr::tr("D&uplicate"), {Qt::CTRL | Qt::Key_D}, duplicate, hasNodes),
        add(
            "delete", Tr::tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, [&editor] { editor.deleteSelection(); },
            hasAny),
        separator(),
        add(
            "editLabel", Tr::tr("Edit &label"), {Qt::Key_F2}, [this, &editor] { m_view.typeInto(editor.selection()); },
            hasLabel),
        add("selectAll", Tr::tr("Select &all"), keys(QKeySequence::SelectAll), selectAll),
        add("find", Tr::tr("&Find…"), keys(QKeySequence::Find), [findBar] { findBar->open(); }),
    };
}

void CanvasActions::addViewActions() {
    m_viewing = {
        add("zoomIn", Tr::tr("Zoom &in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
            [this] { m_view.setZoom(m_view.zoom() * zoomStep); }),
        add("zoomOut", Tr::tr("Zoom &out"), keys(QKeySequence::ZoomOut),
            [this] { m_view.setZoom(m_view.zoom() / zoomStep); }),
        add("actualSize", Tr::tr("&Actual size"), {Qt::CTRL | Qt::Key_0}, [this] { m_view.setZoom(1); }),
        add("fit", Tr::tr("&Fit to window"), {Qt::Key_F}, [this] { m_view.fit(); }),
        separator(),
        addOption("grid", Tr::tr("Show &grid"), [this](bool on) { m_view.setGridShown(on); }),
        addOption("snap", Tr::tr("&Snap to grid"), [this](bool on) { m_view.setSnapsToGrid(on); }),
        addOption("results", Tr::tr("Show &results on the drawing"), [this](bool on) { m_view.setResultsShown(on); }),
    };
}

void CanvasActions::addPaneActions() {
    constexpr qsizetype mostNodesWithoutOutline = 60;
    QAction* table = add("table", Tr::tr("Table of &elements"), {Qt::CTRL | Qt::Key_T}, [] {});
    table->setCheckable(true);
    table->setIconText(Tr::tr("Table"));
    connect(table, &QAction::toggled, this, [this, table] { m_page.showTable(*table); });
    QAction* outline = addOption(
        "outline", Tr::tr("O&utline"), [this](bool on) { m_page.showOutline(on); },
        m_view.editor().diagram().nodes().size() > mostNodesWithoutOutline);
    outline->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_O);
    auto* minimap = new Minimap(m_view);
    m_viewing << separator() << table << outline
              << addOption("minimap", Tr::tr("&Minimap"), [minimap](bool on) { minimap->setWanted(on); });

    auto* bar = new FloatingBar(m_view, Qt::AlignBottom | Qt::AlignLeft);
    for (QAction* action : {table, outline}) {
        action->setIconVisibleInMenu(false);
        bar->addButton(action)->setObjectName("show-" + action->objectName());
    }
    bar->findChild<QToolButton*>()->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

void CanvasActions::addModelActions() {
    const ModelEditor& editor = m_view.editor();
    const NotationStyle& style = editor.style();
    m_templates = templateMenu();
    m_align = alignMenu();
    m_model = {
        m_templates->menuAction(), separator(),
        add("layOut", Tr::tr("&Lay out automatically"), {Qt::CTRL | Qt::Key_L}, [this] { layOutInBackground(); })};
    if (style.keepsTidy())
        m_model << addOption("tidy", Tr::tr("&Keep tidy"), [this](bool on) { m_view.editor().setKeepsTidy(on); });

    const auto anySelected = [&editor](auto holds) {
        return Condition([&editor, holds] { return std::ranges::any_of(editor.selection(), holds); });
    };
    const auto isShaped = [&editor](Id id) {
        const Edge* edge = editor.diagram().edge(id);
        return edge ? !edge->waypoints.isEmpty() || !edge->labelOffset.isNull()
                    : !editor.diagram().node(id)->labelOffset.isNull();
    };
    const auto canRotate = [&editor, &style](Id id) {
        return editor.diagram().node(id) && style.canRotate(*editor.diagram().node(id));
    };
    m_model << m_align->menuAction()
            << add(
                   "straighten", Tr::tr("Reset &bends and labels"), {}, [&editor] { editor.straighten(); },
                   anySelected(isShaped));
    if (std::ranges::any_of(editor.notation().description().nodeKinds,
                            [&](const ElementKind& kind) { return style.canRotate({.kind = kind.id}); }))
        m_model << add(
            "rotate", Tr::tr("&Rotate"), {Qt::Key_R}, [&editor] { editor.rotate(); }, anySelected(canRotate));
    if (const Field* field = style.toggledField()) {
        const QString title =
            Tr::tr("Switch between %1 and %2").arg(Tr::tr(field->choices[0].label), Tr::tr(field->choices[1].label));
        m_model << add(
            "toggle", title, {Qt::Key_D}, [this] { toggleField(); },
            [&editor] { return !editor.selectedNodes().isEmpty(); });
    }
    if (const Game* game = style.game()) {
        const Tool playing{Tool::Mode::Play};
        QAction* play = add("play", Tr::tr(game->title), {Qt::Key_P},
                            [this, playing] { m_view.setTool(m_view.tool() == playing ? Tool() : playing); });
        play->setCheckable(true);
        connect(&m_view, &CanvasView::toolChanged, play,
                [this, play, playing] { play->setChecked(m_view.tool() == playing); });
        m_model << separator() << play;
    }
}

void CanvasActions::addAttachments() {
    const ModelEditor& editor = m_view.editor();
    for (const Attachment& attachment : editor.style().attachments()) {
        const auto docking = [&editor, &attachment] {
            const QList<Id> nodes = editor.selectedNodes();
            return nodes.size() == 1 ? attachment.dockingTo(editor.diagram(), *editor.diagram().node(nodes.first()))
                                     : std::nullopt;
        };
        const auto attach = [this, &editor, &attachment, docking] {
            const QList<Id> added = editor.place({.kind = attachment.kind, .position = QPointF()}, docking());
            m_view.followGrowth();
            m_view.typeInto(added);
        };
        m_attachments << add(attachment.key, Tr::tr(attachment.title), {QKeySequence(attachment.shortcut)}, attach,
                             [docking] { return docking().has_value(); });
    }
    m_model = m_attachments + m_model;
}

QMenu* CanvasActions::templateMenu() {
    auto* menu = new QMenu(Tr::tr("Insert &template"), &m_page);
    for (const Template& chosen : templates()) {
        const auto insert = [this, &chosen](const Properties& settings) {
            const Id model = insertTemplate(m_view.editor(), m_view.drawing(), chosen, settings);
            revealSelection();
            if (model != m_view.editor().model().id)
                Q_EMIT m_view.openRequested(model);
        };
        menu->addAction(Tr::tr(chosen.title) + (chosen.settings.empty() ? "" : "…"), this,
                        [this, &chosen, insert] { askForTemplate(&m_page, chosen, insert); });
    }
    return menu;
}

QMenu* CanvasActions::alignMenu() {
    auto* menu = new QMenu(Tr::tr("&Align"), &m_page);
    const ModelEditor& editor = m_view.editor();
    const auto addArrangement = [&](const char* key, const QString& title, qsizetype fewest, auto arrange, auto how) {
        const auto command = [this, &editor, arrange, how] {
            editor.edit(Tr::tr("Align"),
                        [&](Model& m) { arrange(m.diagram, m_view.drawing(), editor.selectedNodes(), how); });
        };
        menu->addAction(
            add(key, title, {}, command, [&editor, fewest] { return editor.selectedNodes().size() >= fewest; }));
    };
    addArrangement("alignRow", Tr::tr("In a row"), 2, align, Qt::AlignVCenter);
    addArrangement("alignColumn", Tr::tr("In a column"), 2, align, Qt::AlignHCenter);
    menu->addSeparator();
    addArrangement("alignLeft", Tr::tr("Left sides"), 2, align, Qt::AlignLeft);
    addArrangement("alignRight", Tr::tr("Right sides"), 2, align, Qt::AlignRight);
    addArrangement("alignTop", Tr::tr("Tops"), 2, align, Qt::AlignTop);
    addArrangement("alignBottom", Tr::tr("Bottoms"), 2, align, Qt::AlignBottom);
    menu->addSeparator();
    addArrangement("distributeAcross", Tr::tr("Distribute horizontally"), 3, distribute, Qt::Horizontal);
    addArrangement("distributeDown", Tr::tr("Distribute vertically"), 3, distribute, Qt::Vertical);
    return menu;
}

void CanvasActions::addZoomBar() {
    auto* bar = new FloatingBar(m_view, Qt::AlignBottom | Qt::AlignRight);
    auto* percent = new QAction(this);
    percent->setToolTip(named("actualSize")->iconText());
    const auto showZoom = [this, percent] { percent->setText(QString::number(std::round(100 * m_view.zoom())) + "%"); };
    connect(percent, &QAction::triggered, named("actualSize"), &QAction::trigger);
    connect(&m_view, &Viewport::viewMoved, percent, showZoom);
    showZoom();
    bar->addButton(named("zoomOut"));
    bar->addButton(percent)->setMinimumWidth(bar->fontMetrics().horizontalAdvance("0000%"));
    for (const char* key : {"zoomIn", "fit", "layOut"})
        bar->addButton(named(key));
}

void CanvasActions::pasteAt(std::optional<QPointF> centre) {
    const QString remark = paste(m_view.editor(), m_view.drawing(), centre);
    revealSelection();
    if (!remark.isEmpty())
        Q_EMIT m_view.statusMessage(remark);
}

void CanvasActions::revealSelection() {
    m_view.bringIntoView(m_view.drawing().boundsOf(m_view.editor().selection()));
}

void CanvasActions::toggleField() {
    const ModelEditor& editor = m_view.editor();
    const Field& field = *editor.style().toggledField();
    const bool isFirst =
        editor.diagram().node(editor.selectedNodes().first())->properties.is(field, field.choices[0].key);
    editor.setField(field, field.choices[isFirst ? 1 : 0].key);
}

void CanvasActions::layOutInBackground() {
    const Model before = m_view.editor().model();
    const auto work = [before](const Job&) {
        Model model = before;
        layOut(model);
        return model.diagram;
    };
    Q_EMIT m_view.statusMessage(Tr::tr("Laying out…"));
    m_layout.start(work, [this, before](const Diagram& laidOut) {
        const bool isCurrent = m_view.editor().diagram() == before.diagram;
        Q_EMIT m_view.statusMessage(isCurrent ? QString() : Tr::tr("The drawing changed while it was being laid out."));
        if (isCurrent && m_view.editor().edit(Tr::tr("Lay out"), [&](Model& model) { model.diagram = laidOut; }))
            m_view.fit();
    });
}

void CanvasActions::showMenu(QPoint globalPosition, QPointF at) {
    auto* menu = new QMenu(&m_view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](std::initializer_list<const char*> names) {
        menu->addSeparator();
        for (const char* key : names) {
            if (QAction* action = named(key); action && action->isEnabled())
                menu->addAction(action);
        }
    };
    if (m_view.editor().selection().isEmpty()) {
        addCanvasEntries(*menu, m_view, at);
        menu->addMenu(m_templates);
        menu->addSeparator();
        menu->addAction(named("paste")->text(), this, [this, at] { pasteAt(at); })->setEnabled(canPaste());
        menu->addAction(named("selectAll"));
        offer({"table", "layOut", "fit", "play"});
    } else {
        for (QAction* attachment : std::as_const(m_attachments)) {
            if (attachment->isEnabled())
                menu->addAction(attachment);
        }
        menu->addSeparator();
        addElementEntries(*menu, m_view);
        offer({"editLabel", "rotate", "straighten"});
        if (named("alignRow")->isEnabled())
            menu->addMenu(m_align);
        offer({"cut", "copy", "duplicate", "delete"});
    }
    menu->popup(globalPosition);
}

} // namespace nines::canvas
