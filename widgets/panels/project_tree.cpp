#include "widgets/panels/project_tree.h"

#include "core/model/edits.h"
#include "widgets/canvas/model_mime.h"
#include "widgets/controls/caption.h"
#include "widgets/document/draft.h"
#include "widgets/document/edits.h"

#include <QContextMenuEvent>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QStyledItemDelegate>

namespace nines {
namespace {

constexpr int itemRole = Qt::UserRole;
constexpr int iconRole = Qt::UserRole + 1;

Id itemOf(const QTreeWidgetItem* row) {
    return row ? row->data(0, itemRole).toInt() : noId;
}

template <class Item>
QList<Id> idsOf(const QList<Item>& items) {
    QList<Id> ids;
    for (const Item& item : items)
        ids << item.id;
    return ids;
}

void describe(QTreeWidgetItem* row, const ItemSummary& summary, Tone tone = &Theme::accent) {
    row->setText(0, summary.name);
    row->setToolTip(0, plainTip(summary.name));
    if (row->data(0, iconRole).toString() != summary.icon) {
        row->setData(0, iconRole, summary.icon);
        row->setIcon(0, themedIcon(summary.icon, tone));
    }
}

void setBold(QTreeWidgetItem* row, bool bold) {
    QFont font;
    font.setBold(bold);
    row->setFont(0, font);
}

/// Gives the rows some air, and mutes those that are not items: the headings and the invitations to add.
class RowDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool startsGroup = index.model()->hasChildren(index);
        return {0, option.fontMetrics.height() + (startsGroup ? 16 : 10)};
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (!index.flags().testFlag(Qt::ItemIsSelectable))
            option->palette.setColor(QPalette::Text, Theme::current().mutedInk);
        if (index.model()->hasChildren(index)) {
            option->font.setBold(true);
            option->displayAlignment = Qt::AlignLeft | Qt::AlignBottom;
            option->state &= ~QStyle::State_MouseOver;
        }
    }
};

} // namespace

ItemSummary summaryOf(const Project& project, Id item) {
    if (const Model* model = find(project.models, item))
        return {model->name, model->notation};
    if (const DataSet* data = find(project.dataSets, item))
        return {data->name, "data"};
    if (const SavedAnalysis* analysis = find(project.analyses, item))
        return {analysis->name, "analysis"};
    return item == reportItem ? ItemSummary{Tr::tr("Report"), "report"} : ItemSummary();
}

ProjectTree::ProjectTree(Document& document, const Additions& additions)
    : m_document(document), m_additions(additions), m_project(new QTreeWidgetItem(this)),
      m_report(new QTreeWidgetItem(this)), m_models(new QTreeWidgetItem(this, {Tr::tr("Models")})),
      m_data(new QTreeWidgetItem(this, {Tr::tr("Data")})), m_analyses(new QTreeWidgetItem(this, {Tr::tr("Analyses")})) {
    setObjectName("project-tree");
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setItemDelegate(new RowDelegate(this));
    setIndentation(6);
    setIconSize({18, 18});
    setItemsExpandable(false);
    setEditTriggers(EditKeyPressed);
    setDragDropMode(DragOnly);
    viewport()->setBackgroundRole(QPalette::Window);
    viewport()->setAttribute(Qt::WA_Hover);
    for (QTreeWidgetItem* group : {m_models, m_data, m_analyses}) {
        group->setFlags(Qt::ItemIsEnabled);
        group->setExpanded(true);
    }
    m_report->setData(0, itemRole, reportItem);
    for (QTreeWidgetItem* row : {m_project, m_report})
        row->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    describe(m_project, {Tr::tr("Properties"), "project"});
    describe(m_report, summaryOf(document.project(), reportItem));

    // Opening waits for the release, so that a model can be dragged onto the page in sight.
    connect(this, &QTreeWidget::itemClicked, this, &ProjectTree::activate);
    connect(this, &QTreeWidget::itemActivated, this, &ProjectTree::activate);
    connect(this, &QTreeWidget::itemChanged, this, &ProjectTree::commitName);
    connect(&document, &Document::changed, this, &ProjectTree::refresh);
    offerDraft(this, [this] {
        if (const auto* line = qobject_cast<QLineEdit*>(focusWidget()); line && state() == EditingState)
            setName(itemOf(itemAt(line->geometry().center())), line->text());
    });
    refresh();
}

