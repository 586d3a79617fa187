#include "core/io/data/tabulate.h"

#include "core/analysis/estimation/columns.h"
#include "core/expression/units.h"
#include "core/io/data/flag_words.h"
#include "core/io/data/titles.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

using estimation::Role;

/// So many rows settle which columns hold numbers.
constexpr int enoughRows = 1000;

bool isNumber(QStringView text) {
    return readNumber(withoutCensoringMark(text), DecimalMark::Unknown).has_value();
}

bool isText(QStringView text) {
    return !isNumber(text) && !isMissing(text);
}

QString quotable(QStringView text) {
    constexpr qsizetype longest = 40;
    return text.size() > longest ? text.left(longest).toString() + u'…' : text.toString();
}

/// A list that was written along one line, perhaps after its title, as a column.
Grid transposed(const Grid& grid) {
    Grid column;
    column.delimiter = grid.delimiter;
    for (int i = 0; i < grid.width(0); ++i)
        column.add(i + 1, 0, grid.cell(0, i).text, grid.cell(0, i).isTyped);
    return column;
}

class Tabulator {
public:
    Tabulator(const Grid& grid, DecimalMark mark, const QString& path) : m_grid(grid), m_mark(mark), m_path(path) {}

    NumberTable run() {
        findNumericColumns();
        findBody(findHeader());
        if (m_mark == DecimalMark::Unknown)
            m_mark = findDecimalMark();
        for (int column = 0; column < int(m_isNumeric.size()); ++column)
            readColumn(column);
        for (const int row : m_body)
            m_table.lines.push_back(m_grid.line(row));
        return std::move(m_table);
    }

private:
    QStringView text(int row, int column) const { return m_grid.cell(row, column).text; }
    QString title(int column) const { return m_titles.value(column); }

    [[noreturn]] void fail(int row, const QString& cause) const {
        throw Error(cause, Location::inFile(m_path, m_grid.line(row)));
    }

