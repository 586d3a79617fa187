#include "widgets/results/table_view.h"

#include "core/presentation/html.h"
#include "core/presentation/latex.h"
#include "core/presentation/table_export.h"
#include "core/support/tr.h"
#include "widgets/export/export_file.h"
#include "widgets/results/table_model.h"
#include "widgets/results/table_painting.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QScrollBar>
#include <QSettings>

#include <algorithm>
#include <memory>
#include <utility>

namespace nines {
namespace {

constexpr int rowsMeasured = 200;

/// In the order shown. `selectedRows` would take seconds over a long table.
std::vector<int> selectedRowsOf(const QTableView& view) {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : view.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

} // namespace

TableView::TableView(QWidget* parent) : QTableView(parent), m_model(new TableModel(this)) {

    setHorizontalHeader(new TableHeader(*m_model, this));
    setItemDelegate(new CellDelegate(*m_model, this));
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setSectionsClickable(true);
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setResizeContentsPrecision(rowsMeasured);
    setSortingEnabled(true);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(horizontalHeader(), &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (const int column = horizontalHeader()->logicalIndexAt(point); column >= 0)
            Q_EMIT headingMenuOpening(menu, column);
        if (menu->isEmpty())
            delete menu;
        else
            menu->popup(horizontalHeader()->mapToGlobal(point));
    });
}

void TableView::setTable(Table table) {
    const bool isNew = !m_model->hasColumnsOf(table);
    const bool hadSelection = selectionModel()->hasSelection();
    setAccessibleName(table.title.plain());
    m_model->setTable(std::move(table));
    if (isNew)
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    fitColumns(isNew);
    if (hadSelection)
        announceSelection();
    m_awaitsScroll = m_awaitsScroll || isNew;
    if (isVisible())
        scrollToHighlight();
}

const Table& TableView::table() const {
    return m_model->table();
}

void TableView::fitColumns(bool mayShrink) {
    const auto highlight = std::ranges::find_if(table().rows, &Table::Row::highlighted);
    for (int column = 0; column < m_model->columnCount(); ++column) {
        int width = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        if (highlight != table().rows.end())
            width = std::max(width,
                             sizeHintForIndex(m_model->index(int(highlight - table().rows.begin()), column)).width());
        // Rows that were not measured may hold longer numbers.
        if (const ColumnStyle& style = m_model->style(column); !style.isText && m_model->rowCount() > rowsMeasured)
            width = std::max(width, fontMetrics().horizontalAdvance(QString(std::min(style.width, 24) + 3, '0')));
        setColumnWidth(column, mayShrink ? width : std::max(width, columnWidth(column)));
    }
    updateGeometry();
}

void TableView::scrollToHighlight() {
    const auto highlight = std::ranges::find_if(table().rows, &Table::Row::highlighted);
    if (std::exchange(m_awaitsScroll, false) && highlight != table().rows.end())
        scrollTo(m_model->index(int(highlight - table().rows.begin()), 0), PositionAtCenter);
}

Table TableView::shownTable() const {
    const auto inOrder = [this](const Table& unsorted) {
        Table sorted = unsorted;
        for (int row = 0; row < m_model->rowCount(); ++row)
            sorted.rows[row] = unsorted.rows[m_model->placeOf(row)];
        return sorted;
    };
    Table shown = inOrder(table());
    if (shown.source && !shown.source->brief)
        shown.source = std::make_shared<const Table>(inOrder(*shown.source));
    return shown;
}

Table TableView::selectedTable() const {
    Table selected{.title = table().title, .columns = table().columns};
    for (const int row : selectedRowsOf(*this))
        selected.rows.push_back(m_model->row(row));
    return selected.rows.empty() ? shownTable() : selected;
}

QList<Assignment> TableView::selectedAssignments() const {
    const std::vector<int> rows = selectedRowsOf(*this);
    return rows.size() == 1 ? m_model->row(rows.front()).assignments : QList<Assignment>();
}

QSize TableView::sizeHint() const {
    constexpr int mostRowsShown = 20;
    const int rows = std::min(m_model->rowCount(), mostRowsShown);
    return {horizontalHeader()->length() + verticalScrollBar()->sizeHint().width() + 2,
            horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
                horizontalScrollBar()->sizeHint().height()};
}

void TableView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    announceSelection();
}

void TableView::announceSelection() {
    QList<Id> elements;
    QSet<Id> seen;
    for (const int row : selectedRowsOf(*this)) {
        for (const Id element : m_model->row(row).elements) {
            if (!seen.contains(element))
                elements << *seen.insert(element);
        }
    }
    Q_EMIT elementsSelected(table().model, elements);
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const QList<Assignment> assignments = selectedAssignments(); !assignments.isEmpty()) {
        menu->addAction(Tr::tr("Apply to the project"), this,
                        [this, assignments] { Q_EMIT applyRequested(assignments); });
        menu->addSeparator();
    }
    if (selectionModel()->hasSelection())
        menu->addAction(Tr::tr("Copy the selected rows"), this, [this] { copyTable(selectedTable()); });
    menu->addAction(Tr::tr("Copy the table"), this, [this] { copyTable(shownTable()); });
    menu->addAction(Tr::tr("Copy the table as LaTeX"), this,
                    [this] { QGuiApplication::clipboard()->setText(latexTable(shownTable())); });
    menu->addAction(Tr::tr("Export the table…"), this, [this] { exportTable(shownTable(), this); });
    menu->popup(event->globalPos());
}

/// Which numbers are whole in sight depends on the edges of the view.
void TableView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx != 0)
        viewport()->update();
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    viewport()->update();
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copyTable(selectedTable());
    else if (event->matches(QKeySequence::Cancel) && selectionModel()->hasSelection())
        clearSelection();
    else
        QTableView::keyPressEvent(event);
}

bool TableView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::SelectAll))
            event->accept();
    }
    // The rows in sight are known only once the layouts around the view have settled.
    if (event->type() == QEvent::Show)
        QMetaObject::invokeMethod(this, &TableView::scrollToHighlight, Qt::QueuedConnection);
    return QTableView::event(event);
}

void exportTable(const Table& table, QWidget* parent) {
    QList<FileType> types;
    for (const TableFormat& format : tableFormats())
        types << FileType{format.extension, Tr::tr(format.title)};
    constexpr auto formatSetting = "export/table-format";
    const QString last = QSettings().value(formatSetting).toString();
    std::ranges::stable_partition(types, [&](const FileType& type) { return type.extension == last; });
    const QString path = askExportPath(parent, Tr::tr("Export the table"), table.title.plain(), types);
    if (!path.isEmpty() && tryExport(parent, [&] { writeTable(table, path); }))
        QSettings().setValue(formatSetting, tableFormatOf(path).extension);
}

void copyTable(const Table& table) {
    auto data = std::make_unique<QMimeData>();
    data->setData("text/html", clipboardHtmlOf(table));
    data->setText(tabSeparatedText(table));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace nines
