#pragma once

#include "core/numerics/simulation/estimator.h"
#include "core/numerics/simulation/survey.h"

namespace nines::simulation {

/// Plain simulation: independent runs of the model as it is. Its interval allows for what the survey has found and the
/// runs have not, so it cannot become narrow while a rare event that might outweigh the rest is still unseen.
class PlainEstimator : public Estimator {
public:
    struct Trial {
        bool isRare = false; ///< the trial runs hardly saw the model down
        bool isMostlyDown = false;
        double workPerRun = 0;
        double effort = infinity; ///< the work that the usual precision would take
    };

    Trial tryOut(Pilot& pilot) const;
    /// Makes sure that the runs are long enough. Returns false if they had to be made longer, or cannot be.
    virtual bool settle(Pilot& /*pilot*/) { return true; }

    Reading reading() const override { return m_reading; }
    std::int64_t work() const override { return m_runner.work(); }
    void describe(Estimate& estimate) const override;

protected:
    PlainEstimator(std::shared_ptr<const Model> model, const Setting& setting, Survey survey);

    virtual Sample run(Engine& engine) const = 0;
    /// What a detour adds to a run's numerator, beyond what the estimate leads one to expect.
    virtual double stray(const Survey::Detour& detour, double estimate) const = 0;
    /// The work that trial runs may take beyond the budget.
    virtual std::int64_t trialAllowance() const { return 0; }

    const Model& model() const { return *m_model; }
    const Question& question() const { return m_setting.question; }
    const Survey& survey() const { return m_survey; }
    Runner& runner() { return m_runner; }
    void read(const Tally& tally);
    /// Widens the interval to every value that the answer might have.
    void giveUp();

private:
    double unseenEffect(const Tally& tally, double runs, double workPerRun) const;

    std::shared_ptr<const Model> m_model;
    Setting m_setting;
    Survey m_survey;
    Runner m_runner;
    Reading m_reading;
    bool m_isWidened = false;
};

/// For any question but one about the long run.
std::unique_ptr<PlainEstimator> plainRuns(std::shared_ptr<const Model> model, const Setting& setting, Survey survey);

} // namespace nines::simulation
