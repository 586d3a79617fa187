#include "core/numerics/simulation/long_run.h"

#include "core/numerics/simulation/walk.h"
#include "core/numerics/simulation/window.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <cmath>

namespace nines::simulation {
namespace {

class LongRuns final : public PlainEstimator {
public:
    LongRuns(std::shared_ptr<const Model> simulated, const Setting& setting, Survey found, Pilot& pilot)
        : PlainEstimator(std::move(simulated), setting, std::move(found)), m_window(model(), survey(), pilot),
          m_staggers(model().hasNarrowDelays()) {}

    bool settle(Pilot& pilot) override {
        if (!m_wasLongEnough)
            m_wasLongEnough =
                survey().alwaysReturns() ? !m_window.isShort() : m_window.lengthenUntilForgetful(pilot, survey());
        return *m_wasLongEnough;
    }

    void refine(std::int64_t mostRuns) override {
        if (drains())
            return drain(mostRuns);
        // Runs that cannot settle are costly, and more of them do not help.
        constexpr std::int64_t few = 4;
        runner().sample(m_window.isShort() ? std::min(mostRuns, few) : mostRuns, m_tallies,
                        [this](Engine& engine) { return runWithControl(engine); });
        if (!m_window.isShort() && (hasDrift(m_tallies[NumeratorDrift]) || hasDrift(m_tallies[DenominatorDrift]))) {
            m_window.lengthen(4, (runner().work() - m_formerWork) / m_tallies[Measured].runs());
            if (!m_window.isShort())
                return startAgain(mostRuns);
        }
        read(m_tallies[Measured]);
        if (m_window.isShort())
            giveUp();
    }

    void describe(Estimate& estimate) const override {
        PlainEstimator::describe(estimate);
        if (reading().isSettled)
            return;
        estimate.inherit({.notes = {Tr::tr("Each run stops at about time %1, which is too soon for the model to forget "
                                           "its start. The long run may be quite different.")
                                        .arg(roundedText(2 * m_window.length(), 3))}});
    }

private:
    enum Tallied { Measured, NumeratorDrift, DenominatorDrift };

    Sample run(Engine& engine) const override { return runWithControl(engine)[Measured]; }
    std::int64_t trialAllowance() const override { return 8 * m_window.work(); }

    double stray(const Survey::Detour& detour, double estimate) const override {
        const double excess = detour.totals[question().numerator] - estimate * detour.totals[question().denominator];
        const double time = detour.totals[Total::Time];
        return time > 0 && (detour.isLasting || time > m_window.length()) ? excess * m_window.length() / time : excess;
    }

    /// The warm-up is of random length, so that the window cuts a periodic model at no fixed phase. Its last stretch is
    /// the control, which differs from the window only by chance once the model has settled.
    std::array<Sample, 3> runWithControl(Engine& engine) const {
        const double window = m_window.length();
        engine.start();
        if (m_staggers) {
            // Not from the start, where an order of failures may still decide the outcome for good.
            engine.runTo(window / 2);
            engine.staggerUntil(0.75 * window, window / 2);
            engine.runTo(1.25 * window);
        }
        engine.runTo(engine.now() + window * (1 + engine.random().uniform()) / 2);
        Recorder control(engine, infinity);
        control.runTo(engine.now() + window / 2);
        Recorder recorder(engine, question().time);
        recorder.runTo(engine.now() + window);

        const bool countsLongOutages = question().numerator == Total::LongOutages;
        if (countsLongOutages)
            recorder.seeOutageThrough();
        const auto drift = [&](Total total) {
            constexpr double rounding = 1e-9;
            const double change = recorder[total] - 2 * control[total];
            return Sample{std::abs(change) > rounding * std::abs(recorder[total]) ? change : 0};
        };
        return {Sample{recorder[question().numerator], recorder[question().denominator]},
                drift(countsLongOutages ? Total::Value : question().numerator), drift(question().denominator)};
    }

    /// The level is strict because the test is repeated after every round.
    static bool hasDrift(const Tally& changes) {
        constexpr double level = 0.9999;
        return changes.hits() >= 10 &&
               std::abs(changes.ratio()) > studentFactor(level, changes.runs()) * changes.standardError();
    }

    void startAgain(std::int64_t mostRuns) {
        m_tallies = {};
        m_formerWork = runner().work();
        refine(mostRuns);
    }

    /// Where the model takes too long to come to its end, walks get there for it. That they are not as likely as the
    /// model's own ways does not matter if all the ends show one value.
    bool drains() const {
        constexpr std::int64_t cheapRun = 10'000;
        return (m_window.isShort() || m_window.work() > cheapRun) && survey().alwaysHalts() && !m_endsDiffer &&
               question().numerator == Total::Value && question().denominator == Total::Time;
    }

    void drain(std::int64_t mostRuns) {
        runner().sample(mostRuns, m_ends, [window = m_window.length()](Engine& engine) {
            engine.start();
            for (int walks = 0; walks < 100 && !engine.hasHalted(); ++walks)
                Walk(engine, infinity).go(Walk::longLength(engine));
            return std::array{Sample{engine.value() * window, window}, Sample{engine.hasHalted() ? 0.0 : 1.0}};
        });
        m_endsDiffer = m_ends.back().hits() > 0 || (m_ends.front().runs() > 1 && m_ends.front().standardError() > 0);
        if (m_endsDiffer)
            return startAgain(mostRuns);
        read(m_ends.front());
    }

    Window m_window;
    bool m_staggers;
    std::optional<bool> m_wasLongEnough;
    std::array<Tally, 3> m_tallies;
    std::int64_t m_formerWork = 0; ///< of the runs that were discarded
    std::array<Tally, 2> m_ends;   ///< the values at which walks halted, and the walks that did not
    bool m_endsDiffer = false;
};

} // namespace

std::unique_ptr<PlainEstimator> longRuns(std::shared_ptr<const Model> model, const Setting& setting, Survey survey,
                                         Pilot& pilot) {
    return std::make_unique<LongRuns>(std::move(model), setting, std::move(survey), pilot);
}

} // namespace nines::simulation
