#pragma once

#include <QString>

#include <vector>

namespace nines::data {

/// The most cells that a table may have, and the most columns.
inline constexpr qint64 mostCells = 50'000'000;
inline constexpr int mostColumns = 1000;
/// Throws if a table of that size is beyond the limits.
void requireTableSize(qint64 rows, qint64 columns);

/// As a spreadsheet names it: "B7" for line 7 and column 1.
QString cellName(int line, int column);

/// The cells of a text file or a worksheet, as text. Rows with nothing in them are left out.
class Grid {
public:
    struct Cell {
        QStringView text;
        bool isTyped = false; ///< stored as a number, so written with a decimal point whatever the language
    };

    int rowCount() const { return int(m_rows.size()); }
    int width(int row) const { return endOf(row) - m_rows[row].firstCell; }
    /// In the file, from 1.
    int line(int row) const { return m_rows[row].line; }
    /// Empty beyond the end of the row.
    Cell cell(int row, int column) const;

    /// Cells come in reading order. An empty one is ignored, and the others are trimmed.
    void add(int line, int column, QStringView text, bool isTyped = false);

    QChar delimiter; ///< null where the cells were not parted by one
    bool isWorksheet = false;
    /// The formulas that were saved without a value. Each has a 0 in its cell.
    struct Formula {
        int line;
        int column;
    };
    std::vector<Formula> unsaved;

private:
    struct Span {
        int offset = 0;
        int length = 0;
        bool isTyped = false;
    };
    struct Row {
        int firstCell;
        int line;
    };

    int endOf(int row) const { return row + 1 < rowCount() ? m_rows[row + 1].firstCell : int(m_cells.size()); }

    QString m_text;
    std::vector<Span> m_cells;
    std::vector<Row> m_rows;
};

} // namespace nines::data
