#include "core/analysis/design/design_space.h"

#include "core/analysis/design/factorisation.h"
#include "core/analysis/options.h"
#include "core/evaluation/dependencies.h"
#include "core/evaluation/inputs.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"

#include <cmath>
#include <numeric>

namespace nines::design {
namespace {

using optimization::Design;

double fieldValue(const Scope& scope, const Model& model, const Node& node, const Field& field) {
    Inputs inputs(model);
    const int slot = inputs.addNumber(node.id, field);
    return inputs.evaluate(scope).numbers[slot];
}

std::optional<double> boundValue(const Scope& scope, const Properties& settings, const Field& option,
                                 const QString& name, Range range) {
    const Bindings bindings = settings.bindings(option);
    const Binding* binding = find(bindings, name);
    if (!binding)
        return std::nullopt;
    return located({Tr::tr(option.label) + ", " + name}, [&] {
        const double value = scope.number(Expression::parse(binding->expression));
        requireRange(value, range);
        return value;
    });
}

/// In any scheme but the beta factor, one more member changes the shares of all, and not always for the better.
bool sharesCausesUnevenly(const Diagram& diagram, const Node& block) {
    return std::ranges::any_of(diagram.nodes(), [&](const Node& group) {
        return group.is(component::commonCause) && !group.properties.is(component::commonCauseModel, "beta") &&
               group.properties.list(component::members).contains(block.name());
    });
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

    Project working = request.project;
    addBlockDials(scope, settings, working);
    for (const Binding& binding : settings.bindings(parameterCosts)) {
        const QString name = requireParameter(working, binding.name).name;
        dialFor({.name = name,
                 .pin = name,
                 .assignment = Assignment{.parameter = name},
                 .present = scope.parameter(name),
                 .lowest = 0})
            .unitCost += *boundValue(scope, settings, parameterCosts, binding.name, Range::NonNegative);
    }
    if (m_dials.empty())
        throw Error(Tr::tr("There is nothing to choose. Give a cost to blocks of the main model, or to a parameter "
                           "(--cost NAME=COST)."));
    addVariables(scope, settings, working);
    // Fewer designs are tried where each takes longer, but the count never depends on the clock.
    constexpr qint64 readingsInAMean = 100;
    const bool isMean = !m_query.time && hasPeriodicTests(working, *working.mainModel());
    const qint64 effort = (100 + size) * (isMean ? readingsInAMean : 1);
    m_problem.evaluations = std::clamp<qint64>(400'000'000 / effort, 10'000, m_problem.evaluations);

    const std::vector<Part> parts = splitSeries(working);
    m_evaluator.emplace(std::move(working), request.job.quiet());
    addFactors(parts);
}

DesignSpace::Dial& DesignSpace::dialFor(const Dial& wanted) {
    const auto known = std::ranges::find(m_dials, wanted.pin, &Dial::pin);
    return known != m_dials.end() ? *known : m_dials.emplace_back(wanted);
}

void DesignSpace::addBlockDials(const Scope& scope, const Properties& settings, Project& working) {
    const Model& model = *scope.project().mainModel();
    QStringList chosen = settings.list(chosenBlocks);
    QList<Node> leftToRight = model.diagram.nodes();
    std::ranges::stable_sort(leftToRight, {}, [](const Node& node) { return node.position.value_or(QPointF()).x(); });
    for (const Node& node : std::as_const(leftToRight)) {
        if (model.notation != QLatin1String(block::id) || !node.properties.has(block::cost))
            continue;
        const double cost = fieldValue(scope, model, node, block::cost);
        Dial wanted{.name = node.name(),
                    .pin = "copies of " + node.name(),
                    .assignment = Assignment{.model = model.id, .element = node.id, .field = block::copies.key},
                    .present = fieldValue(scope, model, node, block::copies)};
        if (settings.has(chosenBlocks) && chosen.removeAll(node.name()) == 0) {
            m_fixedCost += cost * wanted.present;
            continue;
        }
        // Copies that are a parameter stay one: whatever else uses it follows, and blocks that share it move together.
        if (const Expression copies = Expression::parse(node.properties.text(block::copies));
            copies.kind() == Expression::Kind::Name) {
            wanted.name = wanted.pin = copies.name();
            wanted.assignment = {.parameter = copies.name()};
        }
        find(working.models, model.id)->diagram.editNode(node.id).properties.set(block::copies, quotedName(wanted.pin));
        Dial& dial = dialFor(wanted);
        dial.unitCost += cost;
        dial.addsOnlyActiveCopies &=
            !node.properties.applies(block::standbyDormancy) && !sharesCausesUnevenly(model.diagram, node);
        if (Expression::parse(node.properties.text(block::required)).kind() == Expression::Kind::Number)
            dial.lowest = std::max(dial.lowest, int(fieldValue(scope, model, node, block::required)));
    }
    if (!chosen.isEmpty())
        throw Error(Tr::tr("The main model has no block “%1” with a cost.").arg(chosen.first()),
                    {Tr::tr(chosenBlocks.label)});
}

void DesignSpace::addVariables(const Scope& scope, const Properties& settings, const Project& working) {
    // Without the varied copies, whatever still uses a variable is a use whose effect is not known.
    Project others = working;
    Model& main = *find(others.models, working.mainModel()->id);
    QStringList costs;
    for (const Node& node : working.mainModel()->diagram.nodes()) {
        const auto isItsDial = [&](const Dial& dial) {
            return node.properties.text(block::copies) == quotedName(dial.pin);
        };
        if (!node.properties.has(block::cost))
            continue;
        if (std::ranges::any_of(m_dials, isItsDial))
            main.diagram.editNode(node.id).properties.set(block::copies, "1");
        costs << node.properties.text(block::cost) << main.diagram.node(node.id)->properties.text(block::copies);
    }
    Dependencies dependencies(others);
    const auto fewest = int(numberOption(scope, settings, fewestCopies));
    const auto most = int(numberOption(scope, settings, mostCopies));
    double dearest = 0;
    for (const Dial& dial : m_dials) {
        const int pin = dependencies.indexOf(dial.pin);
        for (const QString& cost : costs) {
            if (dependencies.ofExpression(Expression::parse(cost)).contains(pin))
                throw Error(
                    Tr::tr("A block's cost, “%1”, depends on %2, which is being chosen. Give each choice a fixed cost.")
                        .arg(cost, dial.name));
        }
        const optimization::Variable variable{
            .lowest =
                std::max(dial.lowest,
                         int(boundValue(scope, settings, parameterFloors, dial.name, Range::Count).value_or(fewest))),
            .highest = int(boundValue(scope, settings, parameterCeilings, dial.name, Range::Count).value_or(most)),
            .isMonotone = dial.addsOnlyActiveCopies && !dependencies.ofModel(*others.mainModel()).contains(pin)};
        constexpr int widestRange = 100'000;
        if (variable.lowest > variable.highest || variable.highest > widestRange)
            throw Error(Tr::tr("%1 would run from %2 to %3. Set limits that rise and stay below %4.")
                            .arg(dial.name, QString::number(variable.lowest), QString::number(variable.highest),
                                 QString::number(widestRange)));
        m_problem.variables.push_back(variable);
        dearest += dial.unitCost * variable.highest;
    }
    for (const Binding& limit : settings.bindings(parameterFloors) + settings.bindings(parameterCeilings)) {
        if (std::ranges::find(m_dials, limit.name, &Dial::name) == m_dials.end())
            throw Error(Tr::tr("“%1” has a limit, but is not among the things to choose.").arg(limit.name));
    }
    // A multiple of 1 to 12 and of a power of ten makes decimals and simple fractions whole.
    m_unitsPerCost = 27720 * std::pow(10.0, std::floor(10 - std::log10(std::max(dearest, 1e-9))));
    for (std::size_t i = 0; i < m_dials.size(); ++i)
        m_problem.variables[i].unitCost = std::llround(m_dials[i].unitCost * m_unitsPerCost);
}

std::vector<DesignSpace::Part> DesignSpace::splitSeries(Project& working) const {
    const Model main = *working.mainModel();
    if (main.notation != QLatin1String(block::id))
        return {{.model = main.name}};
    std::vector<Part> parts;
    Diagram rest = main.diagram;
    for (const Node& node : main.diagram.nodes()) {
        if (!factorsOut(working, main, node, m_query))
            continue;
        Model& alone = addModel(working, block::id, main.name + ' ' + node.name());
        const Edge wire = alone.diagram.edges().first();
        const Id only = alone.diagram.add(Node{.kind = node.kind, .properties = node.properties});
        alone.diagram.editEdge(wire.id).to = only;
        alone.diagram.add(Edge{.kind = wire.kind, .from = only, .to = wire.to});
        parts.push_back({alone.name, node.name()});
        rest.editNode(node.id).properties =
            Properties().set(element::name, node.name()).set(component::probability, "0");
    }
    Model& remainder = addModel(working, block::id, main.name + '\'');
    remainder.diagram = rest;
    parts.push_back({.model = remainder.name});
    return parts;
}

void DesignSpace::addFactors(const std::vector<Part>& parts) {
    struct Group {
        QSet<int> variables;
        std::vector<const Model*> models;
        QStringList blocks;
    };
    const Project& project = scope().project();
    Dependencies dependencies(project);
    std::vector<Group> groups;
    for (const Part& part : parts) {
        Group group{.models = {&requireModel(project, part.model)}, .blocks = {part.block}};
        for (std::size_t i = 0; i < m_dials.size(); ++i) {
            if (dependencies.ofModel(*group.models.front()).contains(dependencies.indexOf(m_dials[i].pin)))
                group.variables << int(i);
        }
        std::erase_if(groups, [&](const Group& other) {
            if (!other.variables.intersects(group.variables))
                return false;
            group.variables |= other.variables;
            group.models.insert(group.models.end(), other.models.begin(), other.models.end());
            group.blocks << other.blocks;
            return true;
        });
        groups.push_back(std::move(group));
    }
    for (std::size_t i = 0; i < m_dials.size(); ++i) {
        if (std::ranges::none_of(groups, [&](const Group& group) { return group.variables.contains(int(i)); }))
            throw Error(Tr::tr("The main model does not depend on %1, so there is nothing to choose about it.")
                            .arg(m_dials[i].name));
    }
    for (const Group& group : groups) {
        std::vector<int> variables(group.variables.begin(), group.variables.end());
        std::ranges::sort(variables);
        const auto hazard = [this, variables, models = group.models](const Design& design) {
            try {
                const Scope chosen = pinned(design, variables);
                return std::accumulate(models.begin(), models.end(), 0.0, [&](double sum, const Model* model) {
                    return sum + hazardOf(chosen.solve(*model, m_query));
                });
            } catch (const NoExactMethod&) {
                throw;
            } catch (const Error& error) {
                m_refusal = m_refusal.isEmpty() ? error.cause() : m_refusal;
                return infinity;
            }
        };
        m_problem.factors.push_back({variables, hazard});
        m_factorNames.push_back(group.blocks.contains(QString()) ? QStringList() : group.blocks);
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
        chosen = chosen.with(m_dials[i].pin, design[i]);
    return chosen;
}

Design DesignSpace::present() const {
    Design design;
    for (const Dial& dial : m_dials)
        design.push_back(int(dial.present));
    return design;
}

Estimate DesignSpace::unavailability(const Design& design) {
    std::vector<int> all(design.size());
    std::iota(all.begin(), all.end(), 0);
    return pinned(design, all).solve(*scope().project().mainModel(), m_query);
}

double DesignSpace::costOf(qint64 units) const {
    return (double(units) + std::round(m_fixedCost * m_unitsPerCost)) / m_unitsPerCost;
}

qint64 DesignSpace::unitsOf(double cost) const {
    constexpr double beyondAnyDesign = 1e17;
    return std::llround(std::clamp((cost - m_fixedCost) * m_unitsPerCost, -1.0, beyondAnyDesign));
}

} // namespace nines::design
