#include "core/analysis/options.h"
#include "core/analysis/simulation/analyses.h"
#include "core/analysis/simulation/settings.h"
#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/notations/tree/tree_notation.h"
#include "core/numerics/simulation/random.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace nines::simulation {
namespace {

constexpr Field eventsOption{.key = "events",
                             .label = Tr::mark("Basic events"),
                             .fallback = "12",
                             .range = Range::PositiveCount,
                             .help = Tr::mark("How many the tree has.")};
constexpr Field depthOption{.key = "depth",
                            .label = Tr::mark("Levels of gates"),
                            .fallback = "3",
                            .range = Range::PositiveCount,
                            .help = Tr::mark("How deep the tree is.")};
constexpr Field gatesOption{.key = "gates",
                            .label = Tr::mark("Kinds of gate"),
                            .type = Field::Type::Text,
                            .fallback = "and, or, vote",
                            .help = Tr::mark("Any of: and, or, vote, xor, nand, nor, pand, por, spare.")};
constexpr Field failureFromOption{.key = "failure-from",
                                  .label = Tr::mark("Lowest failure rate"),
                                  .fallback = "1e-4",
                                  .range = Range::Positive,
                                  .dimension = Dimension::Rate,
                                  .help = Tr::mark("Each event's rate is drawn between the lowest and the highest.")};
constexpr Field failureToOption{.key = "failure-to",
                                .label = Tr::mark("Highest failure rate"),
                                .fallback = "1e-2",
                                .range = Range::Positive,
                                .dimension = Dimension::Rate,
                                .help = Tr::mark("Each event's rate is drawn between the lowest and the highest.")};
constexpr Field repairFromOption{.key = "repair-from",
                                 .label = Tr::mark("Lowest repair rate"),
                                 .fallback = "0.01",
                                 .range = Range::NonNegative,
                                 .dimension = Dimension::Rate,
                                 .help = Tr::mark("Each event's rate is drawn between the lowest and the highest.")};
constexpr Field repairToOption{.key = "repair-to",
                               .label = Tr::mark("Highest repair rate"),
                               .fallback = "1",
                               .range = Range::NonNegative,
                               .dimension = Dimension::Rate,
                               .help = Tr::mark("0 for no repair.")};
constexpr Field repeatedOption{.key = "repeated",
                               .label = Tr::mark("Share of repeated events"),
                               .fallback = "0.2",
                               .range = Range::Probability,
                               .help = Tr::mark("Such events are inputs of more than one gate.")};

struct RateRange {
    double lowest = 0;
    double highest = 0;
};

struct Recipe {
    int events = 0;
    int depth = 0;
    QStringList gates;
    RateRange failure;
    RateRange repair;
    double repeated = 0;
};

RateRange rangeOf(const Scope& scope, const Properties& settings, const Field& from, const Field& to) {
    const RateRange range{numberOption(scope, settings, from), numberOption(scope, settings, to)};
    if (range.highest > 0 && (range.lowest > range.highest || range.lowest == 0))
        throw Error(Tr::tr("It must be above 0, and no higher than the highest rate."), {Tr::tr(from.label)});
    return range;
}

Recipe recipeOf(const Scope& scope, const Properties& settings) {
    constexpr double mostEvents = 100'000;
    constexpr double mostLevels = 1000;
    const double events = numberOption(scope, settings, eventsOption);
    const double depth = numberOption(scope, settings, depthOption);
    if (events > mostEvents || events < 2)
        throw Error(Tr::tr("It must lie between %1 and %2.").arg(2).arg(mostEvents), {Tr::tr(eventsOption.label)});
    if (depth > std::min(mostLevels, events - 1))
        throw Error(Tr::tr("It must lie between %1 and %2.").arg(1).arg(std::min(mostLevels, events - 1)),
                    {Tr::tr(depthOption.label)});

    static const QRegularExpression separator("[,;\\s]+");
    const QStringList known = {tree::andGate, tree::orGate,   tree::voteGate, tree::xorGate,  tree::nandGate,
                               tree::norGate, tree::pandGate, tree::porGate,  tree::spareGate};
    const QStringList gates = settings.text(gatesOption).toLower().split(separator, Qt::SkipEmptyParts);
    if (gates.isEmpty() || std::ranges::any_of(gates, [&](const QString& gate) { return !known.contains(gate); }))
        throw Error(Tr::tr("List some of these: %1.").arg(known.join(", ")), {Tr::tr(gatesOption.label)});
    return {int(events),
            int(depth),
            gates,
            rangeOf(scope, settings, failureFromOption, failureToOption),
            rangeOf(scope, settings, repairFromOption, repairToOption),
            numberOption(scope, settings, repeatedOption)};
}

class TreeGenerator {
public:
    TreeGenerator(Recipe recipe, std::uint64_t seed) : m_recipe(std::move(recipe)), m_random(seed) {
        addGate(m_recipe.events, m_recipe.depth, {}, false);
        addRepeats();
    }

    const Diagram& diagram() const { return m_diagram; }
    int gateCount() const { return m_gateCount; }
    int repeatCount() const { return m_repeatCount; }

private:
    /// Uniform in the logarithm, and rounded to what a person would type.
    QString drawRate(RateRange range) {
        const double rate = range.lowest * std::pow(range.highest / range.lowest, m_random.uniform());
        return exactText(std::clamp(*parseNumber(roundedText(rate, 2)), range.lowest, range.highest));
    }

