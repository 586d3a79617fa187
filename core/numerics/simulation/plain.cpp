#include "core/numerics/simulation/plain.h"

#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

class PlainRuns final : public PlainEstimator {
public:
    PlainRuns(std::shared_ptr<const Model> model, const Setting& setting, Survey survey)
        : PlainEstimator(std::move(model), setting, std::move(survey)) {}

    void refine(std::int64_t mostRuns) override {
        runner().sample(mostRuns, m_tally, [this](Engine& engine) { return std::array{run(engine)}; });
        read(m_tally.front());
    }

private:
    using Kind = Question::Kind;

    Sample run(Engine& engine) const override {
        const Question& asked = question();
        if (asked.kind == Kind::TimeToDown && survey().mayNeverFail())
            return {infinity};
        const std::int64_t earlierFirings = engine.firings();
        engine.start();
        if (asked.kind == Kind::ValueAt) {
            engine.runTo(asked.time);
            return {engine.value()};
        }
        if (asked.endsWhenDown()) {
            for (bool goesOn = true; goesOn && engine.value() == 0;)
                goesOn = engine.step(asked.time);
            return {asked.kind == Kind::TimeToDown ? engine.now() : double(engine.value() != 0)};
        }
        Recorder recorder(engine, infinity);
        // Without a time, the sum ends in an absorbing state, which itself earns nothing.
        for (bool goesOn = true; goesOn && !(asked.time == infinity && engine.hasHalted()); recorder.note())
            goesOn = engine.step(asked.time);
        if (asked.numerator == Total::Firings)
            return {double(engine.firings() - earlierFirings)};
        return {recorder[Total::Value], asked.kind == Kind::MeanUpTo ? recorder[Total::Time] : 1};
    }

    /// A run that ends in a yes or a no needs nothing here: the interval of a proportion allows for the unseen.
    double stray(const Survey::Detour& detour, double estimate) const override {
        const double time = detour.totals[Total::Time];
        switch (question().kind) {
        case Kind::ValueAt: return question().isProbability ? 0 : detour.value - estimate;
        case Kind::MeanUpTo: return detour.totals[Total::Value] - estimate * time;
        case Kind::SumUpTo:
            return detour.totals[question().numerator] - (time > 0 ? estimate * time / question().time : 0);
        case Kind::TimeToDown: return time;
        case Kind::DownBy:
        case Kind::LongRunRatio: break;
        }
        return 0;
    }

    std::array<Tally, 1> m_tally;
};

} // namespace

PlainEstimator::PlainEstimator(std::shared_ptr<const Model> model, const Setting& setting, Survey survey)
    : m_model(std::move(model)), m_setting(setting), m_survey(std::move(survey)),
      m_runner(*m_model, setting.runKey(), setting.watch) {}

PlainEstimator::Trial PlainEstimator::tryOut(Pilot& pilot) const {
    constexpr int enough = 30;
    constexpr int enoughWindows = 8;
    constexpr std::int64_t fewestRuns = 3000;
    const std::int64_t mostRuns = std::max(fewestRuns, m_setting.goal.runs.value_or(m_setting.pilotBudget));
    const std::int64_t before = pilot.engine().work();
    Tally tally;
    const auto isCommon = [&](int windows) {
        return tally.hits() >= enough ||
               (question().isLongRun() && tally.hits() >= windows && 2 * tally.hits() > tally.runs());
    };
    pilot.repeat(m_setting.pilotBudget + trialAllowance(), [&](Engine& engine) {
        tally.add(run(engine));
        return !isCommon(enoughWindows) && tally.runs() < mostRuns;
    });
    Trial trial{!isCommon(3), question().isProbability && tally.ratio() > 0.5,
                double(pilot.engine().work() - before) / double(std::max<std::int64_t>(tally.runs(), 1))};
    if (trial.isRare)
        return trial;
    if (std::isinf(tally.ratio()))
        return {.workPerRun = trial.workPerRun, .effort = 0};
    const double wanted = usualHalfWidth(question(), tally.ratio());
    double runs = std::max(1.0, runsToReach(wanted, tally));
    while (runs < 1e18 && unseenEffect(tally, runs, trial.workPerRun) > wanted)
        runs *= 2;
    trial.effort = runs * trial.workPerRun;
    return trial;
}

double PlainEstimator::unseenEffect(const Tally& tally, double runs, double workPerRun) const {
    const auto strayOf = [&](const Survey::Detour& detour) { return stray(detour, tally.ratio()); };
    return m_survey.unseenEffect(strayOf, unseenCount(m_setting.goal.level) / runs, workPerRun) /
           tally.mean().denominator;
}

void PlainEstimator::read(const Tally& tally) {
    m_reading = tally.reading(question().isShare() ? Tally::Kind::Share : Tally::Kind::Any, m_setting.goal.level);
    if (!std::isfinite(m_reading.value) || !std::isfinite(m_reading.halfWidth))
        return;
    const double unseen = unseenEffect(tally, double(tally.runs()), double(work()) / double(m_runner.runs()));
    m_isWidened = unseen > 1.5 * m_reading.halfWidth;
    m_reading.halfWidth = std::max(m_reading.halfWidth, unseen);
}

void PlainEstimator::giveUp() {
    m_reading.isSettled = false;
    m_reading.halfWidth = question().isProbability ? std::max(m_reading.value, m_reading.complement) : infinity;
    m_isWidened = false;
}

void PlainEstimator::describe(Estimate& estimate) const {
    Estimate own{.method = Tr::tr("discrete-event simulation")};
    if (m_isWidened)
        own.notes << Tr::tr("The model has a rare event with a large effect, which the runs have hardly seen. The "
                            "interval is widened to allow for it.");
    estimate.inherit(own);
}

std::unique_ptr<PlainEstimator> plainRuns(std::shared_ptr<const Model> model, const Setting& setting, Survey survey) {
    return std::make_unique<PlainRuns>(std::move(model), setting, std::move(survey));
}

} // namespace nines::simulation
