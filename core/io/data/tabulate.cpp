#include "core/io/data/tabulate.h"

#include "core/analysis/estimation/columns.h"
#include "core/io/data/flag_words.h"
#include "core/io/data/table_layout.h"
#include "core/io/data/titles.h"

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

using estimation::Role;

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
    Tabulator(const Grid& grid, DecimalMark mark, const QString& path)
        : m_grid(grid), m_mark(mark), m_path(path), m_layout(findLayout(grid, path)) {}

    NumberTable run() {
        m_table.notes = m_layout.notes;
        if (m_mark == DecimalMark::Unknown)
            m_mark = findDecimalMark();
        for (int column = 0; column < int(m_layout.isNumeric.size()); ++column)
            readColumn(column);
        for (const int row : m_layout.body)
            m_table.lines.push_back(m_grid.line(row));
        return std::move(m_table);
    }

private:
    QString title(int column) const { return m_layout.titles.value(column); }
    QStringView text(int row, int column) const { return m_grid.cell(row, column).text; }

    [[noreturn]] void fail(int row, const QString& cause) const {
        throw Error(cause, Location::inFile(m_path, m_grid.line(row)));
    }

    /// The first number that reads in only one way settles it.
    DecimalMark findDecimalMark() const {
        std::optional<std::pair<int, QStringView>> doubtful;
        for (const int row : m_layout.body) {
            for (int column = 0; column < m_grid.width(row); ++column) {
                const auto [written, isTyped] = m_grid.cell(row, column);
                if (!m_layout.isNumeric[column] || isTyped || (!written.contains(u',') && !written.contains(u'.')))
                    continue;
                const bool asPoint = readNumber(withoutCensoringMark(written), DecimalMark::Point).has_value();
                const bool asComma = readNumber(withoutCensoringMark(written), DecimalMark::Comma).has_value();
                if (asPoint != asComma)
                    return asPoint ? DecimalMark::Point : DecimalMark::Comma;
                if (asPoint && !doubtful && (written.contains(u',') || m_grid.delimiter == u';'))
                    doubtful = {row, written};
            }
        }
        // Semicolons part the cells because the comma is taken.
        if (doubtful && m_grid.delimiter == u';' && doubtful->second.contains(u','))
            return DecimalMark::Comma;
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

    bool hasBounds() const {
        return std::ranges::any_of(m_layout.titles, [](const QString& name) { return hintOf(name) == Hint::Lower; });
    }

    void readColumn(int column) {
        const auto filled = std::ranges::find_if(m_layout.body, [&](int row) { return !isMissing(text(row, column)); });
        const Hint hint = hintOf(title(column));
        const bool isFlags =
            filled != m_layout.body.end() && !m_layout.isNumeric[column] && readFlagWords(column, *filled);
        if (isFlags)
            return;
        // A column whose title promises numbers must hold them; an empty bound is still a bound.
        const bool lacksFlags =
            filled == m_layout.body.end() && (hint == Hint::Censored || hint == Hint::Status) && !hasBounds();
        if (m_layout.isNumeric[column] || promisesNumbers(hint) || lacksFlags)
            readNumbers(column);
        else if (filled != m_layout.body.end())
            m_table.notes << Tr::tr("Column “%1” holds no numbers, and is left out.").arg(nameOf(column));
    }

    void readNumbers(int column) {
        DataSet::Column numbers{.title = nameOf(column)};
        DataSet::Column marks{Tr::tr("Marked as censored"), roleKey(Role::Censored),
                              QList<double>(qsizetype(m_layout.body.size()))};
        numbers.values.reserve(qsizetype(m_layout.body.size()));
        for (const int row : m_layout.body) {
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
        if (hasBounds())
            return false;
        std::vector<FlagWord> words;
        for (const int row : m_layout.body)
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
            const QStringView written = text(m_layout.body[i], column);
            const bool isAnswer = words[i] == FlagWord::Yes || words[i] == FlagWord::No;
            if (isMissing(written))
                flags.values << std::nan("");
            else if (words[i] == FlagWord::Other || (tellsFate && isAnswer))
                fail(m_layout.body[i],
                     Tr::tr("“%1” in column “%2” is no flag. Write “failed” or “censored”, or use the "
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
    TableLayout m_layout;
    NumberTable m_table;
};

} // namespace

NumberTable tabulate(const Grid& grid, DecimalMark mark, const QString& path) {
    if (grid.rowCount() != 1 || grid.width(0) < 3)
        return Tabulator(grid, mark, path).run();
    NumberTable table = Tabulator(transposed(grid), mark, path).run();
    std::ranges::fill(table.lines, grid.line(0));
    return table;
}

} // namespace nines::data
