#include "tests/core/design/run.h"

namespace nines::test {

Outcome run(const Project& project, const QString& kind, const Bindings& options) {
    const Analysis& analysis = *findAnalysis(kind);
    Properties settings;
    for (const auto& [key, text] : options) {
        const Field& field = *findField(analysis.options, key);
        if (field.isBindings())
            settings.set(field, settings.bindings(field) + Bindings{{text.section('=', 0, 0), text.section('=', 1)}});
        else
            settings.set(field, field.isList() ? Properties::Value(settings.list(field) << text) : text);
    }
    return runAnalysis(analysis, {project, settings, Job()});
}

double result(const Outcome& outcome, const QString& name) {
    if (const auto found = std::ranges::find(outcome.results, name, &Result::name); found != outcome.results.end())
        return found->estimate.value;
    throw Error("no result " + name);
}

double number(const Table& table, std::size_t row, std::size_t column) {
    const Cell& cell = table.rows.at(row).cells.at(column);
    const auto* probability = std::get_if<Probability>(&cell);
    return probability ? probability->value : std::get<double>(cell);
}

} // namespace nines::test
