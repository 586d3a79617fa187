#include "core/numerics/simulation/excursion.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {
namespace {

/// A favoured event may leave an excursion able to gather as little as the inverse of this, over the mean.
constexpr double leverageMargin = 10;

} // namespace

Excursion::Excursion(const Question& question, const Home& home, Engine& engine, const Bias* bias)
    : m_question(question), m_home(home), m_engine(engine), m_bias(bias), m_weighted(engine, question.time),
      m_unweighted(engine, question.time), m_startedDown(engine.value() != 0), m_weight(engine.takeTiltWeight()),
      m_firstWeight(m_weight) {}

Total Excursion::gainedTotal(const Question& question) {
    if (question.endsWhenDown())
        return Total::Failures;
    const bool isAbove = question.numerator != Total::Time && question.numerator != Total::UpTime;
    return isAbove ? question.numerator : question.denominator;
}

double Excursion::gain() const {
    if (m_question.kind == Question::Kind::ValueAt)
        return m_isAtHorizon ? m_weight * m_engine.value() : 0;
    return m_question.endsWhenDown() && m_startedDown ? m_firstWeight : m_weighted[gainedTotal(m_question)];
}

bool Excursion::isOver() const {
    const bool isAbsorbed =
        m_question.kind == Question::Kind::SumUpTo && m_question.time == infinity && m_engine.hasHalted();
    return m_isHome || m_isAtHorizon || isAbsorbed || (m_question.endsWhenDown() && m_engine.value() != 0);
}

bool Excursion::isWorthBiasing() const {
    constexpr double negligible = 1e-6;
    return m_bias && m_weight * m_bias->leverage > negligible;
}

void Excursion::run(Credit* credit) {
    constexpr int longestCycle = 1'000'000;
    m_keepsFavours = credit != nullptr;
    for (; !isOver(); ++m_steps) {
        // Among exponential clocks alone, how long a state lasts does not depend on which of them ends it.
        const bool isUntimed = m_question.horizon() == infinity && m_engine.agenda().earliestTime() == infinity;
        const double before = m_weight;
        if (m_engine.value() != 0 || !isWorthBiasing())
            m_engine.setTilt({});
        m_isAtHorizon = !(isWorthBiasing() ? biasedStep() : m_engine.step(m_question.horizon()));
        weigh(m_engine.takeTiltWeight());
        countFavours(m_engine.takeFavouredChoices());
        m_weighted.note(isUntimed ? before : m_weight, m_weight);
        m_unweighted.note();
        if (m_question.isLongRun() && (m_isAtHorizon || m_steps > longestCycle))
            throw Error(Tr::tr("The model does not always come back to its initial state, which importance sampling "
                               "needs. Choose plain simulation."));
        m_isHome = !m_isAtHorizon && m_home.holds(m_engine, m_state);
    }
    m_engine.setTilt({});
    if (credit)
        give(*credit);
}

void Excursion::countFavours(int count) {
    constexpr int many = 5;
    m_favourCount += count;
    if (m_favourCount >= many && !m_nearGain)
        m_nearGain = m_weighted[gainedTotal(m_question)];
}

double Excursion::farGain() const {
    const bool isGathered = !m_question.endsWhenDown() && m_question.kind != Question::Kind::ValueAt;
    return m_nearGain ? std::abs(gain() - (isGathered ? *m_nearGain : 0)) : 0;
}

void Excursion::weigh(double ratio) {
    m_weight *= ratio;
    m_excess = std::max(1.0, m_excess * ratio);
}

