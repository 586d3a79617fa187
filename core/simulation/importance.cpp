#include "core/simulation/importance.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {
namespace {

bool isCyclic(const Question& question) {
    return question.kind == Question::Kind::LongRunRatio || question.kind == Question::Kind::TimeToDown;
}

} // namespace

/// One trip from the initial state, until it is back there or reaches the horizon.
class ImportanceExperiment::Excursion {
public:
    Excursion(const ImportanceExperiment& experiment, Engine& engine, double from, bool isBiased)
        : m_experiment(experiment), m_question(experiment.m_question), m_engine(started(engine, from, isBiased)),
          m_recorder(engine, m_question.time) {}

    /// With the bias on, until the model is down.
    void seekFailure(std::vector<int>* favoured) {
        const std::size_t known = favoured ? favoured->size() : 0;
        while (isUnderWay() && m_engine.value() == 0)
            noteStep(biasedStep(favoured));
        if (favoured && m_engine.value() == 0)
            favoured->resize(known);
        m_weight *= m_engine.tiltWeight();
        m_engine.setTilt({});
    }

    /// With the model as it is.
    void finish() {
        const bool endsWhenDown =
            m_question.kind == Question::Kind::DownBy || m_question.kind == Question::Kind::TimeToDown;
        while (isUnderWay() && !(endsWhenDown && m_engine.value() != 0))
            noteStep(m_engine.step(horizon()));
    }

    bool isHome() const { return m_isHome; }
    double weight() const { return m_weight; }
    double operator[](Total total) const { return m_recorder[total] == 0 ? 0 : m_weight * m_recorder[total]; }

private:
    double horizon() const { return isCyclic(m_question) ? infinity : m_question.time; }
    bool isUnderWay() const { return !m_isHome && !m_isAtHorizon; }

    Engine& started(Engine& engine, double from, bool isBiased) const {
        if (isBiased)
            engine.setTilt({.floor = std::min(0.5, 2.0 / engine.agenda().size()), .horizon = horizon()});
        engine.start(from);
        return engine;
    }

    void noteStep(bool hadEvent) {
        constexpr int longestCycle = 100'000;
        m_recorder.note();
        m_isAtHorizon = !hadEvent;
        if (m_question.kind == Question::Kind::LongRunRatio && (m_isAtHorizon || m_steps > longestCycle))
            throw Error(Tr::tr("The model does not always come back to its initial state, which importance sampling "
                               "needs. Choose plain simulation."));
        ++m_steps;
        if (!hadEvent || !m_experiment.m_home || m_engine.agenda().earliestTime() < infinity)
            return;
        m_state.clear();
        m_engine.actor().describe(m_state);
        m_isHome = m_state == *m_experiment.m_home;
    }

    /// The options are each exponential clock's ringing before the next set time, and that none does. Every unlikely
    /// clock is raised to its share of the bias.
    bool biasedStep(std::vector<int>* favoured) {
        const Agenda& agenda = m_engine.agenda();
        const double total = agenda.totalRate();
        const double span = std::min(agenda.earliestTime(), horizon()) - m_engine.now();
        if (total == 0 || span == 0)
            return m_engine.stepToSetTime(horizon());
        m_engine.addWork(1 + agenda.size() / 8);

        const double anyRings = -std::expm1(-total * span);
        const double noneRings = std::exp(-total * span);
        const bool hasSetTime = agenda.earliestTime() < infinity && agenda.earliestTime() <= horizon();
        const double bias = biasAt(total + (hasSetTime ? 1 / span : 0));
        shareOutBias();
        const auto chanceOf = [&](int clock) { return anyRings * agenda.rate(clock) / total; };
        const auto biasedChanceOf = [&](int clock) { return std::max(chanceOf(clock), bias * m_shares[clock]); };
        // Reaching the horizon while up adds nothing to the estimate, so it is never chosen.
        const double waiting = hasSetTime ? std::max(noneRings, bias / 10) : 0;
        double sum = waiting;
        for (int clock = 0; clock < agenda.size(); ++clock)
            sum += biasedChanceOf(clock);

        double point = m_engine.random().uniform() * sum - waiting;
        int chosen = -1;
        for (int clock = 0; clock < agenda.size() && point >= 0; ++clock) {
            chosen = agenda.rate(clock) > 0 ? clock : chosen;
            point -= biasedChanceOf(clock);
        }
        const double ratio = sum * (chosen < 0 ? noneRings / waiting : chanceOf(chosen) / biasedChanceOf(chosen));
        m_weight *= ratio;
        m_wastedBias += std::clamp(ratio - 1, 0.0, 1.0);
        if (chosen >= 0 && (ratio < 1 || m_shares[chosen] >= m_evenShare / 2))
            m_pace = 0;
        if (chosen < 0)
            return m_engine.stepToSetTime(horizon());
        if (favoured && (ratio < 1 || m_steps == 0))
            favoured->push_back(chosen);
        m_engine.ring(chosen, m_engine.now() + std::min(span, drawDelay(total, span, anyRings)));
        return true;
    }

