#include "tests/core/partial/pools.h"

#include <cmath>
#include <unordered_map>

namespace nines::test {

using partial::Word;

int Pools::failed(Word state) {
    return int((state << 8) * 0x0101010101010101 >> 56); // the sum of the seven lower bytes
}

void Pools::addStart(partial::Steps& steps) {
    const Word perfect = 0;
    steps.add(&perfect, 1, 1);
}

void Pools::addSteps(const Word* state, partial::Steps& steps) {
    const auto add = [&](Word target, double rate) {
        if (rate > 0)
            steps.add(&target, 1, rate);
    };
    constexpr Word struck = Word(1) << 56;
    const int total = failed(*state);
    const double stress = std::pow(strain, total);
    const double pace = total > crew ? crew / total : 1;
    Word ruin = *state & struck;
    for (std::size_t pool = 0; pool < pools.size(); ++pool) {
        const Word one = Word(1) << 8 * pool;
        const int down = failedIn(*state, pool);
        const auto [units, failure, repair] = pools[pool];
        add(*state + one, (units - down) * failure * stress);
        add(*state - one, down * repair * pace);
        ruin += one * Word(units);
    }
    add(ruin, commonCause);
    add(*state ^ struck, isStruck(*state) ? recovery : total >= disasterFrom ? disaster : 0);
}

WholeChain::WholeChain(partial::Generator& generator) {
    partial::Steps steps;
    generator.addStart(steps);
    states = steps.targets;
    std::unordered_map<Word, markov::State> numbers{{states.front(), 0}};
    markov::ChainBuilder builder;
    for (markov::State from = 0; from < states.size(); ++from) {
        steps.clear();
        generator.addSteps(&states[from], steps);
        for (std::size_t step = 0; step < steps.rates.size(); ++step) {
            const auto [entry, isNew] = numbers.try_emplace(steps.targets[step], markov::State(states.size()));
            if (isNew)
                states.push_back(entry->first);
            builder.add(from, entry->second, steps.rates[step]);
        }
    }
    process.chain = builder.build(markov::State(states.size()));
}

markov::StateSet WholeChain::where(const partial::Condition& condition) const {
    markov::StateSet set;
    for (const Word& state : states)
        set.push_back(condition(&state));
    return set;
}

} // namespace nines::test
