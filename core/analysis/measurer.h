#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/scope.h"

#include <memory>

namespace nines {

namespace option {
inline constexpr Field simulate{.key = "simulate",
                                .label = Tr::mark("Simulate"),
                                .type = Field::Type::Flag,
                                .fallback = "false",
                                .help = Tr::mark("For models that have no exact method. It takes fewer points, unless "
                                                 "you give their number.")};
} // namespace option

/// Those options, followed by `option::simulate` and the ones that go with it.
Fields withSimulation(Fields options);

/// How an analysis that asks for a measure at many points gets each value: by solving, or by simulation with common
/// random numbers. Every point then has the same seed and, as far as its precision allows, the same number of runs, so
/// that neighbours err alike and their difference is sharper than either.
/// Copies share what was simulated. A simulating one serves one thread, and the scopes of one evaluator.
class Measurer {
public:
    /// One that solves.
    Measurer() = default;
    /// From the options of `withSimulation`.
    Measurer(const Scope& scope, const Properties& settings);

    bool simulates() const { return m_simulation != nullptr; }
    /// The first point at which an expression is simulated sets the number of runs, so it should be a typical one.
    Estimate estimate(const Scope& scope, const Expression& expression) const;
    /// The value of an option for the number of points. If it is not given, a simulation takes `fewer`.
    double pointCount(const Scope& scope, const Properties& settings, const Field& points, int fewer) const;

    // Only for one that simulates.

    /// With other random numbers, for a value that is free of the luck by which its place was chosen.
    Measurer independent() const;
    /// "95 %".
    QString levelText() const;
    /// An empty band, named for the legend.
    Series band() const;
    /// For the half-widths of the intervals of another column.
    Table::Column halfWidthColumn(const Label& of = {}) const;

    /// Says how the values were simulated, if they were, and warns of any simulation that fell short.
    void describe(Outcome& outcome) const;

private:
    class Simulation;

    std::shared_ptr<Simulation> m_simulation;
};

/// The lower and the upper end of an estimate's interval. Those of a probability stay within 0 and 1.
std::pair<Estimate, Estimate> endsOf(const Estimate& estimate);

} // namespace nines
