#include "core/analysis/design/dials.h"

#include "core/analysis/design/factorisation.h"
#include "core/analysis/options.h"
#include "core/evaluation/dependencies.h"
#include "core/evaluation/inputs.h"
#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/notations/block/block_notation.h"
#include "core/support/numbers.h"

namespace nines::design {
namespace {

/// The fields of an element that is bought by number.
struct Purchase {
    const Field* count;
    const Field* price;
};

std::optional<Purchase> purchaseOf(const Model& model, const Node& node) {
    const Fields& fields = notationOf(model).nodeKind(node.kind)->fields;
    for (const Purchase purchase : {Purchase{&block::copies, &block::cost}, Purchase{&crew::size, &crew::cost}}) {
        if (std::ranges::count(fields, purchase.count) > 0 && node.properties.has(*purchase.price))
            return purchase;
    }
    return std::nullopt;
}

double fieldValue(const Scope& scope, const Model& model, const Node& node, const Field& field) {
    Inputs inputs(model);
    const int slot = inputs.addNumber(node.id, field);
    return inputs.evaluate(scope).numbers[slot];
}

std::optional<double> limitOf(const Scope& scope, const Properties& settings, const Field& option,
                              const QString& name) {
    const Bindings bindings = settings.bindings(option);
    const Binding* binding = find(bindings, name);
    if (!binding)
        return std::nullopt;
    return located({Tr::tr(option.label) + ", " + name}, [&] {
        const double value = scope.number(Expression::parse(binding->expression));
        requireRange(value, Range::Count);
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

class ChoiceFinder {
public:
    ChoiceFinder(const Scope& scope, const Properties& settings)
        : m_scope(scope), m_settings(settings), m_main(*scope.project().mainModel()),
          m_unfound(settings.list(chosenBlocks)), m_choices{.project = scope.project()} {}

    Choices find() {
        QList<Node> leftToRight = m_main.diagram.nodes();
        std::ranges::stable_sort(leftToRight, {}, [](const Node& node) {
            return std::pair(node.is(crew::kind), node.position.value_or(QPointF()).x());
        });
        for (const Node& node : std::as_const(leftToRight)) {
            if (const std::optional<Purchase> purchase = purchaseOf(m_main, node))
                addElement(node, *purchase);
        }
        if (!m_unfound.isEmpty())
            throw Error(Tr::tr("The main model has no block “%1” with a cost.").arg(m_unfound.first()),
                        {Tr::tr(chosenBlocks.label)});
        for (const Binding& binding : m_settings.bindings(parameterCosts))
            addParameter(binding);
        if (m_choices.dials.empty())
            throw Error(Tr::tr("There is nothing to choose. Give a cost to blocks of the main model, or to a parameter "
                               "(--cost NAME=COST)."));
        return m_choices;
    }

private:
    Dial& dialFor(const Dial& wanted) {
        const auto known = std::ranges::find(m_choices.dials, wanted.pin, &Dial::pin);
        return known != m_choices.dials.end() ? *known : m_choices.dials.emplace_back(wanted);
    }

    void addElement(const Node& node, Purchase purchase) {
        const Inputs inputs(m_main);
        const auto parsed = [&](const Field& field) {
            return inputs.parse(node.id, field, node.properties.text(field));
        };
        CostItem& cost = m_choices.costs.emplace_back(
            CostItem{parsed(*purchase.price), parsed(*purchase.count), locate(m_main, node, purchase.price)});
        if (m_settings.has(chosenBlocks) && m_unfound.removeAll(node.name()) == 0)
            return;
        Dial wanted{.name = node.name(),
                    .pin = QString("%1 of %2").arg(purchase.count->key, node.name()),
                    .assignment = Assignment{.model = m_main.id, .element = node.id, .field = purchase.count->key},
                    .present = fieldValue(m_scope, m_main, node, *purchase.count)};
        // A number that is a parameter stays one: whatever else uses it follows, and blocks that share it move
        // together.
        if (cost.count.kind() == Expression::Kind::Name) {
            wanted.name = wanted.pin = cost.count.name();
            wanted.assignment = {.parameter = cost.count.name()};
        }
        cost.count = Expression::parse(quotedName(wanted.pin));
        Model& main = *nines::find(m_choices.project.models, m_main.id);
        main.diagram.editNode(node.id).properties.set(*purchase.count, quotedName(wanted.pin));

        // One more copy takes a crew's time from the others, and under priorities even one more member may do harm.
        Dial& dial = dialFor(wanted);
        const bool isCrew = node.is(crew::kind);
        dial.addsOnlyActiveCopies &= !isCrew && !waitsForCrew(m_scope.project(), m_main, node) &&
                                     !node.properties.applies(block::standbyDormancy) &&
                                     !sharesCausesUnevenly(m_main.diagram, node);
        if (!isCrew && parsed(block::required).kind() == Expression::Kind::Number)
            dial.lowest = std::max(dial.lowest, int(fieldValue(m_scope, m_main, node, block::required)));
    }

    void addParameter(const Binding& binding) {
        const QString name = requireParameter(m_scope.project(), binding.name).name;
        dialFor({.name = name,
                 .pin = name,
                 .assignment = Assignment{.parameter = name},
                 .present = m_scope.parameter(name),
                 .lowest = 0});
        const Location location{Tr::tr(parameterCosts.label) + ", " + binding.name};
        const Expression price = located(location, [&] { return Expression::parse(binding.expression); });
        m_choices.costs.push_back({price, Expression::parse(quotedName(name)), location});
    }

    Scope m_scope;
    const Properties& m_settings;
    const Model& m_main;
    QStringList m_unfound;
    Choices m_choices;
};

/// Without the varied copies and the costs, whatever still uses a dial is a use whose effect is not known.
Project withoutPurchases(const Choices& choices) {
    Project others = choices.project;
    const Model& main = *choices.project.mainModel();
    for (const Node& node : main.diagram.nodes()) {
        const std::optional<Purchase> purchase = purchaseOf(main, node);
        if (!purchase)
            continue;
        Properties& properties = find(others.models, main.id)->diagram.editNode(node.id).properties;
        const auto isItsDial = [&](const Dial& dial) {
            return properties.text(*purchase->count) == quotedName(dial.pin);
        };
        if (!node.is(crew::kind) && std::ranges::any_of(choices.dials, isItsDial))
            properties.set(*purchase->count, "1");
        properties.set(*purchase->price, "0");
    }
    return others;
}

/// Through a fixed point, the result of the main model may change its own rates, in either direction.
bool feedsBack(const Project& project, Dependencies& dependencies) {
    const qsizetype main = project.mainModel() - project.models.constData();
    for (int i = 0; i < project.parameters.size(); ++i) {
        if (!dependencies.ofModel(*project.mainModel()).contains(i))
            continue;
        if (const QBitArray& models = dependencies.ofParameter(i).models; main < models.size() && models.testBit(main))
            return true;
    }
    return false;
}

} // namespace

double CostItem::priceIn(const Scope& scope) const {
    return located(location, [&] {
        const double value = scope.number(price);
        requireRange(value, Range::NonNegative);
        return value;
    });
}

double CostItem::countIn(const Scope& scope) const {
    return located(location, [&] { return std::max(scope.number(count), 0.0); });
}

Choices choicesOf(const Scope& scope, const Properties& settings) {
    return ChoiceFinder(scope, settings).find();
}

std::vector<optimization::Variable> variablesOf(const Choices& choices, const Scope& scope,
                                                const Properties& settings) {
    const Project others = withoutPurchases(choices);
    Dependencies dependencies(others);
    const bool hasFeedback = feedsBack(others, dependencies);
    const double fewest = numberOption(scope, settings, fewestCopies);
    const double most = numberOption(scope, settings, mostCopies);
    std::vector<optimization::Variable> variables;
    for (const Dial& dial : choices.dials) {
        const double lowest =
            std::max<double>(dial.lowest, limitOf(scope, settings, parameterFloors, dial.name).value_or(fewest));
        const double highest = limitOf(scope, settings, parameterCeilings, dial.name).value_or(most);
        constexpr int widestRange = 100'000;
        if (lowest > highest || highest > widestRange)
            throw Error(Tr::tr("%1 would run from %2 to %3. Set limits that rise and stay below %4.")
                            .arg(dial.name, exactText(lowest), exactText(highest), QString::number(widestRange)));
        const bool hasOtherUses = dependencies.ofModel(*others.mainModel()).contains(dependencies.indexOf(dial.pin));
        variables.push_back({.lowest = int(lowest),
                             .highest = int(highest),
                             .isMonotone = dial.addsOnlyActiveCopies && !hasOtherUses && !hasFeedback});
    }
    for (const Binding& limit : settings.bindings(parameterFloors) + settings.bindings(parameterCeilings)) {
        if (std::ranges::find(choices.dials, limit.name, &Dial::name) == choices.dials.end())
            throw Error(Tr::tr("“%1” has a limit, but is not among the things to choose.").arg(limit.name));
    }
    return variables;
}

} // namespace nines::design
