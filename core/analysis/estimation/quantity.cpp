#include "core/analysis/estimation/quantity.h"

#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <algorithm>
#include <cmath>

namespace nines::estimation {

Estimated estimate(const Quantity& quantity, const Maximum& maximum, double level) {
    const double value = quantity.at(maximum.point);
    Estimated row{.quantity = quantity, .value = value};
    if (!std::isfinite(value))
        return row;
    row.error = maximum.numericalError(quantity.at) + 4 * roundoff * std::abs(value);
    const double spread = maximum.standardError(quantity.at);
    if (!std::isfinite(spread) || spread == 0)
        return row;
    row.standardError = spread;
    switch (quantity.domain) {
    case Quantity::Domain::Real:
        row.interval = waldInterval(value, spread, level);
        row.intervalMethod = Tr::tr("Wald");
        break;
    case Quantity::Domain::Positive:
        if (value > 0) {
            const auto [lower, upper] = logWaldInterval(value + quantity.spent, spread, level);
            row.interval = Interval{std::max(lower - quantity.spent, 0.0), upper - quantity.spent};
            row.intervalMethod = Tr::tr("Wald, log scale");
        }
        break;
    case Quantity::Domain::Probability:
        if (value > 0 && value < 1) {
            row.interval = logLogInterval(value, spread, level);
            row.intervalMethod = Tr::tr("Wald, log-log scale");
        }
        break;
    }
    return row;
}

Table estimateTable(const Label& title, const std::vector<Estimated>& rows, double level) {
    constexpr int roughDigits = 4;
    constexpr double mostDigits = 10;
    // Enough to reach the second digit of every standard error, so that no bound looks like its estimate.
    int digits = roughDigits;
    for (const Estimated& row : rows) {
        if (const double ratio = std::abs(row.value.value_or(0)) / row.standardError.value_or(infinity); ratio > 1)
            digits = std::max(digits, int(std::min(std::log10(ratio) + 3, mostDigits)));
    }
    const auto numbers = [](const Label& heading, int shown) {
        return Table::Column{.title = heading, .digits = shown, .isMixed = true};
    };
    Table table{.title = title,
                .columns = {{Tr::tr("Quantity")},
                            numbers(Tr::tr("Estimate"), digits),
                            numbers(Tr::tr("Standard error"), roughDigits),
                            numbers(Tr::tr("Lower %1").arg(percentText(level, QChar::Nbsp)), digits),
                            numbers(Tr::tr("Upper %1").arg(percentText(level, QChar::Nbsp)), digits),
                            {Tr::tr("Unit")},
                            {Tr::tr("Interval")}}};
    const auto cell = [](const std::optional<double>& value) { return value ? Cell(*value) : Cell(); };
    for (const Estimated& row : rows) {
        table.add({row.quantity.title, cell(row.value), cell(row.standardError),
                   row.interval ? Cell(row.interval->lower) : Cell(), row.interval ? Cell(row.interval->upper) : Cell(),
                   Label(row.quantity.unit), Label(row.intervalMethod)});
    }
    table.caption =
        Label::format(Tr::tr("%1: what the data say of each quantity. With %2 confidence, its true value lies "
                             "between the lower and the upper bound."),
                      {title, percentText(level, QChar::Nbsp)});
    return table;
}

Result resultOf(const Estimated& estimated, const QString& method, double size) {
    return {.name = estimated.quantity.name,
            .estimate = {.value = estimated.value.value(),
                         .error = estimated.error,
                         .errorKind = ErrorKind::Estimate,
                         .method = method,
                         .size = qint64(size)},
            .title = estimated.quantity.title,
            .unit = estimated.quantity.unit};
}

Result logLikelihoodResult(double logLikelihood, const QString& method, double size) {
    constexpr double roundings = 64;
    return resultOf({.quantity = {.name = "loglik", .title = Tr::tr("Log-likelihood")},
                     .value = logLikelihood,
                     .error = roundings * roundoff * std::abs(logLikelihood)},
                    method, size);
}

std::vector<Fitted::Value> fittedValues(const std::vector<Quantity>& quantities, const Maximum& maximum) {
    std::vector<Fitted::Value> values;
    for (const Quantity& quantity : quantities) {
        const double value = quantity.at(maximum.point);
        values.push_back({quantity.name, value, std::isfinite(value) ? maximum.standardError(quantity.at) : 0});
    }
    return values;
}

} // namespace nines::estimation
