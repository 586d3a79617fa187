#pragma once

#include "core/presentation/table.h"

#include <QTableView>

class QMenu;

namespace nines {

class TableModel;

/// Shows a table of any length. A click on a heading sorts it, and its context menu copies and exports.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    /// A table with the same columns keeps the order, the selection and the scrolling.
    void setTable(Table table);
    const Table& table() const;
    /// The rows in the order shown.
    Table shownTable() const;
    /// Those of the one selected row.
    QList<Assignment> selectedAssignments() const;

    QSize sizeHint() const override;

Q_SIGNALS:
    void elementsSelected(nines::Id model, const QList<nines::Id>& elements);
    void applyRequested(const QList<nines::Assignment>& assignments);
    /// For more entries in the menu of a heading.
    void headingMenuOpening(QMenu* menu, int column);

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    Table selectedTable() const;
    void fitColumns(bool mayShrink);
    void scrollToHighlight();
    void announceSelection();

    TableModel* m_model;
    bool m_awaitsScroll = false;
};

/// Asks for a file and its format, and writes the table. Shows any error itself.
void exportTable(const Table& table, QWidget* parent);

/// Puts it on the clipboard in forms that word processors and spreadsheets paste as a table.
void copyTable(const Table& table);

} // namespace nines
