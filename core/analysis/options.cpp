#include "core/analysis/options.h"

#include <cmath>

namespace nines {

Expression parseOption(const Field& option, const QString& text) {
    try {
        return Expression::parse(text);
    } catch (Error& error) {
        error.locate({Tr::tr(option.label)});
        throw;
    }
}

double numberOption(const Scope& scope, const Properties& settings, const Field& option) {
    return located({Tr::tr(option.label)}, [&] {
        const double value = scope.number(Expression::parse(settings.text(option)));
        requireRange(value, option.range);
        return value;
    });
}

std::optional<double> optionalNumber(const Scope& scope, const Properties& settings, const Field& option) {
    if (settings.text(option).trimmed().isEmpty())
        return std::nullopt;
    return numberOption(scope, settings, option);
}

std::vector<double> grid(double from, double to, int count, bool logarithmic) {
    std::vector<double> values(count, from);
    for (int i = 1; i < count; ++i)
        values[i] =
            logarithmic ? from * std::pow(to / from, double(i) / (count - 1)) : from + (to - from) * i / (count - 1);
    if (count > 1)
        values.back() = to;
    return values;
}

} // namespace nines
