#pragma once

#include "core/io/data/table_layout.h"
#include "core/model/project.h"

#include <functional>

namespace nines::data {

/// The body of a table within its grid. Rows count from 0.
class TableCells {
public:
    TableCells(const Grid& grid, const QString& path) : m_grid(grid), m_path(path), m_layout(findLayout(grid, path)) {}

    const Grid& grid() const { return m_grid; }
    const TableLayout& layout() const { return m_layout; }
    int rowCount() const { return int(m_layout.body.size()); }
    int columnCount() const { return int(m_layout.isNumeric.size()); }

    /// A column with no title is named by its place.
    QString title(int column) const;
    Grid::Cell cell(int row, int column) const { return m_grid.cell(m_layout.body[row], column); }
    QStringView text(int row, int column) const { return cell(row, column).text; }
    int line(int row) const { return m_grid.line(m_layout.body[row]); }
    Location place(int row) const { return Location::inFile(m_path, line(row)); }

    /// Whether the column has something in it, and all that it has is so.
    bool holdsOnly(int column, const std::function<bool(QStringView)>& holds) const;
    bool isEmpty(int column) const;
    /// Spellings that differ only in letter case or spaces are one word.
    DataSet::Column words(int column) const;

    void dropLastRow() { m_layout.body.pop_back(); }

private:
    const Grid& m_grid;
    const QString& m_path;
    TableLayout m_layout;
};

} // namespace nines::data
