#include "core/numerics/petri/survey.h"

#include "core/numerics/petri/vanishing.h"

namespace nines::petri {

Survey surveyOf(const Net& net, const StateSpace& states, const markov::Process& process, const Job& job) {
    Survey survey{.fewestTokens = Marking(net.places().size(), mostTokens),
                  .mostTokens = Marking(net.places().size(), 0),
                  .liveness = std::vector(net.transitions().size(), Liveness::Dead)};
    Marking marking;
    for (markov::State state = 0; state < states.size(); ++state) {
        job.checkpoint();
        states.unpack(state, marking);
        std::ranges::transform(survey.fewestTokens, marking, survey.fewestTokens.begin(), std::ranges::min);
        std::ranges::transform(survey.mostTokens, marking, survey.mostTokens.begin(), std::ranges::max);
    }

    RateTerms terms(net);
    for (const Resolution::Firings& atStart : resolveVanishing(net, net.initialMarking(), terms, true, job).firings)
        survey.liveness[std::size_t(atStart.transition)] = Liveness::Mortal;

    // A transition is live if it fires in every closed class, since the net ends in one of them.
    const markov::Classes& classes = process.chain.graph().classes(job);
    std::vector<markov::StateSet> firesInClass(net.transitions().size(), markov::StateSet(classes.count));
    markov::StateSet canFire(states.size());
    const auto noteFiring = [&](markov::State state, int transition, double /*rate*/) {
        canFire[state] = true;
        survey.liveness[std::size_t(transition)] = Liveness::Mortal;
        if (const markov::State closed = classes.isIrreducible() ? 0 : classes.of[state]; closed != markov::noState)
            firesInClass[std::size_t(transition)][closed] = true;
    };
    states.forEachFiring(net, noteFiring, job);

    for (std::size_t transition = 0; transition < firesInClass.size(); ++transition) {
        if (firesInClass[transition] == markov::StateSet(classes.count, true))
            survey.liveness[transition] = Liveness::Live;
    }
    for (markov::State state = 0; state < states.size(); ++state) {
        if (!canFire[state])
            survey.deadlocks.push_back(state);
    }
    return survey;
}

} // namespace nines::petri