/// The options are each exponential clock's ringing before the next set time, and that none does.
bool Excursion::biasedStep() {
    const Agenda& agenda = m_engine.agenda();
    const double horizon = m_question.horizon();
    const double total = agenda.totalRate();
    const double span = std::min(agenda.earliestTime(), horizon) - m_engine.now();
    if (total == 0 || span == 0) {
        tiltChoices();
        return m_engine.stepToSetTime(horizon);
    }
    m_engine.addWork(1 + agenda.size() / 8);

    const double anyRings = -std::expm1(-total * span);
    const double noneRings = std::exp(-total * span);
    const bool hasSetTime = agenda.earliestTime() < infinity && agenda.earliestTime() <= horizon;
    const double bias = biasAt(total + (hasSetTime ? 1 / span : 0));
    // Reaching the horizon while up adds nothing to the estimate, so it is never chosen.
    const double waiting = hasSetTime ? std::max(noneRings, bias / 10) : m_engine.value() != 0 ? noneRings : 0;
    const double sum = waiting + raiseChances(anyRings, bias);

    double point = m_engine.random().uniform() * sum - waiting;
    int chosen = -1;
    for (int clock = 0; clock < agenda.size() && point >= 0; ++clock) {
        chosen = m_raised[clock] > 0 ? clock : chosen;
        point -= m_raised[clock];
    }
    if (chosen < 0) {
        weigh(sum * noneRings / waiting);
        tiltChoices();
        return m_engine.stepToSetTime(horizon);
    }
    const double ratio = sum * anyRings * agenda.rate(chosen) / total / m_raised[chosen];
    weigh(ratio);
    if (ratio < 1 || m_shares[chosen] >= m_evenShare / 2)
        m_pace = 0;
    if (ratio < 1 || m_steps == 0) {
        const bool isOnTheWayDown = !m_startedDown && m_unweighted[Total::Failures] == 0;
        countFavours(1);
        if (m_keepsFavours)
            m_favours.push_back({chosen, gain(), isOnTheWayDown});
    }
    const double delay = std::min(span, drawDelay(total, span, anyRings));
    tiltChoices();
    m_engine.ring(chosen, m_engine.now() + delay);
    return true;
}

/// Raises every unlikely clock to its share of the bias, or as far as pays; the shares of those for which it does not
/// pay go to the others. Returns the sum of the chances.
double Excursion::raiseChances(double anyRings, double bias) {
    constexpr double leastPart = 0.02;
    const Agenda& agenda = m_engine.agenda();
    const double mostBoost = leverageMargin * m_weight * m_bias->leverage;
    shareOutBias();
    m_raised.resize(agenda.size());
    for (int clock = 0; clock < agenda.size(); ++clock)
        m_raised[clock] = anyRings * agenda.rate(clock) / agenda.totalRate();
    const double highest = std::max(std::ranges::max(m_raised), 1 - anyRings);
    const auto isUnlikely = [&](double chance) { return chance > 0 && chance < 0.9 * highest; };
    const auto pays = [&](double chance) { return chance * mostBoost > leastPart; };
    double paying = 0;
    for (int clock = 0; clock < agenda.size(); ++clock)
        paying += isUnlikely(m_raised[clock]) && pays(m_raised[clock]) ? m_shares[clock] : 0;
    // In a long outage the only unlikely event may be its end, which has to keep to its own small share.
    if (m_engine.value() != 0)
        paying = m_bias->farPromise.empty() ? m_bias->strength : 1;

    for (int clock = 0; clock < agenda.size(); ++clock) {
        const double chance = m_raised[clock];
        double full = bias * m_shares[clock];
        // In a walk up and down, the best bias swaps the odds of the two directions, and more than that does harm.
        if (isUnlikely(chance) && pays(chance))
            full = std::max(full, std::min(m_bias->strength * full / paying, highest * highest / chance));
        if (chance > 0)
            m_raised[clock] = std::max(chance, std::clamp(chance * mostBoost, leastPart * full, full));
    }
    return std::accumulate(m_raised.begin(), m_raised.end(), 0.0);
}

/// Every likely event under the bias raises the likelihood ratio. So the bias fades as that climbs, and is slight
/// during a brief detour, such as the quick repair of a part that has no bearing on the failure.
double Excursion::biasAt(double pace) {
    constexpr double least = 0.02;
    constexpr double fading = -0.75;
    m_pace = m_pace > 0 ? m_pace : pace;
    return std::clamp(m_pace / pace, least, 1.0) * std::pow(m_excess, fading);
}

