#include "core/io/data/tabulate.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/fates.h"
#include "core/io/data/options.h"
#include "core/io/data/table_cells.h"
#include "core/io/data/time_columns.h"
#include "core/io/data/titles.h"
#include "core/support/dates.h"

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

using estimation::Role;

/// Fewer numbers than this may add up to the next by chance.
constexpr int enoughTerms = 5;

/// A list that was written along one line, perhaps after its title, as a column.
Grid transposed(const Grid& grid) {
    Grid column;
    column.delimiter = grid.delimiter;
    column.isWorksheet = grid.isWorksheet;
    for (int i = 0; i < grid.width(0); ++i)
        column.add(i + 1, 0, grid.cell(0, i).text, grid.cell(0, i).isTyped);
    return column;
}

class Tabulator {
public:
    Tabulator(const Grid& grid, const Properties& options, const QString& path)
        : m_cells(grid, path), m_options(options), m_path(path), m_mark(decimalMarkOf(options)) {}

    NumberTable run() {
        m_table.notes = m_cells.layout().notes;
        for (int column = 0; column < m_cells.columnCount(); ++column)
            m_hints.push_back(hintOf(m_cells.title(column)));
        refuseUnsavedFormulas();
        if (m_mark == DecimalMark::Unknown)
            m_mark = findDecimalMark();
        dropTotal();
        m_dates = readDateColumns(m_cells, m_options);
        m_table.notes << m_dates.notes;
        if (!m_dates.columns.empty())
            m_table.choices.insert(m_table.choices.end(), {&option::dates, &option::timeZone});
        for (int column = 0; column < m_cells.columnCount(); ++column)
            readColumn(column);
        for (int row = 0; row < m_cells.rowCount(); ++row)
            m_table.lines.push_back(m_cells.line(row));
        return std::move(m_table);
    }

private:
    bool isNumeric(int column) const { return m_cells.layout().isNumeric[column]; }

    /// Whether the column may hold anything, because no fit computes with it.
    bool isFreeForm(int column) const {
        if (const QString named = namedRole(m_options, m_cells.title(column)); !named.isEmpty())
            return !estimation::needsNumbers(estimation::findRole(named).value_or(Role::Unused));
        const Hint hint = m_hints[column];
        const bool isOfLog = !m_dates.columns.empty() && (hint == Hint::None || hint == Hint::Number);
        return isOfLog || hint == Hint::Label || hint == Hint::Covariate || hint == Hint::Asset || hint == Hint::Mode;
    }

    void refuseUnsavedFormulas() const {
        for (const auto& [line, column] : m_cells.grid().unsaved) {
            if (line < m_cells.line(0) || line > m_cells.line(m_cells.rowCount() - 1))
                continue;
            const Hint hint = m_hints[column];
            if (hint != Hint::Label && hint != Hint::Covariate &&
                namedRole(m_options, m_cells.title(column)) != u"unused")
                throw Error(Tr::tr("The formula in cell %1 was saved without its value. Open the workbook in a "
                                   "spreadsheet program, let it calculate, and save it again.")
                                .arg(cellName(line, column)),
                            Location::inFile(m_path, line));
        }
    }

