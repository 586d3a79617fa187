#include "core/analysis/options.h"

#include "core/analysis/analysis.h"

#include <cmath>

namespace nines {

Expression parseOption(const Field& option, const QString& text) {
    return located({Tr::tr(option.label)}, [&] { return Expression::parse(text); });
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

double confidenceLevel(const Scope& scope, const Properties& settings) {
    const double level = numberOption(scope, settings, option::confidence);
    if (level == 0 || level == 1)
        throw Error(Tr::tr("It must lie between 0 and 1, such as 0.95."), {Tr::tr(option::confidence.label)});
    return level;
}

std::optional<Properties> suggestModel(const Project& project, Id item) {
    const Model* model = find(project.models, item);
    return model ? std::optional(Properties().set(option::model, model->name)) : std::nullopt;
}

std::optional<Properties> suggestModelOf(bool Traits::* trait, const Project& project, Id item) {
    const Model* model = find(project.models, item);
    return model && traitsOf(*model).*trait ? suggestModel(project, item) : std::nullopt;
}

double roundedUp(double value, std::initializer_list<double> factors) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double factor : factors) {
        if (factor * decade >= value)
            return factor * decade;
    }
    return 10 * decade;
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
