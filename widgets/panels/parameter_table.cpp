#include "widgets/panels/parameter_table.h"

#include "core/model/edits.h"
#include "widgets/controls/caption.h"
#include "widgets/look/icons.h"
#include "widgets/panels/parameter_delegate.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>

namespace nines {
namespace {

QAction* offerOverride(QMenu& menu, Document& document, const QString& title, const Overriding& wanted) {
    return menu.addAction(plainTitle(title), &document, [&document, title, wanted] {
        document.edit(title, [&](Project& project) { setOverride(project, wanted.use, wanted.binding); });
    });
}

} // namespace

ParameterTable::ParameterTable(Document& document)
    : m_document(document), m_model(new ParameterModel(document, this)),
      m_sensitivity(new QAction(themedIcon("analysis"), Tr::tr("Sensitivity"), this)),
      m_add(new QAction(themedIcon("add"), Tr::tr("Add a parameter"), this)),
      m_remove(new QAction(themedIcon("remove"), Tr::tr("Delete"), this)) {
    setObjectName("parameters");
    setModel(m_model);
    setItemDelegate(new ParameterDelegate(document, *m_model));
    setFrameShape(NoFrame);
    viewport()->setBackgroundRole(QPalette::Window);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);

    m_sensitivity->setObjectName("parameter-sensitivity");
    m_add->setObjectName("add-parameter");
    m_remove->setObjectName("delete-parameter");
    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    addAction(m_remove);
    connect(m_sensitivity, &QAction::triggered, this,
            [this] { Q_EMIT sensitivityRequested(QString(m_model->parameterAt(currentIndex().row())->name)); });
    connect(m_add, &QAction::triggered, this, [this] { editCell(m_invitationRow, ParameterModel::NameColumn); });
    connect(m_remove, &QAction::triggered, this, &ParameterTable::removeSelected);
    connect(this, &QAbstractItemView::clicked, this, [this](const QModelIndex& index) {
        if (index.row() == m_invitationRow)
            m_add->trigger();
    });
    connect(this, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        const bool isEditable = index.flags().testFlag(Qt::ItemIsEditable);
        editCell(index.row(), isEditable ? index.column() : ParameterModel::ExpressionColumn);
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &ParameterTable::refresh);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &ParameterTable::refresh);
    connect(&document, &Document::changed, this, [this](const Project& before) {
        refresh();
        if (before.parameters != m_document.project().parameters)
            fitColumns();
    });
    refresh();
}

void ParameterTable::define(const QString& name) {
    if (!nines::find(m_document.project().parameters, name))
        m_document.edit(Tr::tr("Add a parameter"), [&](Project& project) { addParameter(project, {.name = name}); });
    reveal(name);
    editCell(currentIndex().row(), ParameterModel::ExpressionColumn);
}

void ParameterTable::editStart(const QString& name) {
    reveal(name);
    if (m_model->parameterAt(currentIndex().row()))
        editCell(currentIndex().row(), ParameterModel::StartColumn);
}

