#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/numerics/optimization/problem.h"

namespace nines::design {

inline constexpr Field fewestCopies{
    .key = "fewest", .label = Tr::mark("At least"), .fallback = "1", .range = Range::Count};
inline constexpr Field mostCopies{
    .key = "most", .label = Tr::mark("At most"), .fallback = "10", .range = Range::PositiveCount};
inline constexpr Field chosenBlocks{.key = "block",
                                    .label = Tr::mark("Blocks to vary"),
                                    .type = Field::Type::Texts,
                                    .help = Tr::mark("If empty, all those of the main model that have a cost.")};
inline constexpr Field parameterCosts{.key = "cost",
                                      .label = Tr::mark("Parameters to vary"),
                                      .type = Field::Type::Overrides,
                                      .help = Tr::mark("Whole-numbered parameters, each with the cost of one unit.")};
inline constexpr Field parameterFloors{
    .key = "min", .label = Tr::mark("At least, for single parameters"), .type = Field::Type::Overrides};
inline constexpr Field parameterCeilings{
    .key = "max", .label = Tr::mark("At most, for single parameters"), .type = Field::Type::Overrides};
inline constexpr Field missionTime{.key = "time",
                                   .label = Tr::mark("At time"),
                                   .range = Range::NonNegative,
                                   .dimension = Dimension::Time,
                                   .help = Tr::mark("If empty, in the steady state.")};

/// The choices that a project leaves open, as a problem for the optimiser. Blocks of the main model become
/// factors of their own wherever its availability is their product.
class DesignSpace {
public:
    /// A number of copies, or another whole-numbered parameter.
    struct Dial {
        QString name;
        QString pin;
        Assignment assignment; ///< without its value
        double present = 0;
        double unitCost = 0;
        int lowest = 1;
        bool addsOnlyActiveCopies = true; ///< and leaves the others as they are
    };

    explicit DesignSpace(const Request& request);

    Scope scope() { return m_evaluator->scope(); }
    const std::vector<Dial>& dials() const { return m_dials; }
    /// Without its constraint. It refers to this object.
    const optimization::Problem& problem() const { return m_problem; }
    /// The blocks that a factor is made of; empty for the rest of the diagram.
    const QStringList& factorNames(std::size_t factor) const { return m_factorNames[factor]; }
    /// Why the models refused some design, which then counted as never available.
    const QString& refusal() const { return m_refusal; }

    /// Makes the whole main model the one factor.
    void joinFactors();

    optimization::Design present() const;
    /// By the solve that the user would run on that design.
    Estimate unavailability(const optimization::Design& design);
    /// Between costs as the user gives them, with the blocks that are not varied, and the problem's whole units.
    double costOf(qint64 units) const;
    qint64 unitsOf(double cost) const;

private:
    struct Part {
        QString model;
        QString block;
    };

    Dial& dialFor(const Dial& wanted);
    void addBlockDials(const Scope& scope, const Properties& settings, Project& working);
    void addVariables(const Scope& scope, const Properties& settings, const Project& working);
    std::vector<Part> splitSeries(Project& working) const;
    void addFactors(const std::vector<Part>& parts);
    Scope pinned(const optimization::Design& design, const std::vector<int>& variables);

    std::vector<Dial> m_dials;
    std::optional<Evaluator> m_evaluator;
    optimization::Problem m_problem;
    std::vector<QStringList> m_factorNames;
    Query m_query;
    double m_fixedCost = 0;
    double m_unitsPerCost = 1;
    QString m_refusal;
};

/// −ln of the availability.
double hazardOf(const Estimate& unavailability);

} // namespace nines::design
