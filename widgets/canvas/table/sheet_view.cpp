#include "widgets/canvas/table/sheet_view.h"

#include "core/model/sites.h"
#include "core/notations/tree/tree_notation.h"
#include "widgets/canvas/table/sheet_model.h"
#include "widgets/canvas/table/sheet_paste.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/drop_down.h"
#include "widgets/document/draft.h"
#include "widgets/forms/completion.h"
#include "widgets/forms/distribution_editor.h"
#include "widgets/look/icons.h"

#include <QApplication>
#include <QClipboard>
#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <algorithm>
#include <limits>

namespace nines::canvas {
namespace {

/// An arrow at the end of the line lists the families. The arguments of the chosen one are left selected.
void offerDistributions(QLineEdit* line) {
    QAction* arrow = line->addAction(themedIcon("down"), QLineEdit::TrailingPosition);
    arrow->setToolTip(Tr::tr("Choose a distribution"));
    QObject::connect(arrow, &QAction::triggered, line, [line] {
        auto* menu = new QMenu(line);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const auto& offer : distributionsInPlaceOf(line->text())) {
            menu->addAction(offer.first, line, [line, text = offer.second] {
                const int first = int(text.indexOf('(')) + 1;
                line->setText(text);
                line->setSelection(first, int(text.size()) - 1 - first);
            });
        }
        menu->popup(line->mapToGlobal(line->rect().bottomLeft()));
    });
}

/// A list for a cell of choices, and otherwise a line in which names complete.
class CellDelegate final : public QStyledItemDelegate {
public:
    CellDelegate(const ModelEditor& editor, SheetModel& model)
        : QStyledItemDelegate(&model), m_editor(editor), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const Sheet::Column& column = m_model.columnOf(index);
        if (const QStringList choices = m_model.sheet().choices(column); !choices.isEmpty()) {
            auto* list = new DropDown;
            list->setParent(parent);
            list->addItems(choices);
            return list;
        }
        auto* line = new QLineEdit(parent);
        line->setMaxLength(std::numeric_limits<int>::max());
        if (column.field && Demand::of(*column.field, &m_editor.model()).takesLaw) {
            offerDistributions(line);
            line->setMinimumWidth(widthOfDistribution * line->fontMetrics().averageCharWidth());
        }
        if (const Field* field = column.field)
            attachCompletion(line,
                             [this, field] { return completionWords(m_editor.project(), &m_editor.model(), *field); });
        else if (index.row() < m_model.rows().size())
            completeNodeNames(*line, column.role == Sheet::Column::Role::Gates);
        return line;
    }

private:
    static constexpr int widthOfDistribution = 28; ///< in characters

    /// As a spreadsheet does: the rest of the shortest name that fits appears, selected.
    void completeNodeNames(QLineEdit& line, bool wantsGates) const {
        QStringList names;
        for (const Node& node : m_editor.diagram().nodes()) {
            if (!wantsGates || tree::hasInputs(node))
                names << node.name();
        }
        std::ranges::stable_sort(names, {}, &QString::size);
        auto* completer = new QCompleter(names, &line);
        completer->setCompletionMode(QCompleter::InlineCompletion);
        line.setCompleter(completer);
    }

    const ModelEditor& m_editor;
    SheetModel& m_model;
};

} // namespace

SheetView::SheetView(CanvasView& canvas, const ElementGroup& group)
    : m_canvas(canvas), m_model(new SheetModel(canvas.editor(), group, this)) {
    setObjectName("elements");
    setAccessibleName(Tr::tr(group.title));
    setModel(m_model);
    setItemDelegate(new CellDelegate(canvas.editor(), *m_model));
    setFrameShape(NoFrame);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(100);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    resizeColumnsToContents();
    selectionModel()->setCurrentIndex(m_model->index(0, 0), QItemSelectionModel::NoUpdate);

    const Document& document = canvas.editor().document();
    connect(&document, &Document::changed, this, &SheetView::widenColumns);
    connect(&document, &Document::changed, this, &SheetView::showSelection);
    connect(&document, &Document::selectionChanged, this, &SheetView::showSelection);
    connect(&document, &Document::problemsChanged, viewport(), qOverload<>(&QWidget::update));
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &SheetView::showSelection);
    offerDraft(this, [this] {
        if (QWidget* editor = indexWidget(currentIndex()))
            itemDelegate()->setModelData(editor, m_model, currentIndex());
    });
}

bool SheetView::holds(Id element) const {
    return m_model->rows().contains(element);
}

QList<Id> SheetView::selectedElements() const {
    QList<Id> elements;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        elements << m_model->rows().mid(range.top(), range.height());
    std::ranges::sort(elements);
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    return elements;
}

void SheetView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!m_isFollowing && isVisible())
        m_canvas.editor().select(selectedElements());
}

