#include "core/simulation/estimator.h"

#include "core/simulation/conditioning.h"
#include "core/simulation/importance.h"
#include "core/simulation/plain.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::simulation {
namespace {

enum Stream : std::uint64_t { PilotStream, RunStream };

/// Repeats one experiment.
class Sampler final : public Estimator {
public:
    Sampler(std::shared_ptr<const Model> model, const Setting& setting, std::function<Sample(Engine&)> experiment,
            Tally::Kind kind, Estimate description)
        : m_model(std::move(model)), m_runner(*m_model, Random::childKey(setting.key, RunStream), setting.watch),
          m_experiment(std::move(experiment)), m_kind(kind), m_level(setting.goal.level),
          m_description(std::move(description)) {}

    void refine(std::int64_t mostRuns) override {
        struct alignas(64) Batch {
            Tally tally;
        };
        std::array<Batch, Runner::batchCount> batches;
        m_runner.round(mostRuns, [&](Engine& engine, int batch) { batches.at(batch).tally.add(m_experiment(engine)); });
        for (const Batch& batch : batches)
            m_tally.merge(batch.tally);
        m_reading = m_tally.reading(m_kind, m_level);
    }

    Reading reading() const override { return m_reading; }
    std::int64_t work() const override { return m_runner.work(); }
    void describe(Estimate& estimate) const override { estimate.inherit(m_description); }

private:
    std::shared_ptr<const Model> m_model;
    Runner m_runner;
    std::function<Sample(Engine&)> m_experiment;
    Tally::Kind m_kind;
    double m_level;
    Estimate m_description;
    Tally m_tally;
    Reading m_reading;
};

struct Trial {
    bool isRare = false;
    double workPerRun = 0;
};

/// An event is rare if plain runs would take too long to see it often enough, or the runs asked for would not.
Trial tryPlain(const PlainExperiment& plain, Pilot& pilot, const Setting& setting) {
    constexpr int enough = 30;
    constexpr std::int64_t fewestRuns = 3000;
    const std::int64_t mostRuns = std::max(fewestRuns, setting.goal.runs.value_or(setting.pilotBudget));
    const std::int64_t before = pilot.engine().work();
    const bool isLongRun = setting.question.kind == Question::Kind::LongRunRatio;
    Tally tally;
    const auto isCommon = [&] {
        return tally.hits() >= enough || (isLongRun && tally.hits() >= 3 && 2 * tally.hits() > tally.runs());
    };
    pilot.repeat(setting.pilotBudget + 5 * plain.windowWork(), [&](Engine& engine) {
        tally.add(plain(engine));
        return !isCommon() && tally.runs() < mostRuns;
    });
    return {!isCommon(), double(pilot.engine().work() - before) / double(std::max<std::int64_t>(tally.runs(), 1))};
}

} // namespace

std::unique_ptr<Estimator> makeEstimator(std::shared_ptr<const Model> model, const Setting& setting) {
    const Question& question = setting.question;
    Pilot pilot(*model, Random::childKey(setting.key, PilotStream), setting.watch);
    const PlainExperiment plain(question, pilot);
    const Trial trial = setting.goal.isPlain ? Trial() : tryPlain(plain, pilot, setting);
    // Parts are worth a look, too, where each needs a warm-up of a very different length.
    if (trial.isRare || (plain.isWindowShort() && !setting.goal.isPlain)) {
        if (std::unique_ptr<Estimator> conditioned = conditionOnParts(*model, setting))
            return conditioned;
    }
    if (trial.isRare) {
        if (auto biased = ImportanceExperiment::prepare(*model, question, pilot, trial.workPerRun, setting.pilotBudget))
            return std::make_unique<Sampler>(std::move(model), setting, std::move(*biased), Tally::Kind::Weighted,
                                             Estimate{.method = Tr::tr("importance sampling")});
    }

    Estimate description{.method = Tr::tr("discrete-event simulation")};
    if (plain.isWindowShort())
        description.notes << Tr::tr("Each run stops at about time %1, which is too soon to be sure that the model has "
                                    "forgotten its start. The interval does not allow for that.")
                                 .arg(roundedText(2 * plain.window(), 3));
    const bool isShare = question.isProbability && question.denominator == Total::Time;
    return std::make_unique<Sampler>(std::move(model), setting, plain, isShare ? Tally::Kind::Share : Tally::Kind::Any,
                                     description);
}

} // namespace nines::simulation
