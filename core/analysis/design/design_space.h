#pragma once

#include "core/analysis/design/dials.h"
#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"

namespace nines::design {

inline constexpr Field missionTime{.key = "time",
                                   .label = Tr::mark("At time"),
                                   .range = Range::NonNegative,
                                   .dimension = Dimension::Time,
                                   .help = Tr::mark("If empty, in the steady state.")};

/// The choices that a project leaves open, as a problem for the optimiser. Blocks of the main model become
/// factors of their own wherever its availability is their product.
class DesignSpace {
public:
    explicit DesignSpace(const Request& request);

    Scope scope() { return m_evaluator->scope(); }
    const std::vector<Dial>& dials() const { return m_choices.dials; }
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
        QStringList blocks; ///< empty for the rest of the diagram
    };

    std::vector<Part> splitSeries(Project& working) const;
    std::vector<int> dialsWithin(const Dependencies::Reach& reach, Dependencies& dependencies) const;
    void addCosts();
    void addFactors(const std::vector<Part>& parts);
    double hazardOfModels(const std::vector<const Model*>& models, const optimization::Design& design,
                          const std::vector<int>& variables);
    Scope pinned(const optimization::Design& design, const std::vector<int>& variables);

    Choices m_choices;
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