void ProjectTree::showCurrent(Id item) {
    m_current = item;
    setCurrentItem(rowOf(item));
}

void ProjectTree::rename(Id item) {
    if (QTreeWidgetItem* row = rowOf(item)) {
        setFocus();
        editItem(row);
    }
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
    const QTreeWidgetItem* row = event->reason() == QContextMenuEvent::Mouse ? itemAt(event->pos()) : currentItem();
    const Id item = itemOf(row);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (item > noId) {
        menu->addAction(Tr::tr("Rename"), this, [this, item] { rename(item); });
        menu->addAction(themedIcon("copy"), Tr::tr("Duplicate"), this,
                        [this, item] { Q_EMIT openRequested(duplicateItem(m_document, item)); });
        if (nines::find(m_document.project().models, item) && !isMainModel(m_document.project(), item))
            menu->addAction(Tr::tr("Make it the main model"), this, [this, item] { makeMainModel(m_document, item); });
        menu->addAction(themedIcon("remove"), Tr::tr("Delete"), this,
                        [this, item] { deleteItem(m_document, item, this); });
        menu->addSeparator();
    }
    for (QMenu* additions : {m_additions.models, m_additions.data, m_additions.analyses})
        menu->addMenu(additions);
    menu->popup(event->globalPos());
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Delete) && itemOf(currentItem()) > noId)
        deleteItem(m_document, itemOf(currentItem()), this);
    else
        QTreeWidget::keyPressEvent(event);
}

QStringList ProjectTree::mimeTypes() const {
    return {modelMimeType};
}

QMimeData* ProjectTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    auto* mime = new QMimeData;
    mime->setData(modelMimeType, QByteArray::number(itemOf(items.value(0))));
    return mime;
}

void ProjectTree::refresh() {
    const Project& project = m_document.project();
    const QSignalBlocker notTheUser(this);
    fill(m_models, idsOf(project.models), Tr::tr("Add a model…"));
    fill(m_data, idsOf(project.dataSets), Tr::tr("Add data…"));
    fill(m_analyses, idsOf(project.analyses), Tr::tr("Add an analysis…"));
    if (state() != EditingState)
        showCurrent(m_current);
}

/// Reuses the rows, so that the scrolling and an open editor stay as they are.
void ProjectTree::fill(QTreeWidgetItem* group, const QList<Id>& items, const QString& invitation) {
    const Project& project = m_document.project();
    if (group->childCount() == 0) {
        auto* last = new QTreeWidgetItem(group);
        last->setFlags(Qt::ItemIsEnabled);
        describe(last, {invitation, "add"}, &Theme::mutedInk);
    }
    while (group->childCount() > items.size() + 1)
        delete group->child(group->childCount() - 2);
    while (group->childCount() < items.size() + 1)
        group->insertChild(group->childCount() - 1, new QTreeWidgetItem);
    const Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
    for (int i = 0; i < items.size(); ++i) {
        QTreeWidgetItem* row = group->child(i);
        row->setFlags(group == m_models ? flags | Qt::ItemIsDragEnabled : flags);
        row->setData(0, itemRole, items[i]);
        describe(row, summaryOf(project, items[i]));
        setBold(row, isMainModel(project, items[i]));
    }
}

QTreeWidgetItem* ProjectTree::rowOf(Id item) const {
    for (QTreeWidgetItemIterator row(m_project); *row; ++row) {
        if (itemOf(*row) == item)
            return *row;
    }
    return nullptr;
}

QMenu* ProjectTree::additionsFor(const QTreeWidgetItem* row) const {
    if (itemOf(row) != noId || !row->parent())
        return nullptr;
    return row->parent() == m_models ? m_additions.models
           : row->parent() == m_data ? m_additions.data
                                     : m_additions.analyses;
}

void ProjectTree::activate(QTreeWidgetItem* row) {
    if (QMenu* additions = additionsFor(row))
        additions->popup(viewport()->mapToGlobal(visualItemRect(row).bottomLeft()));
    if (row->flags().testFlag(Qt::ItemIsSelectable))
        Q_EMIT openRequested(itemOf(row));
    else
        showCurrent(m_current);
}

void ProjectTree::commitName(QTreeWidgetItem* row) {
    setName(itemOf(row), row->text(0));
    refresh();
}

void ProjectTree::setName(Id item, const QString& name) {
    m_document.edit(Tr::tr("Rename"), [&](Project& project) { renameItem(project, item, name.trimmed()); });
}

} // namespace nines
