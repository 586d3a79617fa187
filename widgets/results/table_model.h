#pragma once

#include "core/presentation/cells.h"

#include <QAbstractTableModel>

namespace nines {

/// A table for a view. It formats only the cells that are asked for, and sorts by an index of the rows.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Keeps the order. Unless the columns differ, the view keeps its selection and scrolling too.
    void setTable(Table table);
    const Table& table() const { return m_table; }
    bool hasColumnsOf(const Table& table) const;

    const Table::Row& row(int shownRow) const { return m_table.rows[m_order[shownRow]]; }
    int placeOf(int shownRow) const { return m_order[shownRow]; }
    const ColumnStyle& style(int column) const { return m_styles[column]; }
    Label label(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_order.size()); }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(m_styles.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Numbers come before text, and empty cells last. A negative column restores the table's own order.
    void sort(int column, Qt::SortOrder order) override;

private:
    std::vector<int> orderOf(const Table& table) const;

    Table m_table;
    std::vector<ColumnStyle> m_styles;
    std::vector<int> m_order;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace nines