/// Among the running clocks: mostly by the model's own guidance, and partly without it in case it misleads.
void Excursion::shareOutBias() {
    constexpr double guidedPart = 0.75;
    const Agenda& agenda = m_engine.agenda();
    // On a long way down, a clock that only leads to a near failure must not take its toll at every step.
    constexpr double nearSteps = 2;
    const double nearPart = std::pow(nearSteps / std::max(nearSteps, double(m_steps)), 1.5);
    const bool isOutage = m_engine.value() != 0 && !m_bias->downPromise.empty();
    m_shares = isOutage ? m_bias->downPromise : m_bias->promise;
    for (int clock = 0; clock < agenda.size(); ++clock) {
        if (!m_bias->farPromise.empty())
            m_shares[clock] = std::lerp(m_bias->farPromise[clock], m_shares[clock], nearPart);
        m_shares[clock] *= agenda.rate(clock) > 0 ? 1 : 0;
    }
    m_evenShare = 1.0 / double(agenda.size() - std::ranges::count(m_shares, 0));
    if (isOutage)
        return;
    m_guided = m_shares;
    m_engine.actor().guide(m_guided);
    const double total = std::accumulate(m_shares.begin(), m_shares.end(), 0.0);
    const double guided = std::accumulate(m_guided.begin(), m_guided.end(), 0.0);
    for (int clock = 0; clock < agenda.size(); ++clock) {
        const double even = m_shares[clock] / total;
        m_shares[clock] = guided > 0 ? std::lerp(even, m_guided[clock] / guided, guidedPart) : even;
    }
}

/// Favours the unlikely outcomes of the choices that the next event brings: weights, switch-overs and dependencies.
void Excursion::tiltChoices() {
    const double odds = 0.45 * std::min(m_bias->strength, 10.0);
    Engine::Tilt tilt = m_engine.tilt();
    tilt.choiceFloor = odds / (odds + m_excess);
    tilt.mostBoost = leverageMargin * m_weight * m_bias->leverage;
    m_engine.setTilt(tilt);
}

/// An exponential time that is known to lie within the span. Only a late outage lasts until the horizon, so where the
/// state there is asked for, most first events come at a distance from it that is spread over the times of detours.
double Excursion::drawDelay(double rate, double span, double within) {
    constexpr double latePart = 0.7;
    Random& random = m_engine.random();
    double delay = -std::log1p(-within * random.uniform()) / rate;
    const double farthest = std::min(span, m_bias->detourTimes.high);
    if (m_question.kind != Question::Kind::ValueAt || m_steps > 0 || !m_home.exists() || std::isinf(span) ||
        m_engine.agenda().earliestTime() < infinity || farthest == 0)
        return delay;
    const double near = std::max(m_bias->detourTimes.low, 1e-7 * farthest);
    const double spread = std::log1p(farthest / near);
    double distance = span - delay;
    if (random.toss(latePart)) {
        distance = std::min(farthest, near * std::expm1(spread * random.uniform()));
        delay = span - distance;
    }
    const double density = rate * std::exp(-rate * delay) / within;
    const double lateDensity = distance <= farthest ? 1 / (spread * (distance + near)) : 0;
    m_weight *= density / std::lerp(density, lateDensity, latePart);
    return delay;
}

void Excursion::give(Credit& credit) const {
    if (gain() == 0)
        return;
    credit.allGain += std::abs(gain());
    credit.farGain += farGain();
    for (const Favour& favour : m_favours) {
        credit.failures[favour.clock] += favour.isOnTheWayDown ? 1 : 0;
        credit.gains[favour.clock] += std::abs(gain() - favour.gainBefore);
        credit.farGains[favour.clock] += std::min(farGain(), std::abs(gain() - favour.gainBefore));
    }
}

} // namespace nines::simulation