    int count(int row, bool (*holds)(QStringView), bool onlyNumericColumns = false) const {
        int found = 0;
        for (int column = 0; column < m_grid.width(row); ++column)
            found += (!onlyNumericColumns || m_isNumeric[column]) && holds(text(row, column)) ? 1 : 0;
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
            m_isNumeric.push_back(numbers > 0 && numbers >= texts);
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
        const auto isTitle = [](QStringView cell) { return hintOf(cell.toString()) != Hint::None; };
        const auto isShortTitle = [](QStringView cell) {
            return !cell.contains(u' ') && hintOf(cell.toString()) != Hint::None;
        };
        if (count(row, isText) == 0)
            return true;
        if (count(row, isTitle) > 0 || holdsOnlyUnits(row))
            return false;
        if (row == 0)
            return count(row, isNumber, true) > 0;
        return m_grid.width(row - 1) == m_grid.width(row) && count(row - 1, isShortTitle, true) > 0;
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
            m_titles << name;
        }
        const bool isSpaced = m_grid.delimiter == u' ';
        const bool isHeader = isSpaced ? m_titles.size() == bodyWidth : m_titles.size() > 1 || bodyWidth == 1;
        if (!isHeader)
            m_titles.clear();
        return isHeader;
    }

    void noteLeftOut(int row) {
        QStringList cells;
        for (int column = 0; column < m_grid.width(row); ++column)
            cells << text(row, column).toString();
        constexpr qsizetype mostNotes = 20;
        const QString line = QString::number(m_grid.line(row));
        if (m_table.notes.size() < mostNotes)
            m_table.notes << Tr::tr("Line %1 is no data, and is left out: “%2”.")
                                 .arg(line, quotable(cells.join(' ').simplified()));
        else if (m_table.notes.size() == mostNotes)
            m_table.notes << Tr::tr("More such lines are left out, from line %1.").arg(line);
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
            if (isParted && !m_titles.isEmpty() && m_grid.width(row) > m_titles.size())
                fail(row, Tr::tr("The row has %1 cells, but the header names only %2. Quote a number that has a comma "
                                 "in it, or name every column.")
                              .arg(QString::number(m_grid.width(row)), QString::number(m_titles.size())));
            m_body.push_back(row);
        }
        if (m_body.empty())
            fail(first, Tr::tr("There is no column of numbers. Give one number a cell, without its unit."));
    }

    /// The first number that reads in only one way settles it.
    DecimalMark findDecimalMark() const {
        std::optional<std::pair<int, QStringView>> doubtful;
        for (const int row : m_body) {
            for (int column = 0; column < m_grid.width(row); ++column) {
                const auto [written, isTyped] = m_grid.cell(row, column);
                if (!m_isNumeric[column] || isTyped || (!written.contains(u',') && !written.contains(u'.')))
                    continue;
                const bool asPoint = readNumber(withoutCensoringMark(written), DecimalMark::Point).has_value();
                const bool asComma = readNumber(withoutCensoringMark(written), DecimalMark::Comma).has_value();
                if (asPoint != asComma)
                    return asPoint ? DecimalMark::Point : DecimalMark::Comma;
                if (asPoint && !doubtful && (written.contains(u',') || m_grid.delimiter == u';'))
                    doubtful = {row, written};
            }
        }
        if (doubtful)
            fail(doubtful->first,
                 Tr::tr("“%1” could have a decimal mark or grouped thousands. Choose the decimal mark, "
                        "or pass --decimal comma or --decimal point.")
                     .arg(doubtful->second));
        return DecimalMark::Point;
    }

    QString nameOf(int column) const {
        return title(column).isEmpty() ? Tr::tr("Column %1").arg(column + 1) : title(column);
    }

    void readColumn(int column) {
        const auto filled = std::ranges::find_if(m_body, [&](int row) { return !isMissing(text(row, column)); });
        const Hint hint = hintOf(title(column));
        const bool isFlags = filled != m_body.end() && !m_isNumeric[column] && readFlagWords(column, *filled);
        if (isFlags)
            return;
        // A column whose title promises numbers must hold them; an empty bound is still a bound.
        if (m_isNumeric[column] || promisesNumbers(hint))
            readNumbers(column);
        else if (filled != m_body.end())
            m_table.notes << Tr::tr("Column “%1” holds no numbers, and is left out.").arg(nameOf(column));
    }

    void readNumbers(int column) {
        DataSet::Column numbers{.title = nameOf(column)};
        DataSet::Column marks{Tr::tr("Marked as censored"), roleKey(Role::Censored),
                              QList<double>(qsizetype(m_body.size()))};
        numbers.values.reserve(qsizetype(m_body.size()));
        for (const int row : m_body) {
            const auto [written, isTyped] = m_grid.cell(row, column);
            const QStringView bare = withoutCensoringMark(written);
            const std::optional<double> value = readNumber(bare, isTyped ? DecimalMark::Point : m_mark);
            if (!value && !isMissing(written))
                fail(row,
                     (isNumber(written) ? Tr::tr("“%1” in column “%2” has another decimal mark than the other numbers. "
                                                 "Write them all alike.")
                                        : Tr::tr("“%1” in column “%2” is not a number. Correct it, or remove the row."))
                         .arg(quotable(written), numbers.title));
            if (bare.size() < written.size())
                marks.values[numbers.values.size()] = 1;
            numbers.values << value.value_or(std::nan(""));
        }
        m_table.data.columns << numbers;
        if (marks.values.contains(1))
            m_table.data.columns << marks;
    }

    /// Reads "failed" and "censored", "F" and "S", or "yes" and "no" as flags. False if the column holds other text.
    bool readFlagWords(int column, int firstFilled) {
        // Beside bounds, such words only repeat what the bounds say.
        if (std::ranges::any_of(m_titles, [](const QString& name) { return hintOf(name) == Hint::Lower; }))
            return false;
        std::vector<FlagWord> words;
        for (const int row : m_body)
            words.push_back(flagWord(text(row, column)));
        const auto total = [&](FlagWord word) { return std::ranges::count(words, word); };
        const Hint hint = hintOf(title(column));
        const bool isNamed = hint == Hint::Censored || hint == Hint::Status;
        const bool tellsFate =
            total(FlagWord::Failed) + total(FlagWord::Survived) > 0 || total(FlagWord::Yes) + total(FlagWord::No) == 0;
        const bool isSpelt = text(firstFilled, column).size() > 1 || total(FlagWord::F) > 0;
        if (!isNamed && (2 * total(FlagWord::Other) >= qsizetype(words.size()) || !isSpelt))
            return false;

        const Role role = hint == Hint::Censored ? Role::Censored : Role::Failed;
        DataSet::Column flags{nameOf(column), tellsFate ? roleKey(role) : QString(), {}};
        for (std::size_t i = 0; i < words.size(); ++i) {
            const QStringView written = text(m_body[i], column);
            const bool isAnswer = words[i] == FlagWord::Yes || words[i] == FlagWord::No;
            if (isMissing(written))
                flags.values << std::nan("");
            else if (words[i] == FlagWord::Other || (tellsFate && isAnswer))
                fail(m_body[i], Tr::tr("“%1” in column “%2” is no flag. Write “failed” or “censored”, or use the "
                                       "columns “lower” and “upper” for other kinds of censoring.")
                                    .arg(quotable(written), flags.title));
            else
                flags.values << (tellsFate ? (words[i] == FlagWord::Survived) == (role == Role::Censored)
                                           : words[i] == FlagWord::Yes);
        }
        m_table.data.columns << flags;
        return true;
    }

    const Grid& m_grid;
    DecimalMark m_mark;
    const QString& m_path;
    std::vector<bool> m_isNumeric;
    QStringList m_titles;
    std::vector<int> m_body;
    NumberTable m_table;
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

NumberTable tabulate(const Grid& grid, DecimalMark mark, const QString& path) {
    if (grid.rowCount() != 1 || grid.width(0) < 3)
        return Tabulator(grid, mark, path).run();
    NumberTable table = Tabulator(transposed(grid), mark, path).run();
    std::ranges::fill(table.lines, grid.line(0));
    return table;
}

} // namespace nines::data
