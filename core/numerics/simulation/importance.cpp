#include "core/numerics/simulation/importance.h"

#include "core/numerics/simulation/excursion.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {
namespace {

/// What one biased run found.
struct BiasedRun {
    Sample sample;
    double longestOutage = 0;
    int excursions = 0;
    bool wentFar = false;
};

/// Makes the runs. It never changes while they are made, so threads share it.
class BiasedExperiment {
public:
    BiasedExperiment(const Question& question, std::optional<Home> home, int clocks)
        : m_question(question), m_home(std::move(home)), m_startFloor(std::min(0.5, 2.0 / clocks)) {}

    BiasedRun run(Engine& engine, const Bias& bias, Credit* credit = nullptr) const {
        if (m_question.isCyclic())
            return overCycle(engine, bias, credit);
        if (m_home)
            return overTime(engine, *m_home, bias, credit);
        // Each start has a home of its own.
        engine.setTilt({.floor = m_startFloor, .horizon = 0});
        return overTime(engine, Home(engine, m_question.horizon()), bias, credit);
    }

private:
    Excursion travel(Engine& engine, const Home& home, const Bias* bias, Credit* credit = nullptr) const {
        Excursion excursion(m_question, home, engine, bias);
        excursion.run(credit);
        return excursion;
    }

    /// Only the last excursions bear on the state at the horizon, so they get as much work as all those before them.
    int repeatsOf(const Engine& engine, const Bias& bias, int earlierExcursions) const {
        constexpr double most = 200;
        const double rate = engine.agenda().totalRate();
        const double late = rate * bias.detourTimes.high + 2;
        const bool isLate = m_question.kind == Question::Kind::ValueAt && earlierExcursions > 0 &&
                            rate * (m_question.time - engine.now()) < late;
        return isLate ? int(std::clamp(earlierExcursions / late, 1.0, most)) : 1;
    }

    BiasedRun overTime(Engine& engine, const Home& home, const Bias& bias, Credit* credit) const {
        BiasedRun run{Sample{0, m_question.kind == Question::Kind::MeanUpTo ? m_question.time : 1}};
        for (double from = 0;; from = engine.now()) {
            const auto setOut = [&] { run.excursions == 0 ? home.restart(engine) : home.enter(engine, from); };
            for (int done = 0, repeats = 1; done < repeats; ++done) {
                engine.setTilt({.floor = m_startFloor, .horizon = m_question.horizon()});
                setOut();
                repeats = repeatsOf(engine, bias, run.excursions);
                const Excursion biased = travel(engine, home, &bias, credit);
                run.sample.numerator += home.startWeight() * biased.gain() / repeats;
                run.longestOutage = std::max(run.longestOutage, std::abs(biased.outage()));
                run.wentFar = run.wentFar || biased.wentFar();
            }
            if (home.exists())
                setOut();
            ++run.excursions;
            if (!home.exists() || !travel(engine, home, nullptr).isHome())
                return run;
        }
    }

    /// A long-run ratio is that of the means over one cycle, and the mean time to failure is the mean length of a cycle
    /// that a failure cuts short, over the chance of that.
    BiasedRun overCycle(Engine& engine, const Bias& bias, Credit* credit) const {
        m_home->enter(engine, 0);
        const Excursion cycle = travel(engine, *m_home, &bias, credit);
        BiasedRun run{Sample{cycle[m_question.numerator], cycle[m_question.denominator]}, std::abs(cycle.outage()), 1,
                      cycle.wentFar()};
        if (m_question.isLongRun())
            return run;
        run.sample = {cycle[Total::Time], cycle.gain()};
        if (!m_home->isStart()) {
            m_home->restart(engine);
            const Excursion first = travel(engine, *m_home, nullptr);
            run.sample.numerator = first[Total::Time] * cycle.gain() + (first.isHome() ? cycle[Total::Time] : 0);
        }
        if (!std::isfinite(run.sample.numerator))
            run.sample = {infinity, 1};
        return run;
    }

