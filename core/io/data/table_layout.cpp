#include "core/io/data/table_layout.h"

#include "core/expression/units.h"
#include "core/io/data/cell_text.h"
#include "core/io/data/titles.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace nines::data {
namespace {

/// So many rows settle which columns hold numbers.
constexpr int enoughRows = 1000;

bool isText(QStringView text) {
    return !isNumber(text) && !isMissing(text);
}

bool isTitle(QStringView text) {
    return hintOf(text.toString()) != Hint::None;
}

class LayoutFinder {
public:
    LayoutFinder(const Grid& grid, const QString& path) : m_grid(grid), m_path(path) {}

    TableLayout run() {
        findNumericColumns();
        findBody(findHeader());
        return std::move(m_layout);
    }

private:
    QStringView text(int row, int column) const { return m_grid.cell(row, column).text; }

    [[noreturn]] void fail(int row, const QString& cause) const {
        throw Error(cause, Location::inFile(m_path, m_grid.line(row)));
    }

    int count(int row, bool (*holds)(QStringView), bool onlyNumericColumns = false) const {
        int found = 0;
        for (int column = 0; column < m_grid.width(row); ++column)
            found += (!onlyNumericColumns || m_layout.isNumeric[column]) && holds(text(row, column)) ? 1 : 0;
        return found;
    }

    void findNumericColumns() {
        int width = 0;
        for (int row = 0; row < m_grid.rowCount(); ++row)
            width = std::max(width, m_grid.width(row));
        requireTableSize(m_grid.rowCount(), width);
        int first = 0;
        while (first < m_grid.rowCount() && count(first, isNumber) == 0)
            ++first;
        for (int column = 0; column < width; ++column) {
            int numbers = 0;
            int texts = 0;
            for (int row = first; row < m_grid.rowCount() && numbers + texts < enoughRows; ++row) {
                numbers += isNumber(text(row, column)) ? 1 : 0;
                texts += isText(text(row, column)) ? 1 : 0;
            }
            m_layout.isNumeric.push_back(numbers > 0 && numbers >= texts);
        }
    }

    /// A row with a number, or a mistyped one, where the numbers are, and with no words there.
    bool startsBody(int row) const {
        const auto isMistyped = [](QStringView cell) {
            const auto digits = std::ranges::count_if(cell, [](QChar character) { return character.isDigit(); });
            return isText(cell) && cell.front().isDigit() && 2 * digits >= cell.size() && !cell.contains(u'-') &&
                   !cell.contains(u'/');
        };
        const int mistyped = count(row, isMistyped, true);
        return count(row, isNumber, true) + mistyped > 0 && count(row, isText, true) == mistyped;
    }

    bool holdsOnlyUnits(int row) const {
        const auto isNoUnit = [](QStringView cell) {
            return !isMissing(cell) && !findUnit(cell.toString()) && !cell.startsWith(u'(') && !cell.startsWith(u'[');
        };
        return count(row, isNoUnit) == 0;
    }

    /// Whether a row above the first numbers is no header but one of them, whose gaps or words are to be reported.
    bool isFlawedData(int row) const {
        if (count(row, isText) == 0)
            return true;
        if (count(row, isTitle, true) > 0 || holdsOnlyUnits(row))
            return false;
        if (row == 0)
            return count(row, isNumber, true) > 0 && count(row, isTitle) == 0;
        // Otherwise the row above must be the likelier header: single words, over a row that is not plain words.
        const auto isWord = [](QStringView cell) { return isText(cell) && !cell.contains(u' '); };
        const auto isSpoilt = [](QStringView cell) {
            return cell.startsWith(u'#') || (isText(cell) && cell.contains(u' ') && cell.back().isDigit());
        };
        return m_grid.width(row - 1) >= m_grid.width(row) && count(row - 1, isWord, true) > 0 &&
               count(row - 1, isTitle, true) + count(row, isNumber, true) + count(row, isSpoilt, true) > 0;
    }

    /// Returns the first row of the body.
    int findHeader() {
        int first = 0;
        while (first < m_grid.rowCount() && !startsBody(first))
            ++first;
        if (first == m_grid.rowCount())
            throw Error(Tr::tr("There is no column of numbers. Give one number a cell, without its unit."),
                        Location::inFile(m_path));

        while (first > 0 && isFlawedData(first - 1))
            --first;
        const bool hasUnits = first > 1 && holdsOnlyUnits(first - 1);
        int header = first - (hasUnits ? 2 : 1);
        if (header >= 0 && !readTitles(header, m_grid.width(first), hasUnits))
            header = first;
        for (int row = 0; row < header; ++row)
            noteLeftOut(row);
        return first;
    }

