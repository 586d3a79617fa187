#include "widgets/canvas/controls/outline.h"

#include "core/drawing/layout/forest.h"
#include "widgets/canvas/controls/emblem_icon.h"
#include "widgets/canvas/controls/own_keys.h"
#include "widgets/canvas/styles/components.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/caption.h"

#include <QHeaderView>
#include <QScrollBar>

namespace nines::canvas {
namespace {

constexpr qsizetype mostRowsOpenAtFirst = 60;

Id nodeOfRow(const QTreeWidgetItem* row) {
    return row ? row->data(0, Qt::UserRole).toInt() : noId;
}

} // namespace

Outline::Outline(CanvasView& view) : m_view(view) {
    setObjectName("outline");
    setAccessibleName(Tr::tr("Outline"));
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setFixedWidth(12 * fontMetrics().height());
    header()->setMinimumSectionSize(width() - verticalScrollBar()->sizeHint().width());
    viewport()->setBackgroundRole(QPalette::Window);

    const auto goTo = [this](const QTreeWidgetItem* row) {
        if (const Id node = nodeOfRow(row); node != noId)
            m_view.reveal({node});
    };
    connect(this, &QTreeWidget::currentItemChanged, this, goTo);
    connect(this, &QTreeWidget::itemClicked, this, goTo);
    connect(&view.editor().document(), &Document::changed, this, &Outline::refresh);
    connect(&view.editor().document(), &Document::selectionChanged, this, &Outline::showSelection);
}

void Outline::refresh() {
    const int revision = m_view.editor().document().revision();
    if (!isVisible() || std::exchange(m_revision, revision) == revision)
        return;
    QHash<Id, bool> wasOpen;
    for (auto row = m_rows.cbegin(); row != m_rows.cend(); ++row)
        wasOpen.insert(row.key(), row.value()->isExpanded());
    const int scrolled = verticalScrollBar()->value();
    const QSignalBlocker notTheUser(this);
    clear();
    m_rows.clear();
    m_view.editor().style().branchesAlongEdges() ? listBranches() : listGroups();
    scheduleDelayedItemsLayout(); // so that the rows are not laid out again as each one opens
    for (auto row = m_rows.cbegin(); row != m_rows.cend(); ++row)
        row.value()->setExpanded(
            wasOpen.value(row.key(), m_rows.size() <= mostRowsOpenAtFirst || !row.value()->parent()));
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    showSelection();
}

QTreeWidgetItem* Outline::createRow(const Node& node) {
    const Model& model = m_view.editor().model();
    const QString kind = Tr::tr(kindOf(model, node.id).title);
    const QString name = shownName(node, {}).label.plain();
    const QString description = node.properties.text(element::description);
    auto* row = new QTreeWidgetItem(QStringList(name.isEmpty() ? kind : name));
    if (!m_icons.contains(node.kind))
        m_icons.insert(node.kind, nodeIcon(model, node.kind));
    row->setIcon(0, m_icons.value(node.kind));
    row->setData(0, Qt::UserRole, node.id);
    row->setToolTip(0, plainTip(description.isEmpty() ? kind : description));
    return *m_rows.insert(node.id, row);
}

void Outline::listBranches() {
    const Diagram& diagram = m_view.editor().diagram();
    const layout::Forest forest(diagram);
    for (const Node& node : diagram.nodes()) {
        if (!node.is(element::note))
            createRow(node);
    }
    for (const Node& node : diagram.nodes()) {
        for (const Id child : forest.children(node.id))
            m_rows.value(node.id)->addChild(m_rows.value(child));
    }
    for (const Node& node : diagram.nodes()) {
        if (QTreeWidgetItem* row = m_rows.value(node.id); row && !row->parent())
            addTopLevelItem(row);
    }
}

void Outline::listGroups() {
    for (const ElementGroup& group : m_view.editor().style().groups()) {
        QList<QTreeWidgetItem*> rows;
        for (const Node& node : m_view.editor().diagram().nodes()) {
            if (group.kinds.contains(node.kind))
                rows << createRow(node);
        }
        if (rows.isEmpty())
            continue;
        auto* heading = new QTreeWidgetItem(this, {QString("%1 (%2)").arg(Tr::tr(group.title)).arg(rows.size())});
        heading->setFlags(Qt::ItemIsEnabled);
        heading->addChildren(rows);
        heading->setExpanded(true);
    }
}

void Outline::showSelection() {
    if (!isVisible())
        return;
    const QSignalBlocker notTheUser(this);
    QTreeWidgetItem* row = m_rows.value(m_view.editor().selection().value(0, noId));
    if (row)
        setCurrentItem(row);
    else
        clearSelection();
}

bool Outline::event(QEvent* event) {
    return claimOwnKey(*event) || QTreeWidget::event(event);
}

void Outline::showEvent(QShowEvent* event) {
    QTreeWidget::showEvent(event);
    refresh();
    showSelection();
}

} // namespace nines::canvas