    Question m_question;
    std::optional<Home> m_home; ///< nothing if the start is left to chance
    double m_startFloor;
};

/// What a run adds to the small side of the answer.
double gainIn(const Question& question, const Sample& sample) {
    const bool isBelow = question.kind == Question::Kind::TimeToDown ||
                         (question.isLongRun() && Excursion::gainedTotal(question) != question.numerator);
    return std::abs(isBelow ? sample.denominator : sample.numerator);
}

/// Tunes the bias on pilot runs, much as the cross-entropy method does.
class Tuning {
public:
    /// What one pass of pilot runs found.
    struct Pass {
        Bias bias;
        Tally tally;
        Credit credit;
        double excursions = 0;
        double effort = infinity;
    };

    Tuning(const BiasedExperiment& experiment, const Setting& setting, const Survey& survey, Pilot& pilot)
        : m_experiment(experiment), m_question(setting.question), m_survey(survey), m_pilot(pilot),
          m_budget(setting.pilotBudget / 2) {}

    /// A mild bias suits a failure that is near, and a strong one a failure that takes many steps. The mild one may
    /// never get that far, and so look precise: it serves only where the others find nothing of weight far away.
    Pass best() {
        constexpr double strong = 5;
        const Pass first = pass({.promise = std::vector<double>(m_pilot.engine().agenda().size(), 1),
                                 .detourTimes = m_survey.detourTimes()});
        const Pass wild = pass(improved(first, 1), true);
        const Pass bold = pass(improved(gainOf(wild) > gainOf(first) / 10 ? wild : first, strong));
        m_goesFar = wild.credit.goesFar() || bold.credit.goesFar();
        if (m_goesFar || std::ranges::max(m_survey.leads()) > 0)
            return pass(bold.credit.goesFar() ? improved(bold, strong) : bold.bias);
        const Pass mild = pass(improved(bold, 1));
        return pass(gainOf(bold) > 2 * gainOf(mild) ? improved(bold, strong) : improved(mild, 1));
    }

    /// Whether a failure of many unlikely events bears on the answer.
    bool goesFar() const { return m_goesFar; }
    /// By Markov's inequality, a pass is seldom this far above the truth, however skewed its runs are.
    double leastGain() const { return 0.01 * m_mostGain; }

    /// The mean of what an excursion adds to the small side of the answer.
    double gainOf(const Pass& pass) const {
        return pass.excursions == 0
                   ? 0
                   : gainIn(m_question, pass.tally.mean()) * double(pass.tally.runs()) / pass.excursions;
    }

private:
    /// A wild pass draws a new bias for each run, to come upon the ways down that no bias so far has favoured.
    Pass pass(Bias bias, bool isWild = false) {
        const int fewestRuns = isWild ? 1500 : 400;
        const std::size_t clocks = bias.promise.size();
        const int wantedHits = 30 + 10 * int(std::min<std::size_t>(clocks, 200));
        const std::int64_t before = m_pilot.engine().work();
        Pass pass{.bias = std::move(bias), .credit = Credit(clocks)};
        m_pilot.repeat(m_budget, [&](Engine& engine) {
            if (isWild)
                shuffle(pass.bias, engine.random());
            const BiasedRun run = m_experiment.run(engine, pass.bias, &pass.credit);
            pass.tally.add(run.sample);
            pass.excursions += run.excursions;
            return pass.tally.hits() < wantedHits || pass.excursions < fewestRuns;
        });
        if (pass.tally.hits() > 0)
            pass.effort = runsToReach(usualHalfWidth(m_question, pass.tally.ratio()), pass.tally) *
                          double(m_pilot.engine().work() - before) / double(pass.tally.runs());
        m_mostGain = std::max(m_mostGain, gainIn(m_question, pass.tally.mean()));
        return pass;
    }

    static void shuffle(Bias& bias, Random& random) {
        constexpr double strongest = 30;
        bias.farPromise.clear();
        bias.downPromise.clear();
        bias.strength = std::pow(strongest, random.uniform());
        for (double& promise : bias.promise)
            promise = std::pow(random.uniform(), 3);
    }