    /// Every likely event under the bias raises the likelihood ratio. So the bias fades as they pile up, and is slight
    /// during a brief detour, such as the quick repair of a part that has no bearing on the failure.
    double biasAt(double pace) {
        constexpr double least = 0.02;
        m_pace = m_pace > 0 ? m_pace : pace;
        return std::clamp(m_pace / pace, least, 1.0) / (1 + m_wastedBias / 4);
    }

    /// Among the running clocks: mostly by the model's own guidance, and partly without it in case it misleads.
    void shareOutBias() {
        constexpr double guidedPart = 0.75;
        const Agenda& agenda = m_engine.agenda();
        m_shares = m_experiment.m_promise;
        for (int clock = 0; clock < agenda.size(); ++clock)
            m_shares[clock] *= agenda.rate(clock) > 0 ? 1 : 0;
        m_evenShare = 1.0 / double(agenda.size() - std::ranges::count(m_shares, 0));
        m_guided = m_shares;
        m_engine.actor().guide(m_guided);
        const double total = std::accumulate(m_shares.begin(), m_shares.end(), 0.0);
        const double guided = std::accumulate(m_guided.begin(), m_guided.end(), 0.0);
        for (int clock = 0; clock < agenda.size(); ++clock) {
            const double even = m_shares[clock] / total;
            m_shares[clock] = guided > 0 ? std::lerp(even, m_guided[clock] / guided, guidedPart) : even;
        }
    }

    /// An exponential time that is known to lie within the span. Only a late outage lasts until the horizon, so where
    /// the state there is asked for, half of the first events come at a distance from it that is spread over decades.
    double drawDelay(double rate, double span, double within) {
        constexpr double spread = 16;
        Random& random = m_engine.random();
        double delay = -std::log1p(-within * random.uniform()) / rate;
        if (m_question.kind != Question::Kind::ValueAt || m_steps > 0 || !m_experiment.m_home || std::isinf(span))
            return delay;
        if (random.toss(0.5))
            delay = -span * std::expm1(-spread * random.uniform());
        const double density = rate * std::exp(-rate * delay) / within;
        const double lateDensity = span - delay >= span * std::exp(-spread) ? 1 / (spread * (span - delay)) : 0;
        m_weight *= 2 * density / (density + lateDensity);
        return delay;
    }

    const ImportanceExperiment& m_experiment;
    const Question& m_question;
    Engine& m_engine;
    Recorder m_recorder;
    double m_weight = 1;
    int m_steps = 0;
    double m_wastedBias = 0;
    double m_pace = 0; ///< how fast the state after the last step towards failure is left
    double m_evenShare = 0;
    bool m_isHome = false;
    bool m_isAtHorizon = false;
    std::vector<int> m_state;
    std::vector<double> m_shares;
    std::vector<double> m_guided;
};

