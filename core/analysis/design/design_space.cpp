#include "core/analysis/design/design_space.h"

#include "core/analysis/design/factorisation.h"
#include "core/analysis/options.h"
#include "core/model/crews.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"

#include <cmath>
#include <numeric>

namespace nines::design {
namespace {

using optimization::Design;

constexpr double beyondAnyDesign = 1e17; ///< in whole units of cost

/// A diagram of those blocks in series, with their crews and the demand of the whole.
Model& addSeries(Project& project, const Model& whole, const SeriesPart& part) {
    Model& series = addModel(project, whole.notation, whole.name + ' ' + part.blocks.first()->name());
    series.properties = whole.properties;
    Edge wire = series.diagram.edges().first();
    for (const Node* block : part.blocks) {
        const Id added = series.diagram.add(Node{.kind = block->kind, .properties = block->properties});
        series.diagram.editEdge(wire.id).to = added;
        wire.id = series.diagram.add(Edge{.kind = wire.kind, .from = added, .to = wire.to});
    }
    for (const Node* crew : part.crews)
        series.diagram.add(Node{.kind = crew->kind, .properties = crew->properties});
    return series;
}

/// Models that share a dial or a joint cost, and so make one factor.
struct Group {
    QSet<int> variables;
    std::vector<const Model*> models;
    QStringList blocks;
    bool holdsRest = false;
};

void mergeInto(std::vector<Group>& groups, Group group) {
    std::erase_if(groups, [&](const Group& other) {
        if (!other.variables.intersects(group.variables))
            return false;
        group.variables |= other.variables;
        group.models.insert(group.models.end(), other.models.begin(), other.models.end());
        group.blocks << other.blocks;
        group.holdsRest |= other.holdsRest;
        return true;
    });
    groups.push_back(std::move(group));
}

std::vector<int> upTo(std::size_t count) {
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

} // namespace

double hazardOf(const Estimate& unavailability) {
    const auto [up, down] = unavailability.asFailure();
    return down < 0.5 ? 0 - std::log1p(-down) : -std::log(up);
}

DesignSpace::DesignSpace(const Request& request) {
    Evaluator nominal(request.project, request.job);
    const Scope scope = nominal.scope();
    const Properties& settings = request.settings;
    m_query.time = optionalNumber(scope, settings, missionTime);
    // Faults show up here, under the names that the user knows.
    const qint64 size = scope.solve(requireModel(scope.project(), {}), m_query).size;

    m_choices = choicesOf(scope, settings);
    m_problem.variables = variablesOf(m_choices, scope, settings);
    Project working = m_choices.project;
    // Fewer designs are tried where each takes longer, but the count never depends on the clock.
    constexpr qint64 readingsInAMean = 100;
    const bool isMean = !m_query.time && hasPeriodicTests(working, *working.mainModel());
    const qint64 effort = (100 + size) * (isMean ? readingsInAMean : 1);
    m_problem.evaluations = std::clamp<qint64>(400'000'000 / effort, 10'000, m_problem.evaluations);

    const std::vector<Part> parts = splitSeries(working);
    m_evaluator.emplace(std::move(working), request.job.quiet());
    addCosts();
    addFactors(parts);
}

std::vector<DesignSpace::Part> DesignSpace::splitSeries(Project& working) const {
    const Model& main = *m_choices.project.mainModel();
    const std::vector<SeriesPart> series = seriesPartsOf(m_choices.project, main, m_query);
    if (series.empty())
        return {Part{.model = main.name}};
    std::vector<Part> parts;
    Diagram rest = main.diagram;
    for (const SeriesPart& part : series) {
        parts.push_back({.model = addSeries(working, main, part).name});
        for (const Node* block : part.blocks) {
            parts.back().blocks << block->name();
            rest.editNode(block->id).properties =
                Properties().set(element::name, block->name()).set(component::probability, "0");
        }
        for (const Node* crew : part.crews)
            rest.remove({crew->id});
    }
    Model& remainder = addModel(working, main.notation, main.name + '\'');
    remainder.properties = main.properties;
    remainder.diagram = rest;
    parts.push_back({.model = remainder.name});
    return parts;
}

std::vector<int> DesignSpace::dialsWithin(const Dependencies::Reach& reach, Dependencies& dependencies) const {
    std::vector<int> reached = upTo(dials().size());
    std::erase_if(reached, [&](int i) { return !reach.contains(dependencies.indexOf(dials()[i].pin)); });
    return reached;
}

void DesignSpace::addCosts() {
    Design highest;
    for (const optimization::Variable& variable : m_problem.variables)
        highest.push_back(variable.highest);
    const Scope dearestScope = pinned(highest, upTo(highest.size()));
    Dependencies dependencies(scope().project());
    const auto dialsOf = [&](const Expression& e) { return dialsWithin(dependencies.ofExpression(e), dependencies); };
    double dearest = 0;
    for (const CostItem& item : m_choices.costs) {
        const bool isFixed = dialsOf(item.price).empty() && dialsOf(item.count).empty();
        (isFixed ? m_fixedCost : dearest) += item.priceIn(dearestScope) * item.countIn(dearestScope);
    }
    // A multiple of 1 to 12 and of a power of ten makes decimals and simple fractions whole.
    m_unitsPerCost = 27720 * std::pow(10.0, std::floor(10 - std::log10(std::max(dearest, 1e-9))));

    for (const CostItem& item : m_choices.costs) {
        std::vector<int> variables = dialsOf(item.price);
        const std::vector<int> counted = dialsOf(item.count);
        const bool countsOneDial = counted.size() == 1 && item.count.kind() == Expression::Kind::Name &&
                                   item.count.name() == dials()[counted.front()].pin;
        if (variables.empty() && countsOneDial) {
            m_problem.variables[counted.front()].unitCost += std::llround(item.priceIn(scope()) * m_unitsPerCost);
            continue;
        }
        variables.insert(variables.end(), counted.begin(), counted.end());
        const auto cost = [this, &item, variables](const Design& design) {
            const Scope chosen = pinned(design, variables);
            const double units = std::round(item.priceIn(chosen) * m_unitsPerCost) * item.countIn(chosen);
            return qint64(std::llround(std::min(units, beyondAnyDesign)));
        };
        if (!variables.empty())
            m_problem.jointCosts.push_back({variables, cost});
    }
}

void DesignSpace::addFactors(const std::vector<Part>& parts) {
    const Project& project = scope().project();
    Dependencies dependencies(project);
    const auto setOf = [](const std::vector<int>& variables) { return QSet<int>(variables.begin(), variables.end()); };
    std::vector<Group> groups;
    for (const Part& part : parts) {
        const Model& model = requireModel(project, part.model);
        mergeInto(groups, Group{setOf(dialsWithin(dependencies.ofModel(model), dependencies)),
                                {&model},
                                part.blocks,
                                part.blocks.isEmpty()});
    }
    for (std::size_t i = 0; i < dials().size(); ++i) {
        if (std::ranges::none_of(groups, [&](const Group& group) { return group.variables.contains(int(i)); }))
            throw Error(Tr::tr("The main model does not depend on %1, so there is nothing to choose about it.")
                            .arg(dials()[i].name));
    }
    for (const optimization::JointCost& joint : m_problem.jointCosts)
        mergeInto(groups, Group{.variables = setOf(joint.variables)});
    for (const Group& group : groups) {
        std::vector<int> variables(group.variables.begin(), group.variables.end());
        std::ranges::sort(variables);
        const auto hazard = [this, variables, models = group.models](const Design& design) {
            return hazardOfModels(models, design, variables);
        };
        // The joint chain of a crew grows with every copy.
        const auto hasCrew = [&](const Model* model) { return crew::hasWork(project, *model); };
        m_problem.factors.push_back({variables, hazard, std::ranges::any_of(group.models, hasCrew)});
        m_factorNames.push_back(group.holdsRest ? QStringList() : group.blocks);
    }
}

double DesignSpace::hazardOfModels(const std::vector<const Model*>& models, const Design& design,
                                   const std::vector<int>& variables) {
    try {
        const Scope chosen = pinned(design, variables);
        return std::accumulate(models.begin(), models.end(), 0.0, [&](double sum, const Model* model) {
            return sum + hazardOf(chosen.solve(*model, m_query));
        });
    } catch (const NoExactMethod& error) {
        // Leaving the design out would void the proof, since it may be the best.
        QStringList values;
        for (const int i : variables)
            values << dials()[i].name + " = " + QString::number(design[i]);
        throw NoExactMethod(error.cause() + ' ' +
                            Tr::tr("This is for the design with %1. Narrow the limits (--max) to leave it out.")
                                .arg(values.join(", ")));
    } catch (const Error& error) {
        m_refusal = m_refusal.isEmpty() ? error.cause() : m_refusal;
        return infinity;
    }
}

void DesignSpace::joinFactors() {
    m_problem.factors.clear();
    m_factorNames.clear();
    addFactors({Part{.model = scope().project().mainModel()->name}});
}

Scope DesignSpace::pinned(const Design& design, const std::vector<int>& variables) {
    Scope chosen = scope();
    for (const int i : variables)
        chosen = chosen.with(dials()[i].pin, design[i]);
    return chosen;
}

Design DesignSpace::present() const {
    Design design;
    for (const Dial& dial : dials())
        design.push_back(int(dial.present));
    return design;
}

Estimate DesignSpace::unavailability(const Design& design) {
    return pinned(design, upTo(design.size())).solve(*scope().project().mainModel(), m_query);
}

double DesignSpace::costOf(qint64 units) const {
    return (double(units) + std::round(m_fixedCost * m_unitsPerCost)) / m_unitsPerCost;
}

qint64 DesignSpace::unitsOf(double cost) const {
    return std::llround(std::clamp((cost - m_fixedCost) * m_unitsPerCost, -1.0, beyondAnyDesign));
}

} // namespace nines::design
