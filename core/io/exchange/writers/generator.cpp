#include "core/io/exchange/writers/generator.h"

#include "core/drawing/delay_kind.h"
#include "core/model/usage.h"

namespace nines::exchange {

std::shared_ptr<StateSystem> requireStateSystem(const Model& model, const Scope& scope) {
    const std::shared_ptr<System> system = scope.system(model);
    if (StateSystem* states = system->asStates())
        return {system, states};
    throw Error(Tr::tr("This format holds a chain or a net. Choose one of those, or another format."), locate(model));
}

std::shared_ptr<MarkovSystem> requireMarkovSystem(const Model& model, const Scope& scope, QStringList& summary) {
    const std::shared_ptr<StateSystem> system = requireStateSystem(model, scope);
    if (MarkovSystem* chain = system->asChain())
        return {system, chain};
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (field.type != Field::Type::Distribution || delayKindOf(properties.text(field)) == DelayKind::Exponential)
            return;
        const Expression delay = Expression::parse(properties.text(field));
        if (delay.name() != u"erlang" && !usesMarking(delay) && !scope.distribution(delay).phases())
            throw Error(Tr::tr("This format holds only exponential and Erlang times, and “%1” is neither. PNML and DOT "
                               "hold any distribution of a chain or a net.")
                            .arg(delay.text()),
                        locateElement(model, element));
    });
    summary << Tr::tr(
        "Each phase of an Erlang delay is written as a state of its own, with numbers for the parameters.");
    return {system, &system->inPhases(scope.job())};
}

std::vector<GeneratorRow> rowsOf(const markov::Chain& chain, const Job& job) {
    constexpr std::size_t bytesPerArc = 128; // with its text
    job.requireMemoryForResults(bytesPerArc * (chain.graph().arcCount() + chain.size()),
                                Tr::tr("the list of transitions"));
    std::vector<GeneratorRow> rows(chain.size());
    chain.forEachArc([&](markov::State from, markov::State to, double rate) {
        GeneratorRow& row = rows[from];
        if (row.empty() || row.back().first != to)
            row.emplace_back(to, 0);
        row.back().second += rate;
    });
    return rows;
}

} // namespace nines::exchange