void ParameterTable::reveal(const QString& name) {
    const qsizetype row = namesOf(m_document.project().parameters).indexOf(name);
    // The view's own setter reads the keyboard, and would add to the selection while Ctrl is held for an undo.
    selectionModel()->setCurrentIndex(m_model->index(int(row), ParameterModel::ExpressionColumn),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setFocus();
}

void ParameterTable::contextMenuEvent(QContextMenuEvent* event) {
    const int row = event->reason() == QContextMenuEvent::Mouse ? rowAt(event->pos().y()) : currentIndex().row();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (m_model->parameterAt(row)) {
        if (!selectionModel()->isRowSelected(row))
            setCurrentIndex(m_model->index(row, ParameterModel::NameColumn));
        const auto offer = [&](const QString& title, int column) {
            menu->addAction(title, this, [this, row, column] { editCell(row, column); });
        };
        menu->addAction(m_sensitivity);
        if (const Overriding* overriding = m_model->overridingAt(row)) {
            const Overriding removal{overriding->use, Binding{.name = overriding->binding.name}};
            offerOverride(*menu, m_document, Tr::tr("Remove the override"), removal);
        } else if (const Uses& uses = m_document.sight().uses; !uses.isEmpty() && uses.last().node != noId) {
            const Parameter& parameter = *m_model->parameterAt(row);
            const QAction* action = offerOverride(
                *menu, m_document, Tr::tr("Override in “%1”").arg(nameOf(m_document.project(), uses.last())),
                {uses.last(), Binding{parameter.name, parameter.expression}});
            connect(action, &QAction::triggered, this,
                    [this, row] { editCell(row, ParameterModel::ExpressionColumn); });
        }
        menu->addSeparator();
        offer(Tr::tr("Rename"), ParameterModel::NameColumn);
        offer(Tr::tr("Edit the start value"), ParameterModel::StartColumn);
        offer(Tr::tr("Edit the uncertainty"), ParameterModel::UncertaintyColumn);
        offer(Tr::tr("Edit the note"), ParameterModel::NoteColumn);
        menu->addAction(m_remove);
        menu->addSeparator();
    }
    menu->addAction(m_add);
    menu->popup(event->globalPos());
}

void ParameterTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

/// The first four columns fill a narrow panel. The others are a scroll away, once they hold anything.
void ParameterTable::fitColumns() {
    const int letter = fontMetrics().horizontalAdvance('0');
    const int unit = std::max(5 * letter, horizontalHeader()->sectionSizeHint(ParameterModel::UnitColumn));
    const int value = 10 * letter;
    const int rest = std::clamp(viewport()->width() - unit - value, 16 * letter, 48 * letter);
    int name = 8 * letter;
    for (const Parameter& parameter : m_document.project().parameters)
        name = std::max(name, fontMetrics().horizontalAdvance(Label::symbol(parameter.name).plain()) + 2 * letter);
    name = std::min(name, rest * 11 / 20);
    const std::array widths = {name, rest - name, value, unit, 12 * letter, 20 * letter, 40 * letter};
    for (int column = 0; const int width : widths)
        setColumnWidth(column++, width);
    const auto hideUnused = [&](int column, QString Parameter::* text) {
        const QList<Parameter>& all = m_document.project().parameters;
        const bool isEdited = state() == EditingState && currentIndex().column() == column;
        setColumnHidden(column, !isEdited && std::ranges::all_of(all, &QString::isEmpty, text));
    };
    hideUnused(ParameterModel::StartColumn, &Parameter::start);
    hideUnused(ParameterModel::UncertaintyColumn, &Parameter::uncertainty);
    hideUnused(ParameterModel::NoteColumn, &Parameter::note);
}

void ParameterTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const QModelIndex edited = currentIndex();
    const Parameter* parameter = m_model->parameterAt(edited.row());
    const bool goesOn = hint == QAbstractItemDelegate::SubmitModelCache || hint == QAbstractItemDelegate::EditNextItem;
    const bool needsValue =
        parameter && parameter->expression.isEmpty() && edited.column() == ParameterModel::NameColumn;
    QTableView::closeEditor(editor, goesOn && needsValue ? QAbstractItemDelegate::NoHint : hint);
    if (goesOn && needsValue)
        editCell(edited.row(), ParameterModel::ExpressionColumn);
    else if (hint == QAbstractItemDelegate::SubmitModelCache && m_model->parameterAt(edited.row() + 1))
        setCurrentIndex(edited.siblingAtRow(edited.row() + 1));
    if (state() != EditingState) {
        fitColumns();
        horizontalScrollBar()->setValue(0);
    }
}

void ParameterTable::editCell(int row, int column) {
    const QModelIndex cell = m_model->index(row, column);
    setFocus();
    showColumn(column);
    setCurrentIndex(cell);
    scrollTo(cell);
    edit(cell, AllEditTriggers, nullptr);
}

void ParameterTable::removeSelected() {
    QStringList names;
    for (const QModelIndex& row : selectionModel()->selectedRows()) {
        if (const Parameter* parameter = m_model->parameterAt(row.row()))
            names << parameter->name;
    }
    m_document.edit(Tr::tr("Delete parameters"), [&](Project& project) {
        project.parameters.removeIf([&](const Parameter& parameter) { return names.contains(parameter.name); });
    });
}

void ParameterTable::refresh() {
    const bool isOnParameter = m_model->parameterAt(currentIndex().row()) && selectionModel()->hasSelection();
    m_sensitivity->setEnabled(isOnParameter);
    m_remove->setEnabled(isOnParameter);
    m_invitationRow = m_model->rowCount() - 1;
    if (columnSpan(m_invitationRow, 0) == 1) {
        clearSpans();
        setSpan(m_invitationRow, 0, 1, ParameterModel::StartColumn);
    }
}

} // namespace nines
