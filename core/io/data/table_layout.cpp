#include "core/io/data/table_layout.h"

#include "core/expression/units.h"
#include "core/io/data/cell_text.h"
#include "core/io/data/titles.h"
#include "core/support/dates.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

/// So many rows settle which columns hold numbers.
constexpr int enoughRows = 1000;

bool isText(QStringView text) {
    return !isNumber(text) && !isMissing(text);
}

bool isValue(QStringView text) {
    return isNumber(text) || isTemporal(text);
}

bool isTitle(QStringView text) {
    const Hint hint = hintOf(text.toString());
    return hint != Hint::None && hint != Hint::Covariate && hint != Hint::Asset && !text.endsWith(u'!');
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
        const int firstNumber = firstRowWith(isNumber);
        const int firstValue = firstRowWith(isValue);
        for (int column = 0; column < width; ++column) {
            const std::optional<int> temporal = margin(column, firstValue, isTemporal);
            const bool isNumeric = temporal.value_or(0) <= 0 && margin(column, firstNumber, isNumber).value_or(-1) >= 0;
            m_layout.isNumeric.push_back(isNumeric);
            m_layout.isTemporal.push_back(!isNumeric && temporal.value_or(-1) >= 0);
        }
    }

    int firstRowWith(bool (*holds)(QStringView)) const {
        int row = 0;
        while (row < m_grid.rowCount() && count(row, holds) == 0)
            ++row;
        return row;
    }

    /// By how many the cells that are so outnumber the others. Nothing if there is none.
    std::optional<int> margin(int column, int first, bool (*holds)(QStringView)) const {
        int with = 0;
        int without = 0;
        for (int row = first; row < m_grid.rowCount() && with + without < enoughRows; ++row) {
            if (const QStringView cell = text(row, column); !isMissing(cell) && !isOpenEnd(cell))
                ++(holds(cell) ? with : without);
        }
        return with > 0 ? std::optional(with - without) : std::nullopt;
    }

    int countTemporal(int row, bool (*holds)(QStringView)) const {
        int found = 0;
        for (int column = 0; column < m_grid.width(row); ++column)
            found += m_layout.isTemporal[column] && holds(text(row, column)) ? 1 : 0;
        return found;
    }

    /// Whether the row names a column of dates or of numbers, and has none itself.
    bool isPlainHeader(int row) const {
        const auto namesDates = [](QStringView cell) {
            return isTitle(cell) || momentOf(cell.toString()) != Moment::Unknown;
        };
        return count(row, isValue) == 0 && count(row, isTitle, true) + countTemporal(row, namesDates) > 0;
    }

    /// A date may also stand in the title of a table, but then the header is still to come.
    bool headerFollows(int row) const {
        constexpr int longestTitle = 8;
        for (int next = row + 1; next < std::min(row + longestTitle, m_grid.rowCount() - 1); ++next) {
            if (isPlainHeader(next) && m_grid.width(next) >= m_grid.width(row))
                return row == 0 || !isPlainHeader(row - 1);
        }
        return false;
    }

    /// A row with a date where the dates are, or with a number or a mistyped one where the numbers are, and with no
    /// words there.
    bool startsBody(int row) const {
        const auto isMistyped = [](QStringView cell) {
            const auto digits = std::ranges::count_if(cell, [](QChar character) { return character.isDigit(); });
            return isText(cell) && cell.front().isDigit() && 2 * digits >= cell.size() && !cell.contains(u'-') &&
                   !cell.contains(u'/');
        };
        const int mistyped = count(row, isMistyped, true);
        if (count(row, isText, true) > mistyped)
            return false;
        return count(row, isNumber, true) + mistyped > 0 || (countTemporal(row, isTemporal) > 0 && !headerFollows(row));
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
        if (std::ranges::count(m_layout.isTemporal, true) > 0) {
            if (row > 0 && isPlainHeader(row - 1) && m_grid.width(row - 1) >= m_grid.width(row + 1) &&
                !isPlainHeader(row))
                return true;
            if (countTemporal(row, isTemporal) > 0 && m_grid.width(row) == m_grid.width(row + 1))
                return true;
        }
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
        int column = 0;
        while (text(row, column).isEmpty())
            ++column;
        const QStringView label = text(row, column);
        if (!label.front().isLetter())
            return false;
        const bool isLabelled = isTotalLabel(label) || (column == 0 && total.match(label.toString()).hasMatch());
        // An asset may be called "Media server".
        return isLabelled && countTemporal(row, [](QStringView cell) { return scanDate(cell).has_value(); }) == 0;
    }

    std::optional<double> amount(int row, int column) const {
        return m_layout.isNumeric[column] ? readNumber(text(row, column), DecimalMark::Unknown)
                                          : readDuration(text(row, column));
    }

    /// Whether the number is, to its rounding, the sum of the latest groups of rows, which earlier totals part.
    bool sumsLatestGroups(double total, int column) const {
        const double rounding = 5e-3 * std::abs(total);
        const std::vector<int>& body = m_layout.body;
        double sum = 0;
        for (std::size_t i = body.size(); i-- > 0 && sum <= total + rounding;) {
            sum += amount(body[i], column).value_or(0);
            if ((i == 0 || body[i - 1] + 1 < body[i]) && std::abs(sum - total) <= rounding)
                return true;
        }
        return false;
    }

    bool holdsOnlySums(int row) const {
        bool hasSum = false;
        for (int column = 0; column < m_grid.width(row); ++column) {
            const std::optional<double> total = amount(row, column);
            if (total && !sumsLatestGroups(*total, column))
                return false;
            hasSum = hasSum || total;
        }
        return hasSum;
    }

    /// A label such as "North Total" may also be the name of something, so the numbers must bear it out.
    bool isSubtotal(int row) const {
        static const QRegularExpression mention(R"(\b((sub-?)?total[ei]?s?|sum|average)\b)",
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression plain(R"(\bsub-?total|\S (totals?|sum|average):?$)",
                                              QRegularExpression::CaseInsensitiveOption);
        bool isFirst = true;
        for (int column = 0; column < m_grid.width(row); ++column) {
            const QStringView label = text(row, column);
            const bool isWorded = label.size() > 2 && (label.front().isLetter() || label.back().isLetter());
            if (isWorded && label.toString().contains(mention)) {
                if (countTemporal(row, [](QStringView cell) { return scanDate(cell).has_value(); }) > 0)
                    return false;
                if (holdsOnlySums(row))
                    return true;
                if (isFirst && label.toString().contains(plain))
                    fail(row, Tr::tr("“%1” looks like a subtotal, but its row is not the sum of those above it. Remove "
                                     "the row, or rename it if it is data.")
                                  .arg(quotable(label)));
            }
            isFirst = isFirst && label.isEmpty();
        }
        return false;
    }

    void findBody(int first) {
        // Words at the very end are a footnote if a blank line or their length sets them apart.
        int end = m_grid.rowCount();
        for (int row = end - 1; row > first && (count(row, isValue) == 0 || isTotal(row)); --row) {
            if (m_grid.line(row) > m_grid.line(row - 1) + 1 || (m_grid.width(row) == 1 && text(row, 0).count(u' ') > 1))
                end = row;
        }
        for (int row = first; row < m_grid.rowCount(); ++row) {
            if (row >= end || isTotal(row) || isSubtotal(row)) {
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
            if (const QStringView text = grid.cell(row, column).text; !isMissing(text))
                ++(isValue(text) ? numbers : words);
        }
        numericRows += numbers > before ? 1 : 0;
        texts += numbers > before ? words : 0;
        ++rows;
    }
    // Any line of prose parts at its spaces, so there the numbers must be the most.
    const int wordsPerNumber = grid.delimiter == u' ' ? 1 : 8;
    return numbers > 0 && 2 * numericRows >= rows && texts <= wordsPerNumber * numbers;
}

bool isTotalLabel(QStringView text) {
    static const QRegularExpression label(
        R"(^((grand |sub-?)?total[ei]?s?|sum|somma|summe|gesamt|mean|media|average|avg|median|std\.? ?dev\w*|mt[bt][fr]) ?[:=]?$)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 20;
    return text.size() < longest && label.match(text.toString()).hasMatch();
}

TableLayout findLayout(const Grid& grid, const QString& path) {
    return LayoutFinder(grid, path).run();
}

} // namespace nines::data
