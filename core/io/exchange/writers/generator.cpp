#include "core/io/exchange/writers/generator.h"

#include "core/model/notation.h"

namespace nines::exchange {

std::shared_ptr<MarkovSystem> requireMarkovSystem(const Model& model, const Scope& scope) {
    const std::shared_ptr<System> system = scope.system(model);
    if (MarkovSystem* chain = system->asChain())
        return {system, chain};
    throw Error(Tr::tr("This format holds a chain or a net. Choose one of those, or another format."), locate(model));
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
