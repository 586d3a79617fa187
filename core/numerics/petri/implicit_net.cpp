#include "core/numerics/petri/implicit_net.h"

#include "core/numerics/petri/reads.h"
#include "core/numerics/petri/stepper.h"

#include <algorithm>

namespace nines::petri {

struct ImplicitNet::Shared {
    Net net;
    Marking largest;
    int widenings;
    RateTerms terms{net};
    std::optional<Packing> packing;
    Job job{}; ///< for steppers, which outlast the job that asks; its solver makes the checkpoints
    partial::Steps start;
};

class ImplicitNet::NetGenerator final : public partial::Generator {
public:
    explicit NetGenerator(const std::shared_ptr<Shared>& shared)
        : m_shared(shared), m_stepper(shared->net, *shared->packing, shared->terms, false, shared->job) {}

    std::size_t wordCount() const override { return m_shared->packing->wordCount(); }

    void addStart(partial::Steps& steps) override {
        const partial::Steps& start = m_shared->start;
        steps.targets.insert(steps.targets.end(), start.targets.begin(), start.targets.end());
        steps.rates.insert(steps.rates.end(), start.rates.begin(), start.rates.end());
    }

    void addSteps(const Word* state, partial::Steps& steps) override {
        m_stepper.forEachStep(state, [&, words = wordCount()](const Word* target, Term rate) {
            steps.add(target, words, m_stepper.valueOf(rate));
        });
    }

    std::unique_ptr<Generator> clone() const override { return std::make_unique<NetGenerator>(m_shared); }

private:
    std::shared_ptr<Shared> m_shared;
    Stepper m_stepper;
};

class ImplicitNet::ImmediateRate {
public:
    ImmediateRate(std::shared_ptr<Shared> shared, int transition)
        : m_shared(std::move(shared)), m_transition(transition) {}
    ImmediateRate(const ImmediateRate& other) : ImmediateRate(other.m_shared, other.m_transition) {}
    ImmediateRate& operator=(const ImmediateRate&) = delete;

    double operator()(const Word* state) {
        if (!m_stepper)
            m_stepper.emplace(m_shared->net, *m_shared->packing, m_shared->terms, true, m_shared->job);
        double total = 0;
        m_stepper->forEachFiring(state, [&](int /*timed*/, Term rate, const Word*, const Resolution* resolution) {
            if (!resolution)
                return;
            for (const Resolution::Firings& firings : resolution->firings) {
                if (firings.transition == m_transition)
                    total += m_stepper->valueOf(rate) * m_stepper->valueOf(firings.mean);
            }
        });
        return total;
    }

private:
    std::shared_ptr<Shared> m_shared;
    int m_transition;
    std::optional<Stepper> m_stepper;
};

ImplicitNet::ImplicitNet(const Net& net, const Job& job) : ImplicitNet(net, net.initialMarking(), 0, job) {}

ImplicitNet::ImplicitNet(const Net& net, Marking largest, int widenings, const Job& job)
    : m_shared(new Shared{.net = net, .largest = std::move(largest), .widenings = widenings}) {
    Shared& shared = *m_shared;
    const std::vector<Opening> openings = openingsOf(shared.net, shared.terms, job);
    for (const Opening& opening : openings)
        std::ranges::transform(shared.largest, opening.marking, shared.largest.begin(), std::ranges::max);
    const Packing& packing = shared.packing.emplace(shared.largest);
    std::vector<Word> packed(packing.wordCount());
    for (const Opening& opening : openings) {
        packing.pack(opening.marking, packed.data());
        shared.start.add(packed.data(), packed.size(), shared.terms.value(opening.probability));
    }
}

ImplicitNet ImplicitNet::widened(const PackingOverflow& overflow, const Job& job) const {
    const Net& net = m_shared->net;
    if (overflow.tokens > mostTokens)
        net.throwTooManyTokens(overflow.place);
    // To begin again is dear, so the place gets room to spare, and after some such times all places do.
    constexpr int margin = 8;
    constexpr int mostSingleWidenings = 10;
    const auto room =
        int(std::clamp<std::int64_t>(margin * overflow.tokens - 1, std::ranges::max(net.initialMarking()), mostTokens));
    Marking largest = m_shared->largest;
    for (std::size_t place = 0; place < largest.size(); ++place) {
        if (int(place) == overflow.place || m_shared->widenings >= mostSingleWidenings)
            largest[place] = std::max(largest[place], room);
    }
    return {net, std::move(largest), m_shared->widenings + 1, job};
}

std::unique_ptr<partial::Generator> ImplicitNet::generator() const {
    return std::make_unique<NetGenerator>(m_shared);
}

partial::Reward ImplicitNet::reward(const Reward& reward) const {
    return [shared = m_shared, reward, places = Reads(m_shared->net.structure()).addFormula(reward.formula).places(),
            marking = Marking()](const Word* state) mutable {
        marking.resize(shared->largest.size());
        for (const int place : places)
            marking[std::size_t(place)] = shared->packing->tokens(state, place);
        return shared->net.evaluate(reward, marking);
    };
}

partial::Reward ImplicitNet::firingRate(int transition) const {
    if (m_shared->net.transition(transition).isImmediate)
        return ImmediateRate(m_shared, transition);
    return reward({Formula::rateOf(transition), {}});
}

partial::Reward ImplicitNet::tokens(int place) const {
    return [shared = m_shared, place](const Word* state) { return double(shared->packing->tokens(state, place)); };
}

std::function<QString(const Word*)> ImplicitNet::markingNamer() const {
    return [shared = m_shared](const Word* state) {
        Marking marking;
        shared->packing->unpack(state, marking);
        return markingText(shared->net.structure(), marking);
    };
}

} // namespace nines::petri
