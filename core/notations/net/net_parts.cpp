#include "core/notations/net/net_parts.h"

#include "core/support/contract.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>

namespace nines::net {
namespace {

partial::Condition truthOf(partial::Reward reward) {
    return [reward = std::move(reward)](const partial::Word* state) { return reward(state) != 0; };
}

bool isAmong(Measure measure, std::initializer_list<Measure> measures) {
    return std::ranges::find(measures, measure) != measures.end();
}

} // namespace

NetParts::NetParts(const BoundNet& net, petri::ImplicitNet chain)
    : m_net(net), m_chain(std::move(chain)), m_measures(m_chain.generator()) {}

bool NetParts::canAnswer(const Query& query, const BoundNet& net, bool hasUpCondition) {
    using enum Measure;
    const bool hasTime = query.time.value_or(infinity) < infinity;
    if (query.part != noId)
        return false;
    if (isAmong(query.measure, {Unavailability, IntervalUnavailability, Frequency, Mttf}))
        return hasUpCondition;
    if (isAmong(query.measure, {Unreliability, Hazard}))
        return hasUpCondition && hasTime;
    if (query.measure == Firings) // an immediate transition may also fire before the first state
        return hasTime && !net.net().transition(net.transitionNamed(query.subject.name())).isImmediate;
    return isAmong(query.measure, {Probability, Reward, Throughput}) ||
           (hasTime && isAmong(query.measure, {EverVisited, Accumulated}));
}

partial::Condition NetParts::is(bool up) const {
    return [up, truth = m_chain.reward(m_net.upCondition()), nameOf = m_chain.markingNamer(),
            location = m_net.net().structure().location](const partial::Word* state) {
        const double value = truth(state);
        if (std::isnan(value))
            throw Error(Tr::tr("The up condition is not a number in the marking %1.").arg(nameOf(state)), location);
        return (value != 0) == up;
    };
}

partial::Reward NetParts::rewardOf(const Expression& subject, const Scope& scope) const {
    return [reward = m_chain.reward(m_net.reward(subject, scope)), nameOf = m_chain.markingNamer(),
            text = subject.text()](const partial::Word* state) {
        const double value = reward(state);
        if (!std::isfinite(value)) {
            throw Error(Tr::tr("“%1” is %2 in the state %3, but it must be a finite number in every state.")
                            .arg(text, roundedText(value), nameOf(state)));
        }
        return value;
    };
}

partial::Passage& NetParts::life() {
    if (!m_life)
        m_life.emplace(m_chain.generator(), is(false));
    return *m_life;
}

Estimate NetParts::answer(const Query& query, const Scope& scope) {
    using enum Measure;
    const Job& job = scope.job();
    const double time = query.time.value_or(infinity);
    if (query.measure == Unavailability)
        return m_measures.probability(is(false), time, job);
    if (query.measure == IntervalUnavailability)
        return m_measures.shareOfTime(is(false), time, job);
    if (query.measure == Frequency)
        return flow(true, false, time, job);
    if (query.measure == Mttf)
        return life().mean(job);
    if (query.measure == Unreliability)
        return life().endedBy(time, job);
    if (query.measure == Hazard)
        return life().hazard(time, job);

    const partial::Reward reward = isAmong(query.measure, {Throughput, Firings})
                                       ? m_chain.firingRate(m_net.transitionNamed(query.subject.name()))
                                       : rewardOf(query.subject, scope);
    if (query.measure == Probability)
        return m_measures.probability(truthOf(reward), time, job);
    if (query.measure == EverVisited)
        return partial::Passage(m_chain.generator(), truthOf(reward)).endedBy(time, job);
    if (isAmong(query.measure, {Accumulated, Firings}))
        return m_measures.accumulated(reward, time, job);
    NINES_INVARIANT(isAmong(query.measure, {Reward, Throughput}));
    return m_measures.reward(reward, time, job);
}

Estimate NetParts::solve(const Query& query, const Scope& scope) {
    Question question{query.measure, query.time, {}, {}, scope.job().precision()};
    if (query.subject) {
        question.subject = query.subject.text();
        if (!isAmong(query.measure, {Measure::Throughput, Measure::Firings}))
            question.inputs = m_net.reward(query.subject, scope).inputs;
    }
    const auto known = std::ranges::find(m_answers, question, &std::pair<Question, Estimate>::first);
    if (known != m_answers.end())
        return known->second;
    Estimate estimate = answer(query, scope);
    constexpr std::size_t mostAnswers = 16;
    if (m_answers.size() == mostAnswers)
        m_answers.erase(m_answers.begin());
    return m_answers.emplace_back(std::move(question), std::move(estimate)).second;
}

Estimate NetParts::flow(bool fromUp, bool toUp, double time, const Job& job) {
    return m_measures.flow(is(fromUp), is(toUp), time, job);
}

std::vector<Estimate> NetParts::activity(double time, const Job& job) {
    std::vector<partial::Reward> rewards;
    for (int place = 0; place < int(m_net.net().places().size()); ++place)
        rewards.push_back(m_chain.tokens(place));
    for (int transition = 0; time == infinity && transition < int(m_net.net().transitions().size()); ++transition)
        rewards.push_back(m_chain.firingRate(transition));
    return m_measures.rewards(rewards, time, job);
}

std::size_t NetParts::footprint() const {
    return m_measures.footprint() + (m_life ? m_life->footprint() : 0);
}

} // namespace nines::net