/// Enter and Tab move on, and leave the next cell closed until it is typed in.
void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    using Delegate = QAbstractItemDelegate;
    QTableView::closeEditor(editor, Delegate::NoHint);
    if (hint == Delegate::NoHint || hint == Delegate::RevertModelCache)
        return;
    const CursorAction step = hint == Delegate::EditNextItem       ? MoveNext
                              : hint == Delegate::EditPreviousItem ? MovePrevious
                                                                   : MoveDown;
    selectionModel()->setCurrentIndex(moveCursor(step, Qt::NoModifier), QItemSelectionModel::ClearAndSelect);
}

void SheetView::showSelection() {
    QList<Id> wanted = m_canvas.editor().selection();
    std::ranges::sort(wanted);
    // A row that is being typed into the last one is selected here before it is in the document.
    if (!isVisible() || wanted == selectedElements() || state() == EditingState)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    const int column = std::max(currentIndex().column(), 0);
    QItemSelection cells;
    for (int row = 0; row < m_model->rows().size(); ++row) {
        if (std::ranges::binary_search(wanted, m_model->rows()[row]))
            cells.select(m_model->index(row, column), m_model->index(row, column));
    }
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
    if (!cells.isEmpty())
        selectionModel()->setCurrentIndex(cells.first().topLeft(), QItemSelectionModel::NoUpdate);
}

void SheetView::widenColumns() {
    viewport()->update();
    const int widest = 24 * fontMetrics().height();
    for (int column = 0; isVisible() && column < m_model->columnCount(); ++column)
        setColumnWidth(column, std::max(columnWidth(column), std::min(sizeHintForColumn(column) + 8, widest)));
}

void SheetView::copy(bool withTitles) const {
    QMap<int, QMap<int, QString>> chosen;
    for (const QModelIndex& cell : selectedIndexes()) {
        if (cell.row() < m_model->rows().size())
            chosen[cell.row()][cell.column()] = cell.data().toString();
        if (withTitles)
            chosen[-1][cell.column()] = m_model->headerData(cell.column(), Qt::Horizontal, Qt::DisplayRole).toString();
    }
    Cells cells;
    for (const QMap<int, QString>& line : std::as_const(chosen))
        cells << line.values();
    if (!cells.isEmpty())
        QApplication::clipboard()->setText(textOf(cells));
}

void SheetView::paste() {
    const QString text = QApplication::clipboard()->text();
    const QModelIndexList chosen = selectedIndexes();
    if (text.trimmed().isEmpty())
        return;
    const Cells cells = cellsOf(text);
    if (cells.size() == 1 && cells.first().size() == 1 && chosen.size() > 1) {
        m_model->fill(chosen, cells.first().first());
        return;
    }
    const QList<Id>& rows = m_model->rows();
    const QModelIndex corner =
        chosen.isEmpty() ? m_model->index(int(rows.size()), 0) : std::ranges::min(chosen, std::less());
    const ModelEditor& editor = m_canvas.editor();
    Pasted pasted;
    const auto change = [&](Project& project) {
        pasted = pasteCells(project, editor.model().id, m_model->sheet(), rows.mid(corner.row()),
                            std::size_t(corner.column()), cells);
    };
    if (!editor.editProject(Tr::tr("Paste"), change))
        return;
    editor.select(pasted.elements);
    QString summary = Tr::tr("Rows pasted: %1, of which new: %2.").arg(pasted.elements.size()).arg(pasted.added);
    if (!pasted.leftOut.isEmpty())
        summary += ' ' + Tr::tr("Columns left out, as their titles mean nothing here: %1.")
                             .arg("“" + pasted.leftOut.join("”, “") + "”");
    Q_EMIT m_canvas.statusMessage(summary);
}

void SheetView::deleteSelection() {
    const QModelIndexList cells = selectedIndexes();
    if (cells.isEmpty())
        return;
    if (std::ranges::count(cells, 0, &QModelIndex::column) > 0)
        removeRows();
    else
        m_model->fill(cells, {});
}

void SheetView::removeRows() {
    m_canvas.editor().select(selectedElements());
    m_canvas.editor().deleteSelection();
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy) || event->matches(QKeySequence::Cut))
        copy(false);
    if (event->matches(QKeySequence::Paste))
        paste();
    else if (event->matches(QKeySequence::Delete) || event->matches(QKeySequence::Cut))
        deleteSelection();
    else if (!event->matches(QKeySequence::Copy))
        QTableView::keyPressEvent(event);
}

void SheetView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const bool hasRows = !selectedElements().isEmpty();
    menu->addAction(Tr::tr("Copy"), this, [this] { copy(false); })->setEnabled(hasRows);
    menu->addAction(Tr::tr("Copy with the titles"), this, [this] { copy(true); })->setEnabled(hasRows);
    menu->addAction(Tr::tr("Paste"), this, &SheetView::paste);
    menu->addSeparator();
    menu->addAction(Tr::tr("Remove the selected rows"), this, &SheetView::removeRows)->setEnabled(hasRows);
    menu->popup(event->globalPos());
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (!m_model->rows().isEmpty())
        return;
    QPainter painter(viewport());
    painter.setPen(Theme::current().mutedInk);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     Tr::tr("Type into the first cell, or paste rows from a spreadsheet with their titles."));
}

void SheetView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    widenColumns();
    showSelection();
}

} // namespace nines::canvas
