#include "widgets/data/data_view.h"

#include "core/analysis/estimation/columns.h"
#include "widgets/data/cell_edits.h"
#include "widgets/data/data_model.h"
#include "widgets/data/role_header.h"
#include "widgets/document/draft.h"

#include <QAbstractItemDelegate>
#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

#include <algorithm>

namespace nines {
namespace {

bool isTableKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Cut) || event.matches(QKeySequence::Copy) ||
           event.matches(QKeySequence::Paste) || event.matches(QKeySequence::Delete) ||
           event.matches(QKeySequence::SelectAll);
}

} // namespace

DataView::DataView(DataModel& model, QWidget* parent) : QTableView(parent), m_model(model) {
    constexpr int rowPadding = 6;
    auto* header = new RoleHeader(model, this);
    setHorizontalHeader(header);
    setModel(&model);
    setObjectName("dataTable");
    setAccessibleName(Tr::tr("Data"));
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + rowPadding);
    // To paint itself, a header asks whether its whole column is selected, and that visits every row.
    header->setSelectionModel(new QItemSelectionModel(&model, header));
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, header, &RoleHeader::placeLists);
    // A column that is asked about comes into view, once the table has its size.
    connect(
        &model, &QAbstractItemModel::headerDataChanged, this,
        [this] {
            const QList<DataSet::Column>& columns = m_model.dataSet().columns;
            const auto asked = std::ranges::find_if(columns, estimation::isQuestion, estimation::roleOf);
            if (asked != columns.end() && !m_model.isEditable())
                scrollTo(m_model.index(0, int(asked - columns.begin())));
        },
        Qt::QueuedConnection);
    if (!model.isEditable())
        return;

    offerDraft(this, [this] {
        if (QWidget* editor = indexWidget(currentIndex()))
            itemDelegate()->setModelData(editor, &m_model, currentIndex());
    });
    connect(header, &QHeaderView::sectionDoubleClicked, this, &DataView::renameColumn);
    for (QHeaderView* each : {horizontalHeader(), verticalHeader()}) {
        each->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(each, &QWidget::customContextMenuRequested, this, [this, each](const QPoint& position) {
            const int section = each->logicalIndexAt(position);
            const bool isColumn = each->orientation() == Qt::Horizontal;
            showMenu(each->mapToGlobal(position), isColumn ? -1 : section, isColumn ? section : -1);
        });
    }
    // Enter goes on to the cell below, as in any spreadsheet.
    connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::SubmitModelCache)
                    setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
            });
}

void DataView::cut() {
    copy();
    clearSelectedCells();
}

void DataView::copy() const {
    QRect cells;
    for (const QRect& range : selectedRanges())
        cells |= range;
    if (!cells.isEmpty())
        QApplication::clipboard()->setText(textOfCells(m_model.dataSet(), cells));
}

void DataView::paste() {
    const QString text = QApplication::clipboard()->text();
    if (!m_model.isEditable() || text.trimmed().isEmpty())
        return;
    if (estimation::rowCount(m_model.dataSet()) == 0 && text.trimmed().contains(u'\n')) {
        Q_EMIT tablePasted(text);
        return;
    }
    const QList<QRect> ranges = selectedRanges();
    const QPoint corner = ranges.isEmpty() ? QPoint(0, m_model.rowCount() - 1) : ranges.first().topLeft();
    m_model.edit(Tr::tr("Paste data"), [&](DataSet& dataSet) { pasteCells(dataSet, corner.y(), corner.x(), text); });
}

void DataView::clearSelectedCells() {
    if (m_model.isEditable())
        m_model.edit(Tr::tr("Clear cells"), [&](DataSet& dataSet) { clearCells(dataSet, selectedRanges()); });
}

bool DataView::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !isTableKey(*static_cast<QKeyEvent*>(event)))
        return QTableView::event(event);
    event->accept();
    return true;
}

void DataView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cut))
        cut();
    else if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (event->matches(QKeySequence::Delete) || event->key() == Qt::Key_Backspace)
        clearSelectedCells();
    else
        QTableView::keyPressEvent(event);
}

void DataView::contextMenuEvent(QContextMenuEvent* event) {
    if (m_model.isEditable())
        showMenu(event->globalPos(), rowAt(event->pos().y()), columnAt(event->pos().x()));
}

QList<QRect> DataView::selectedRanges() const {
    QList<QRect> ranges;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        ranges << QRect(range.left(), range.top(), range.width(), range.height());
    return ranges;
}

void DataView::showMenu(const QPoint& position, int row, int column) {
    QMenu menu(this);
    const auto addEdit = [&](const QString& title, const DataModel::Change& change) {
        menu.addAction(title, this, [this, title, change] { m_model.edit(title, change); });
    };
    if (row >= 0) {
        if (!selectionModel()->rowIntersectsSelection(row))
            selectRow(row);
        menu.addAction(Tr::tr("Cut"), this, &DataView::cut);
        menu.addAction(Tr::tr("Copy"), this, &DataView::copy);
        menu.addAction(Tr::tr("Paste"), this, &DataView::paste);
        menu.addSeparator();
        addEdit(Tr::tr("Insert a row above"), [row](DataSet& dataSet) { insertDataRow(dataSet, row); });
        addEdit(Tr::tr("Remove the selected rows"),
                [this](DataSet& dataSet) { removeDataRows(dataSet, selectedRanges()); });
        menu.addSeparator();
    }
    addEdit(Tr::tr("Add a column"), addDataColumn);
    if (column >= 0)
        menu.addAction(Tr::tr("Rename the column…"), this, [this, column] { renameColumn(column); });
    if (column >= 0 && m_model.columnCount() > 1)
        addEdit(Tr::tr("Remove the column"), [column](DataSet& dataSet) { dataSet.columns.removeAt(column); });
    menu.exec(position);
}

void DataView::renameColumn(int column) {
    const QString old = m_model.dataSet().columns.at(column).title;
    const QString title =
        QInputDialog::getText(this, Tr::tr("Rename the column"), Tr::tr("Title"), QLineEdit::Normal, old).trimmed();
    if (!title.isEmpty())
        m_model.edit(Tr::tr("Rename the column"), [&](DataSet& dataSet) { dataSet.columns[column].title = title; });
}

} // namespace nines