    /// False if the row is a title over the table, and not the names of its columns.
    bool readTitles(int row, int bodyWidth, bool hasUnits) {
        for (int column = 0; column < m_grid.width(row); ++column) {
            QString name = text(row, column).toString().simplified();
            if (const QString unit = hasUnits ? text(row + 1, column).toString() : QString(); !isMissing(unit))
                name += findUnit(unit) ? " (" + unit + ')' : ' ' + unit;
            m_layout.titles << name;
        }
        const bool isSpaced = m_grid.delimiter == u' ';
        const bool isHeader =
            isSpaced ? m_layout.titles.size() == bodyWidth : m_layout.titles.size() > 1 || bodyWidth == 1;
        if (!isHeader)
            m_layout.titles.clear();
        return isHeader;
    }

    void noteLeftOut(int row) {
        QStringList cells;
        for (int column = 0; column < m_grid.width(row); ++column)
            cells << text(row, column).toString();
        constexpr qsizetype mostNotes = 20;
        const QString line = QString::number(m_grid.line(row));
        if (m_layout.notes.size() < mostNotes)
            m_layout.notes << Tr::tr("Line %1 is no data, and is left out: “%2”.")
                                  .arg(line, quotable(cells.join(' ').simplified()));
        else if (m_layout.notes.size() == mostNotes)
            m_layout.notes << Tr::tr("More such lines are left out, from line %1.").arg(line);
    }

    bool isTotal(int row) const {
        static const QRegularExpression total("^(grand )?(totals?|totale|sum|somma|mean|media|average)\\b",
                                              QRegularExpression::CaseInsensitiveOption);
        const QStringView label = text(row, 0);
        return !label.isEmpty() && label.front().isLetter() && total.match(label.toString()).hasMatch();
    }

    void findBody(int first) {
        // Words at the very end are a footnote if a blank line or their length sets them apart.
        int end = m_grid.rowCount();
        for (int row = end - 1; row > first && (count(row, isNumber) == 0 || isTotal(row)); --row) {
            if (m_grid.line(row) > m_grid.line(row - 1) + 1 || (m_grid.width(row) == 1 && text(row, 0).count(u' ') > 1))
                end = row;
        }
        for (int row = first; row < m_grid.rowCount(); ++row) {
            if (row >= end || isTotal(row)) {
                noteLeftOut(row);
                continue;
            }
            const bool isParted = m_grid.delimiter == u',' || m_grid.delimiter == u' ';
            if (isParted && !m_layout.titles.isEmpty() && m_grid.width(row) > m_layout.titles.size())
                fail(row, Tr::tr("The row has %1 cells, but the header names only %2. Quote a number that has a comma "
                                 "in it, or name every column.")
                              .arg(QString::number(m_grid.width(row)), QString::number(m_layout.titles.size())));
            m_layout.body.push_back(row);
        }
        if (m_layout.body.empty())
            fail(first, Tr::tr("There is no column of numbers. Give one number a cell, without its unit."));
    }

    const Grid& m_grid;
    const QString& m_path;
    TableLayout m_layout;
};

} // namespace

bool looksLikeNumbers(const Grid& grid) {
    int rows = 0;
    int numericRows = 0;
    int numbers = 0;
    int texts = 0;
    for (int row = 0; row < std::min(grid.rowCount(), enoughRows); ++row) {
        const int before = numbers;
        int words = 0;
        for (int column = 0; column < grid.width(row); ++column) {
            numbers += isNumber(grid.cell(row, column).text) ? 1 : 0;
            words += isText(grid.cell(row, column).text) ? 1 : 0;
        }
        numericRows += numbers > before ? 1 : 0;
        texts += numbers > before ? words : 0;
        ++rows;
    }
    // Any line of prose parts at its spaces, so there the numbers must be the most.
    const int wordsPerNumber = grid.delimiter == u' ' ? 1 : 8;
    return numbers > 0 && 2 * numericRows >= rows && texts <= wordsPerNumber * numbers;
}

TableLayout findLayout(const Grid& grid, const QString& path) {
    return LayoutFinder(grid, path).run();
}

} // namespace nines::data