std::optional<ImportanceExperiment> ImportanceExperiment::prepare(const Model& model, const Question& question,
                                                                  Pilot& pilot, double workPerRun,
                                                                  std::int64_t budget) {
    ImportanceExperiment experiment(question);
    Engine& engine = pilot.engine();
    const Random before = engine.random();
    const std::int64_t workBefore = engine.work();
    engine.start();
    const double events = workPerRun - double(engine.work() - workBefore);
    if (engine.random() == before && engine.agenda().earliestTime() == infinity && engine.value() == 0)
        engine.actor().describe(experiment.m_home.emplace());
    experiment.m_promise.assign(engine.agenda().size(), 1);

    // With no state to start afresh from, the likelihood ratio spans a whole run, which must then be short.
    constexpr double mostEvents = 3;
    const bool suits = isCyclic(question) ? experiment.m_home && !model.keepsTime() && !model.neverRecovers()
                                          : experiment.m_home || model.neverRecovers() || events < mostEvents;
    try {
        return suits && experiment.learn(pilot, budget) ? std::optional(std::move(experiment)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// Shifts the bias towards the clocks that rang on the way down, much as the cross-entropy method does. Each keeps a
/// part of an even share, so that no way down is shut.
bool ImportanceExperiment::learn(Pilot& pilot, std::int64_t budget) {
    constexpr int passes = 3;
    constexpr int fewestHits = 5;
    const std::size_t count = m_promise.size();
    const int wantedHits = 30 + 10 * int(std::min<std::size_t>(count, 200));
    int hits = 0;
    int misses = 0;
    for (int pass = 0; pass < passes; ++pass) {
        std::vector<double> byCount(count);
        std::vector<double> byWeight(count);
        hits = misses = 0;
        pilot.repeat(budget, [&](Engine& engine) {
            std::vector<int> favoured;
            const Sample sample = run(engine, &favoured);
            if (sample.numerator == 0 || sample.denominator == 0) {
                ++misses;
                return true;
            }
            const bool isBelow = m_question.kind == Question::Kind::TimeToDown || m_question.numerator == Total::UpTime;
            for (const int clock : favoured) {
                byCount[clock] += 1;
                byWeight[clock] += std::abs(isBelow ? sample.denominator : sample.numerator) / double(favoured.size());
            }
            return ++hits < wantedHits;
        });
        const double counts = std::accumulate(byCount.begin(), byCount.end(), 0.0);
        const double weights = std::accumulate(byWeight.begin(), byWeight.end(), 0.0);
        for (std::size_t clock = 0; clock < count && weights > 0; ++clock)
            m_promise[clock] = 0.3 / double(count) + 0.2 * byCount[clock] / counts + 0.5 * byWeight[clock] / weights;
    }
    // A long mission makes few runs, each of many excursions.
    return hits >= fewestHits || (hits > 0 && misses == 0);
}

Sample ImportanceExperiment::run(Engine& engine, std::vector<int>* favoured) const {
    return isCyclic(m_question) ? overCycle(engine, favoured) : overTime(engine, favoured);
}

Sample ImportanceExperiment::overTime(Engine& engine, std::vector<int>* favoured) const {
    Sample sample{0, m_question.kind == Question::Kind::MeanUpTo ? m_question.time : 1};
    for (double from = 0;; from = engine.now()) {
        Excursion biased(*this, engine, from, true);
        biased.seekFailure(favoured);
        biased.finish();
        if (m_question.kind == Question::Kind::MeanUpTo || m_question.kind == Question::Kind::SumUpTo)
            sample.numerator += biased[Total::Value];
        else if (engine.value() != 0)
            sample.numerator += biased.weight() * (m_question.kind == Question::Kind::ValueAt ? engine.value() : 1);
        if (!m_home)
            return sample;
        Excursion plain(*this, engine, from, false);
        plain.finish();
        if (!plain.isHome())
            return sample;
    }
}

/// The regenerative method: a long-run ratio is that of the means over one cycle, and the mean time to failure is the
/// mean length of a cycle that a failure cuts short, over the chance of that.
Sample ImportanceExperiment::overCycle(Engine& engine, std::vector<int>* favoured) const {
    Excursion biased(*this, engine, 0, true);
    biased.seekFailure(favoured);
    biased.finish();
    const double failure = engine.value() != 0 ? biased.weight() : 0;
    if (engine.now() == infinity)
        return {infinity, 1};
    Excursion plain(*this, engine, 0, false);
    plain.finish();
    if (m_question.kind == Question::Kind::TimeToDown)
        return {plain[Total::Time], failure};
    const auto of = [&](Total total) {
        return total == Total::Time || total == Total::UpTime ? plain[total] : biased[total];
    };
    return {of(m_question.numerator), of(m_question.denominator)};
}

} // namespace nines::simulation