    Id addEvent(bool isUnderSpare) {
        Properties properties;
        properties.set(element::name, QString("E%1").arg(++m_eventCount))
            .set(component::behaviour, "life")
            .set(component::failure, drawRate(m_recipe.failure));
        if (m_recipe.repair.highest > 0)
            properties.set(component::repair, drawRate(m_recipe.repair));
        if (isUnderSpare)
            properties.set(component::dormancy, exactText(m_random.below(3) / 2.0));
        return m_diagram.add(Node{.kind = tree::basic, .properties = properties});
    }

    /// How many events go under each input. The first has enough to reach the full depth, if there are that many.
    std::vector<int> shareOut(int events, int depth) {
        if (depth == 1)
            return std::vector<int>(events, 1);
        const int deepest = std::min(depth, events - 1);
        const int usual = int(std::lround(std::pow(events, 1.0 / depth)));
        std::vector<int> shares(std::clamp(usual + m_random.below(2), 2, events - deepest + 1), 1);
        shares.front() = deepest;
        for (int left = events - deepest - int(shares.size()) + 1; left > 0; --left)
            ++shares[m_random.below(int(shares.size()))];
        std::swap(shares.front(), shares[m_random.below(int(shares.size()))]);
        return shares;
    }

    /// A gate differs in kind from its parent where it can, since an OR of ORs is only one OR.
    Id addGate(int events, int depth, const QString& parentKind, bool isUnderSpare) {
        const std::vector<int> shares = shareOut(events, depth);
        const int inputs = int(shares.size());
        QStringList kinds = m_recipe.gates;
        for (const QString& unwanted : {QString(inputs < 3 ? tree::voteGate : ""), parentKind}) {
            if (kinds.count(unwanted) < kinds.size())
                kinds.removeAll(unwanted);
        }
        Node gate{.kind = kinds[m_random.below(int(kinds.size()))]};
        gate.properties.set(element::name, m_gateCount++ == 0 ? QString("Top") : QString("G%1").arg(m_gateCount - 1));
        if (gate.is(tree::voteGate))
            gate.properties.set(tree::threshold, QString::number(2 + m_random.below(std::max(1, inputs - 2))));
        const Id id = m_diagram.add(gate);
        isUnderSpare = isUnderSpare || gate.is(tree::spareGate);
        if (!isUnderSpare)
            m_hosts.push_back(id);
        for (const int share : shares) {
            const Id input = share == 1 ? addEvent(isUnderSpare) : addGate(share, depth - 1, gate.kind, isUnderSpare);
            m_diagram.add(Edge{.kind = tree::input, .from = id, .to = input});
            if (share == 1 && !isUnderSpare)
                m_repeatable.emplace_back(input, id);
        }
        return id;
    }

    /// Each repeated event appears once more, under another gate. Spares are left out, to stay independent.
    void addRepeats() {
        const int wanted = int(std::lround(m_recipe.repeated * m_recipe.events));
        for (int left = int(m_repeatable.size()); m_repeatCount < wanted && left > 0 && m_hosts.size() > 1; --left) {
            const auto [event, home] = std::exchange(m_repeatable[m_random.below(left)], m_repeatable[left - 1]);
            const Id host = m_hosts[m_random.below(int(m_hosts.size()) - 1)];
            const Id repeat =
                m_diagram.add(Node{.kind = tree::repeat,
                                   .properties = Properties().set(component::original, m_diagram.node(event)->name())});
            m_diagram.add(Edge{.kind = tree::input, .from = host == home ? m_hosts.back() : host, .to = repeat});
            ++m_repeatCount;
        }
    }

    Recipe m_recipe;
    Random m_random;
    Diagram m_diagram;
    std::vector<Id> m_hosts;
    std::vector<std::pair<Id, Id>> m_repeatable; ///< events, each with its gate
    int m_eventCount = 0;
    int m_gateCount = 0;
    int m_repeatCount = 0;
};

Outcome runRandomTree(const Request& request) {
    Evaluator evaluator(request.project, request.job);
    const Recipe recipe = recipeOf(evaluator.scope(), request.settings);
    const std::uint64_t seed = seedOf(evaluator.scope(), request.settings);
    const TreeGenerator generator(recipe, seed);
    Outcome outcome{.results = {{"events", {.value = double(recipe.events)}, Tr::tr("Basic events")},
                                {"gates", {.value = double(generator.gateCount())}, Tr::tr("Gates")},
                                {"repeated", {.value = double(generator.repeatCount())}, Tr::tr("Repeated events")}}};
    outcome.newModels << nines::Model{.name =
                                          uniqueName(QString("Random%1").arg(seed), namesOf(request.project.models)),
                                      .notation = tree::id,
                                      .diagram = generator.diagram()};
    return outcome;
}

} // namespace
} // namespace nines::simulation

namespace nines {

const Analysis& randomTreeAnalysis() {
    using namespace simulation;
    static const Analysis analysis{
        .id = "random-tree",
        .title = Tr::mark("Random fault tree"),
        .summary = Tr::mark("Generates a fault tree from a seed, to try methods on or to set as an exercise."),
        .options = {&eventsOption, &depthOption, &gatesOption, &failureFromOption, &failureToOption, &repairFromOption,
                    &repairToOption, &repeatedOption, &option::seed},
        .run = runRandomTree,
        .suggest = [](const Project&, Id) { return std::optional(Properties()); },
        .needsInput = false};
    return analysis;
}

} // namespace nines