    /// Shifts the bias towards the clocks that brought something. Each keeps a part of an even share, so that no way
    /// down is shut.
    Bias improved(const Pass& pass, double strength) const {
        Bias bias{pass.bias.promise, strength, leverageOf(pass), pass.bias.detourTimes};
        if (!(pass.credit.allGain > 0 && pass.credit.allGain < infinity))
            return bias;
        const auto share = [](std::vector<double>& promise, double part, const std::vector<double>& credits) {
            const double total = std::accumulate(credits.begin(), credits.end(), 0.0);
            for (std::size_t clock = 0; clock < credits.size() && total > 0; ++clock)
                promise[clock] += part * credits[clock] / total;
        };
        std::vector<double> far(bias.promise.size());
        share(far, 0.5, m_survey.leads());
        share(far, pass.credit.goesFar() ? 0.5 : 0, pass.credit.farGains);
        std::ranges::fill(bias.promise, 0.3 / double(bias.promise.size()));
        share(bias.promise, 0.2, pass.credit.failures);
        share(bias.promise, 0.5, pass.credit.gains);
        share(bias.promise, 0.5, far);
        bias.downPromise.assign(far.size(), 0.05 / double(far.size()));
        share(bias.downPromise, 0.5, pass.credit.gains);
        if (std::ranges::max(far) > 0)
            bias.farPromise = far;
        return bias;
    }

    /// The largest ratio, among the totals of the answer, of what the survey found in one detour to the mean.
    double leverageOf(const Pass& pass) const {
        const auto effectOn = [this](Total total) {
            const bool isCount = total == Total::Failures || total == Total::LongOutages || total == Total::Firings;
            const double found = m_survey.largest(total);
            return isCount ? std::max(found, 1.0) : found > 0 ? found : infinity;
        };
        const Sample& mean = pass.tally.mean();
        if (!(gainOf(pass) > 0))
            return infinity;
        switch (m_question.kind) {
        case Question::Kind::LongRunRatio:
            return std::max(effectOn(m_question.numerator) / std::abs(mean.numerator),
                            effectOn(m_question.denominator) / mean.denominator);
        case Question::Kind::TimeToDown: return std::max(effectOn(Total::Time) / mean.numerator, 1 / gainOf(pass));
        case Question::Kind::MeanUpTo:
        case Question::Kind::SumUpTo: return effectOn(Total::Value) / gainOf(pass);
        case Question::Kind::ValueAt:
        case Question::Kind::DownBy: break;
        }
        return m_question.isProbability ? 1 / gainOf(pass) : infinity;
    }

    const BiasedExperiment& m_experiment;
    const Question& m_question;
    const Survey& m_survey;
    Pilot& m_pilot;
    std::int64_t m_budget;
    double m_mostGain = 0;
    bool m_goesFar = false;
};

/// What the runs must have seen before their interval can be trusted.
struct Evidence {
    double outage = 0;      ///< often, one at least this long
    double outageShare = 0; ///< of the answer, which such outages may add
    double gain = 0;        ///< on average, this much
    bool goesFar = false;   ///< often, a failure of many unlikely events
};

/// Asks for outages nearly as long as the longest that scouts found and that may weigh against an excursion's gain.
Evidence outagesToSee(const Question& question, const Survey& survey, double gain) {
    constexpr double shorterBy = 20;
    constexpr double negligible = 0.003;
    Evidence evidence;
    if (question.endsWhenDown() || question.kind == Question::Kind::ValueAt ||
        Excursion::gainedTotal(question) != Total::Value)
        return evidence;
    for (const Survey::Detour& detour : survey.detours()) {
        const double outage = std::abs(detour.totals[Total::Value]);
        if (detour.fairChance * outage > negligible * gain)
            evidence.outage = std::max(evidence.outage, outage / shorterBy);
    }
    for (const Survey::Detour& detour : survey.detours()) {
        if (const double outage = std::abs(detour.totals[Total::Value]); outage >= evidence.outage)
            evidence.outageShare = std::max(evidence.outageShare, detour.fairChance * outage / gain);
    }
    return evidence;
}

class ImportanceSampler final : public Estimator {
public:
    ImportanceSampler(std::shared_ptr<const Model> model, const Setting& setting, BiasedExperiment experiment,
                      Bias bias, Evidence wanted)
        : m_model(std::move(model)), m_question(setting.question), m_runner(*m_model, setting.runKey(), setting.watch),
          m_experiment(std::move(experiment)), m_bias(std::move(bias)), m_wanted(wanted), m_level(setting.goal.level) {}

