#pragma once

#include "core/numerics/estimation/history.h"
#include "core/numerics/estimation/maximise.h"

#include <memory>

namespace nines::estimation {

enum class GrowthModel { Musa, JelinskiMoranda, GoelOkumoto, MusaOkumoto, DelayedS };

inline constexpr std::array growthModels{GrowthModel::Musa, GrowthModel::JelinskiMoranda, GrowthModel::GoelOkumoto,
                                         GrowthModel::MusaOkumoto, GrowthModel::DelayedS};

/// The two factors of Musa's execution-time model.
struct MusaFactors {
    double compression = 1;
    double reduction = 1;
};

/// A reliability growth model of one history: its likelihood, and what it predicts at the parameters `p`.
/// Times count from the start of the test. A prediction for a time after its end uses all that was seen.
class GrowthLaw {
public:
    /// The history must outlive the law.
    static std::unique_ptr<GrowthLaw> create(GrowthModel model, const History& history, const MusaFactors& factors);
    virtual ~GrowthLaw() = default;

    virtual std::array<const char*, 2> parameterNames() const = 0;
    virtual Jet logLikelihood(const Jet& first, const Jet& second) const = 0;
    /// The best parameters among those under which the intensity decays at that rate.
    virtual Point profile(double decay) const = 0;
    /// The least value of the first parameter.
    virtual double floor() const { return 0; }

    virtual double expectedFailures(const Point& p, double time) const = 0;
    virtual double intensity(const Point& p, double time) const = 0;
    /// Both are infinite where the model knows no last fault.
    virtual double totalFaults(const Point& p) const { return p[0]; }
    virtual double faultsLeft(const Point& p, double time) const = 0;
    /// The failures in all by the time, as a goal counts them.
    virtual double failuresBy(const Point& p, double time) const = 0;
    /// The probability of no failure in the `duration` after the time.
    virtual double reliability(const Point& p, double time, double duration) const = 0;

    /// The time from which the share of faults is gone, or the intensity stays below the goal.
    /// It is the end of the test if that is so already.
    double timeToRemove(const Point& p, double share) const;
    double timeToIntensity(const Point& p, double goal) const;

protected:
    explicit GrowthLaw(const History& history) : m_history(history) {}

    const History& history() const { return m_history; }
    /// The intensity only falls from then on.
    virtual double peak(const Point&) const { return 0; }

private:
    const History& m_history;
};

} // namespace nines::estimation
