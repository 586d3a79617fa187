#include "tests/core/simulation/simulated.h"

namespace nines::test {

Outcome analyse(const Project& project, const QString& kind, const Bindings& settings, const Job& job,
                const std::function<void(const Outcome&)>& publish) {
    const Analysis& analysis = *findAnalysis(kind);
    Properties properties;
    for (const Binding& setting : settings) {
        const Field& field = *findField(analysis.options, setting.name);
        properties.set(field, field.isList() ? Properties::Value(setting.expression.split("; ")) : setting.expression);
    }
    return runAnalysis(analysis, {project, properties, job, publish});
}

Estimate simulated(const Project& project, const QString& measure, const Bindings& settings) {
    return analyse(project, "simulate", Bindings{{"measure", measure}} + settings).results.at(0).estimate;
}

double resultOf(const Outcome& outcome, const QString& name) {
    const auto found = std::ranges::find(outcome.results, name, &Result::name);
    if (found == outcome.results.end())
        throw Error("no result " + name);
    return found->estimate.value;
}

} // namespace nines::test