    /// Whether numbers such as "1.300" stand among whole numbers of three digits, as grouped thousands would.
    bool looksGrouped(int column) const {
        constexpr qsizetype groupSize = 3;
        bool hasHundreds = false;
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            const QStringView written = withoutCensoringMark(m_cells.text(row, column));
            if (!written.contains(u'.') && isNumber(written) && written.size() > groupSize)
                return false;
            hasHundreds = hasHundreds || (written.size() == groupSize && isNumber(written));
        }
        return hasHundreds;
    }

    /// The first number that reads in only one way settles it.
    DecimalMark findDecimalMark() const {
        const QChar delimiter = m_cells.grid().delimiter;
        std::optional<std::pair<int, QStringView>> doubtful;
        std::vector<std::optional<bool>> isPointInDoubt(m_hints.size());
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            for (int column = 0; column < m_cells.columnCount(); ++column) {
                const auto [written, isTyped] = m_cells.cell(row, column);
                if (!isNumeric(column) || isTyped || (!written.contains(u',') && !written.contains(u'.')))
                    continue;
                const bool asPoint = readNumber(withoutCensoringMark(written), DecimalMark::Point).has_value();
                const bool asComma = readNumber(withoutCensoringMark(written), DecimalMark::Comma).has_value();
                if (asPoint != asComma)
                    return asPoint ? DecimalMark::Point : DecimalMark::Comma;
                if (!asPoint || doubtful || isFreeForm(column))
                    continue;
                if (!isPointInDoubt[column])
                    isPointInDoubt[column] = delimiter == u';' || m_cells.grid().isWorksheet || looksGrouped(column);
                if (written.contains(u',') || *isPointInDoubt[column])
                    doubtful = {row, written};
            }
        }
        // Semicolons part the cells because the comma is taken.
        if (doubtful && delimiter == u';' && doubtful->second.contains(u','))
            return DecimalMark::Comma;
        if (doubtful)
            throw OpenChoice(option::decimal,
                             Tr::tr("“%1” could have a decimal mark or grouped thousands. Choose the decimal mark, "
                                    "or pass --decimal comma or --decimal point.")
                                 .arg(doubtful->second),
                             m_cells.place(doubtful->first));
        return DecimalMark::Point;
    }

    std::optional<double> number(int row, int column) const {
        const auto [written, isTyped] = m_cells.cell(row, column);
        return readNumber(withoutCensoringMark(written), isTyped ? DecimalMark::Point : m_mark);
    }

    /// The last cell of the column, if it is the sum of those above it.
    std::optional<double> sumAtEnd(int column) const {
        const int last = m_cells.rowCount() - 1;
        const auto amount = [&](int row) {
            return isNumeric(column) ? number(row, column) : readDuration(m_cells.text(row, column));
        };
        const double total = amount(last).value_or(-1);
        double sum = 0;
        for (int row = 0; row < last && sum <= 2 * total; ++row)
            sum += amount(row).value_or(0);
        return std::abs(sum - total) <= 1e-9 * total ? std::optional(total) : std::nullopt;
    }

    /// The greatest of the sums in the last row, if all else there is empty or a label. In a longer table, a sum of the
    /// times is enough.
    std::optional<double> totalInLastRow() const {
        const int last = m_cells.rowCount() - 1;
        std::optional<double> greatest;
        bool hasOthers = false;
        bool sumsTimes = false;
        for (int column = 0; column < m_cells.columnCount(); ++column) {
            if (isMissing(m_cells.text(last, column)) || isTotalLabel(m_cells.text(last, column)))
                continue;
            const std::optional<double> total = sumAtEnd(column);
            greatest = std::max(greatest, total);
            hasOthers = hasOthers || !total;
            sumsTimes = sumsTimes || (total && (m_hints[column] == Hint::Time || m_hints[column] == Hint::FailureTime));
        }
        return !hasOthers || (sumsTimes && last >= enoughTerms) ? greatest : std::nullopt;
    }

    /// A row of sums that has no label in front. Among few or small whole numbers, that happens by chance.
    void dropTotal() {
        constexpr double largeEnough = 50;
        const int last = m_cells.rowCount() - 1;
        const std::optional<double> total = last > 1 ? totalInLastRow() : std::nullopt;
        if (total.value_or(0) == 0 && !m_options.has(option::lastRow))
            return;
        m_table.choices.push_back(&option::lastRow);
        bool isLabelled = false;
        for (int column = 0; column < m_cells.columnCount(); ++column)
            isLabelled = isLabelled || isTotalLabel(m_cells.text(last, column));
        if (m_options.is(option::lastRow, "data") || last == 0)
            return;
        const QString line = QString::number(m_cells.line(last));
        if (isLabelled || m_options.is(option::lastRow, "total")) {
            m_table.notes << Tr::tr("Line %1 is a total, and is left out.").arg(line);
            m_cells.dropLastRow();
        } else if (last >= enoughTerms && (*total >= largeEnough || *total != std::floor(*total))) {
            throw OpenChoice(option::lastRow,
                             Tr::tr("The last row is the sum of those above it. Choose whether it is a total, or pass "
                                    "--last-row total or --last-row data."),
                             m_cells.place(last));
        } else if (*total >= largeEnough) {
            m_table.notes
                << Tr::tr("Line %1 is read as data, though it is the sum of those above it (--last-row).").arg(line);
        }
    }

    bool hasBounds() const {
        return std::ranges::any_of(m_hints, [](Hint hint) { return hint == Hint::Lower || hint == Hint::Start; });
    }

    void add(const DataSet::Column& column, bool isNumbered) {
        if (isNumbered)
            m_table.numbered << m_table.data.columns.size();
        m_table.data.columns << column;
    }

    void readColumn(int column) {
        if (const auto dates = m_dates.columns.find(column); dates != m_dates.columns.end()) {
            if (const auto problem = m_dates.problems.find(column); problem != m_dates.problems.end())
                m_table.unreadDates[m_table.data.columns.size()] = problem->second;
            add(dates->second, false);
        } else if (m_dates.absorbed.contains(column)) {
            return;
        } else if (m_cells.isEmpty(column)) {
            // An empty bound is still a bound, and empty flags are to be reported.
            if (promisesNumbers(m_hints[column]) || (tellsFates(m_hints[column]) && !hasBounds()))
                readNumbers(column);
            else if (m_hints[column] != Hint::None)
                m_table.notes << Tr::tr("Column “%1” is empty.").arg(m_cells.title(column));
        } else if (isNumeric(column) && (!isFreeForm(column) || m_cells.holdsOnly(column, isNumber))) {
            readNumbers(column);
        } else if (m_cells.layout().isTemporal[column]) {
            readDurations(column);
        } else {
            readWords(column);
        }
    }

    bool isUnitOfColumnBefore(int column) const {
        if (column == 0 || !isNumeric(column - 1) || !m_cells.title(column).contains("unit", Qt::CaseInsensitive))
            return false;
        const DataSet::Column before = m_table.data.columns.value(m_table.data.columns.size() - 1);
        return before.title == m_cells.title(column - 1) && !before.holdsWords() && !before.holdsDates() &&
               estimation::unitInTitle(before.title).isEmpty();
    }

    void readWords(int column) {
        DataSet::Column words = m_cells.words(column);
        if (isUnitOfColumnBefore(column) && applyUnits(words, m_table.data.columns.last()))
            words.role = estimation::roleChoices().front().key;
        const auto isFlag = [](const QString& word) {
            return estimation::flagWord(word) != estimation::FlagWord::Other;
        };
        const bool areFlags = std::ranges::all_of(words.words, isFlag);
        // A column whose title promises numbers must hold them, unless it plainly never meant to: "time zone".
        const auto hasDigit = [](const QString& word) {
            return std::ranges::any_of(word, [](QChar character) { return character.isDigit(); });
        };
        const bool isSpoilt = std::ranges::any_of(words.words, hasDigit) && m_dates.columns.empty();
        if (promisesNumbers(m_hints[column]) && isSpoilt && !isFreeForm(column))
            readNumbers(column);
        else
            add(words, isNumeric(column) || (areFlags && !hasBounds() && m_hints[column] != Hint::Mode &&
                                             (tellsFates(m_hints[column]) || words.words.first().size() > 1 ||
                                              words.words.contains("f", Qt::CaseInsensitive))));
    }

    /// They stay words where they could be times of day, or are likely to be of no use.
    void readDurations(int column) {
        DataSet::Column lengths = m_cells.words(column);
        const Hint hint = m_hints[column];
        const bool areClocks = std::ranges::all_of(std::as_const(lengths.words),
                                                   [](const QString& word) { return readClock(word).has_value(); });
        const bool areWanted = promisesNumbers(hint) || hint == Hint::Life || hint == Hint::Interval ||
                               hint == Hint::Cumulative || hint == Hint::SurvivorTime || hint == Hint::Entry ||
                               m_cells.columnCount() == 1;
        const bool hasTwoParts = std::ranges::any_of(std::as_const(lengths.words),
                                                     [](const QString& word) { return word.count(u':') == 1; });
        if ((areClocks ? namesLength(lengths.title) : areWanted) && !isFreeForm(column)) {
            if (!convertDurations(lengths))
                failOnDuration(column);
            if (hasTwoParts && estimation::unitInTitle(m_cells.title(column)).isEmpty() &&
                !lengths.title.contains(u':'))
                m_table.notes << Tr::tr("Column “%1” is read as hours and minutes. For minutes and seconds, add "
                                        "“(mm:ss)” to its title.")
                                     .arg(m_cells.title(column));
        }
        add(lengths, false);
    }

    [[noreturn]] void failOnDuration(int column) const {
        int row = 0;
        for (; row + 1 < m_cells.rowCount(); ++row) {
            const QStringView written = m_cells.text(row, column);
            if (!isMissing(written) && !isOpenEnd(written) && written != u"0" && !readDuration(written))
                break;
        }
        throw Error(Tr::tr("“%1” in column “%2” is no duration like the others. Correct it, or remove the row.")
                        .arg(quotable(m_cells.text(row, column)), m_cells.title(column)),
                    m_cells.place(row));
    }

    [[noreturn]] void failOnNumber(int row, int column) const {
        const QStringView written = m_cells.text(row, column);
        const QString cause =
            isNumber(written)     ? Tr::tr("“%1” in column “%2” has another decimal mark than the other numbers. "
                                               "Write them all alike.")
            : isTemporal(written) ? Tr::tr("“%1” in column “%2” is a date, a clock time or a duration among plain "
                                           "numbers. Write them all alike.")
                                  : Tr::tr("“%1” in column “%2” is not a number. Correct it, or remove the row.");
        throw Error(cause.arg(quotable(written), m_cells.title(column)), m_cells.place(row));
    }

    void readNumbers(int column) {
        DataSet::Column numbers{.title = m_cells.title(column)};
        DataSet::Column marks{Tr::tr("Marked as censored"), roleKey(Role::Censored), QList<double>(m_cells.rowCount())};
        numbers.values.reserve(m_cells.rowCount());
        for (int row = 0; row < m_cells.rowCount(); ++row) {
            const QStringView written = m_cells.text(row, column);
            const std::optional<double> value = number(row, column);
            if (!value && !isMissing(written) && (m_dates.columns.empty() || !isOpenEnd(written)))
                failOnNumber(row, column);
            if (withoutCensoringMark(written).size() < written.size())
                marks.values[row] = 1;
            numbers.values << value.value_or(std::nan(""));
        }
        const Role named = estimation::findRole(namedRole(m_options, numbers.title)).value_or(Role::Unused);
        if (!m_options.has(option::columns) && !estimation::isRowTime(named))
            recogniseDateNumbers(numbers);
        add(numbers, true);
        if (marks.values.contains(1))
            add(marks, true);
    }

    TableCells m_cells;
    const Properties& m_options;
    const QString& m_path;
    DecimalMark m_mark;
    std::vector<Hint> m_hints;
    DateColumns m_dates;
    NumberTable m_table;
};

} // namespace

DecimalMark decimalMarkOf(const Properties& options) {
    if (!options.has(option::decimal))
        return DecimalMark::Unknown;
    return options.is(option::decimal, "comma") ? DecimalMark::Comma : DecimalMark::Point;
}

NumberTable tabulate(const Grid& grid, const Properties& options, const QString& path) {
    if (grid.rowCount() != 1 || grid.width(0) < 3 || !grid.unsaved.empty())
        return Tabulator(grid, options, path).run();
    NumberTable table = Tabulator(transposed(grid), options, path).run();
    std::ranges::fill(table.lines, grid.line(0));
    return table;
}

} // namespace nines::data
