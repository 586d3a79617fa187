#pragma once

#include "core/numerics/simulation/question.h"
#include "core/numerics/simulation/statistics.h"
#include "core/numerics/simulation/watch.h"

namespace nines::simulation {

/// An estimate that sharpens round by round.
class Estimator {
public:
    virtual ~Estimator() = default;

    /// Makes more runs: at most `mostRuns`, if the method can do with so few.
    virtual void refine(std::int64_t mostRuns) = 0;
    /// Valid after the first `refine`.
    virtual Reading reading() const = 0;
    virtual std::int64_t work() const = 0;
    /// Adds its method and its notes.
    virtual void describe(Estimate& estimate) const = 0;
};

/// What every estimator of one simulation shares, and what sets each apart.
struct Setting {
    Question question;
    const Goal& goal;
    const Watch& watch;
    std::uint64_t key;        ///< of its random streams
    std::int64_t pilotBudget; ///< the work that choosing a method may take

    std::uint64_t pilotKey() const { return Random::childKey(key, 0); }
    std::uint64_t runKey() const { return Random::childKey(key, 1); }
    std::uint64_t partKey(std::size_t part) const { return Random::childKey(key, 2 + part); }
};

/// What a precision is relative to: the value, or the complement of a probability if that is smaller.
double smallerSide(const Question& question, double value, double complement);
/// The half-width at which the efforts of methods are compared.
double usualHalfWidth(const Question& question, double value);
/// About how many runs like those of the tally give a 95 % interval of that half-width.
double runsToReach(double halfWidth, const Tally& tally);

/// Plain simulation where trial runs show that it is cheap. Otherwise conditioning on independent parts or on the
/// start, or else importance sampling, where they apply.
std::unique_ptr<Estimator> makeEstimator(std::shared_ptr<const Model> model, const Setting& setting);

} // namespace nines::simulation