    void refine(std::int64_t mostRuns) override {
        m_runner.sample(mostRuns, m_tallies, [this](Engine& engine) {
            const BiasedRun run = m_experiment.run(engine, m_bias);
            return std::array{run.sample,
                              Sample{run.longestOutage < m_wanted.outage ? 0 : gainIn(m_question, run.sample)},
                              Sample{run.wentFar || !m_wanted.goesFar ? 1.0 : 0.0}};
        });
        const auto& [measured, longOutages, farFailures] = m_tallies;
        m_reading = measured.reading(Tally::Kind::Weighted, m_level);
        if (!std::isfinite(m_reading.value))
            return;
        const Reading ofLongOutages = longOutages.reading(Tally::Kind::Weighted, m_level);
        const bool knowsLongOutages =
            longOutages.hits() >= Tally::enoughHits && ofLongOutages.halfWidth < ofLongOutages.value / 2;
        m_reading.isSound = m_reading.isSound && knowsLongOutages && farFailures.hits() >= Tally::enoughHits &&
                            gainIn(m_question, measured.mean()) >= m_wanted.gain;
        if (!knowsLongOutages)
            m_reading.halfWidth =
                std::max(m_reading.halfWidth, std::min(m_wanted.outageShare, 1.0) * std::abs(m_reading.value));
    }

    Reading reading() const override { return m_reading; }
    std::int64_t work() const override { return m_runner.work(); }
    void describe(Estimate& estimate) const override { estimate.inherit({.method = Tr::tr("importance sampling")}); }

private:
    std::shared_ptr<const Model> m_model;
    Question m_question;
    Runner m_runner;
    BiasedExperiment m_experiment;
    Bias m_bias;
    Evidence m_wanted;
    double m_level;
    std::array<Tally, 3> m_tallies;
    Reading m_reading;
};

} // namespace

Importance sampleByImportance(std::shared_ptr<const Model> model, const Setting& setting, const Survey& survey,
                              Pilot& pilot, double workPerRun) {
    const Question& question = setting.question;
    Engine& engine = pilot.engine();
    const std::int64_t workBefore = engine.work();
    engine.start();
    const double events = workPerRun - double(engine.work() - workBefore);
    // A model that never recovers has no use for a home beyond its start.
    Home home(engine, model->isKnownToStayDown() ? 0 : question.horizon());

    // With no state to start afresh from, the likelihood ratio spans a whole run, which must then be short.
    constexpr double mostEvents = 3;
    const bool hasCycles = home.exists() && !survey.hasRandomStart() && !model->followsCalendar() &&
                           !model->isKnownToStayDown() && (!question.isLongRun() || survey.alwaysReturns());
    if (!(question.isCyclic() ? hasCycles : home.exists() || model->isKnownToStayDown() || events < mostEvents))
        return {};
    try {
        constexpr int fewestHits = 5;
        BiasedExperiment experiment(question, survey.hasRandomStart() ? std::nullopt : std::optional(std::move(home)),
                                    engine.agenda().size());
        Tuning tuning(experiment, setting, survey, pilot);
        Tuning::Pass best = tuning.best();
        // A long mission makes few runs, each of many excursions.
        if (best.tally.hits() < std::clamp<std::int64_t>(best.tally.runs(), 1, fewestHits))
            return {};
        Evidence wanted = outagesToSee(question, survey, tuning.gainOf(best));
        wanted.gain = tuning.leastGain();
        wanted.goesFar = tuning.goesFar();
        return {
            std::make_unique<ImportanceSampler>(std::move(model), setting, experiment, std::move(best.bias), wanted),
            best.effort};
    } catch (const Error&) {
        return {};
    }
}

} // namespace nines::simulation
