#include "core/analysis/report/repetition.h"

#include "core/presentation/cells.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

/// The values that a written number may have been rounded from.
struct Stated {
    double value;
    double tolerance;
    bool isPrecise; ///< it has too many digits to agree with another number by chance
};

std::vector<Stated> numbersIn(const QList<Label>& findings) {
    static const QRegularExpression number(R"((?<![\w.])(-?\d+)(?:\.(\d+))?(?:e(-?\d+))?(?!\w))");
    static const QRegularExpression insignificant(R"(^[-0]*)");
    std::vector<Stated> numbers;
    for (const Label& finding : findings) {
        for (const QRegularExpressionMatch& match : number.globalMatch(finding.plain())) {
            const double lastPlace = std::pow(10.0, match.captured(3).toInt() - int(match.capturedLength(2)));
            const qsizetype digits = match.captured(1).append(match.captured(2)).remove(insignificant).size();
            numbers.push_back({match.captured().toDouble(), 0.501 * lastPlace, digits >= 4});
        }
    }
    return numbers;
}

double valueOfCell(const Cell& cell) {
    const auto* probability = std::get_if<Probability>(&cell);
    return probability ? probability->value : isNumber(cell) ? std::get<double>(cell) : NAN;
}

bool isStated(double value, const std::vector<Stated>& numbers) {
    return std::ranges::any_of(numbers, [&](const Stated& stated) {
        return stated.isPrecise && std::abs(stated.value - value) <= stated.tolerance;
    });
}

const Table* printedForm(const Table& table) {
    return table.brief ? table.brief.get() : table.isGrid ? nullptr : &table;
}

/// The numbers in the tables of an outcome.
class Tabulated {
public:
    explicit Tabulated(const Outcome& outcome) {
        for (const Table& table : outcome.tables) {
            if (const Table* printed = printedForm(table))
                add(*printed);
        }
        std::ranges::sort(m_cells);
    }

    /// A whole number must stand under its own name, because two counts are often the same by chance.
    bool holds(const Result& result) const {
        const double value = result.estimate.value;
        const double slack = 1e-12 * std::abs(value);
        const QString name = titleOf(result).plain();
        const auto first = std::ranges::lower_bound(m_cells, value - slack, {}, &std::pair<double, QString>::first);
        for (auto cell = first; cell != m_cells.end() && cell->first <= value + slack; ++cell) {
            if (value != std::floor(value) || name.contains(cell->second))
                return true;
        }
        return false;
    }

private:
    void add(const Table& table) {
        for (const Table::Row& row : table.rows) {
            const auto* name = std::get_if<Label>(&cellAt(row, 0));
            for (std::size_t column = 0; column < table.columns.size(); ++column) {
                if (const double value = valueOfCell(cellAt(row, column)); std::isfinite(value))
                    m_cells.emplace_back(value, (name ? *name : table.columns[column].title).plain());
            }
        }
    }

    std::vector<std::pair<double, QString>> m_cells; ///< each with the name of its row, or else of its column
};

} // namespace

std::vector<Result> resultsNotYetGiven(const Outcome& outcome) {
    const std::vector<Stated> stated = numbersIn(outcome.findings);
    const Tabulated tabulated(outcome);
    std::vector<Result> results = outcome.results;
    std::erase_if(results, [&](const Result& result) {
        return result.isInWords || isStated(result.estimate.value, stated) || tabulated.holds(result);
    });
    return results;
}

bool onlyRepeats(const Table& table, const Outcome& outcome) {
    const Table* printed = printedForm(table);
    if (!printed || printed->rows.size() != 1)
        return false;
    const std::vector<Cell>& cells = printed->rows.front().cells;
    const auto isTheSame = [&](const Table::Row& row) {
        return std::ranges::equal(row.cells, cells, {}, exactCellText, exactCellText);
    };
    const bool isInAnother = std::ranges::any_of(outcome.tables, [&](const Table& other) {
        const Table* longer = printedForm(other);
        return longer && longer->rows.size() > 1 && std::ranges::any_of(longer->rows, isTheSame);
    });
    const std::vector<Stated> stated = numbersIn(outcome.findings);
    return isInAnother || std::ranges::all_of(cells, [&](const Cell& cell) {
               if (isNumber(cell))
                   return isStated(valueOfCell(cell), stated);
               return std::ranges::any_of(outcome.findings,
                                          [&](const Label& text) { return text.plain().contains(cellText(cell, 0)); });
           });
}

} // namespace nines
