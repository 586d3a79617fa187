#include "core/analysis/bar_chart.h"
#include "core/analysis/structural/analyses.h"
#include "core/analysis/structural/subject.h"
#include "core/model/notation.h"

#include <cmath>

namespace nines::logic {
namespace {

constexpr auto indices = std::to_array<Choice>({{"birnbaum", Tr::mark("Birnbaum")},
                                                {"criticality", Tr::mark("Criticality")},
                                                {"fussell-vesely", Tr::mark("Fussell-Vesely")},
                                                {"diagnostic", Tr::mark("Diagnostic")},
                                                {"raw", Tr::mark("Risk achievement worth")},
                                                {"rrw", Tr::mark("Risk reduction worth")}});
/// In the order of `indices`. T is the top event, e the component's failure, and C a minimal cut set that holds it.
constexpr std::array formulas = {"P(T|e) − P(T|¬e)", "1 − P(T|¬e)/P(T)", "P(∪C)/P(T)",
                                 "P(e|T)",           "P(T|e)/P(T)",      "P(T)/P(T|¬e)"};
constexpr std::size_t fussellVeselyIndex = 2;

constexpr Field indexOption{.key = "index",
                            .label = Tr::mark("Rank by"),
                            .type = Field::Type::Choice,
                            .fallback = "criticality",
                            .isView = true,
                            .choices = indices,
                            .help = Tr::mark("The index that orders the table and the chart.")};

/// The exact unions get about a second.
constexpr std::uint64_t unionSteps = 20'000'000;

struct CutSetShares {
    std::vector<double> probabilities;
    bool isExact = true;
};

CutSetShares cutSetShares(Subject& subject, const Job& job) {
    const std::vector<UpDown>& states = subject.states();
    const MinimalSets sets(subject.diagram(), SetKind::Cut, std::vector<double>(states.size(), 1), job);
    if (std::optional<std::vector<double>> unions = sets.unionsByMember(states, unionSteps, job))
        return {std::move(*unions)};
    std::vector<double> weights(states.size());
    std::ranges::transform(states, weights.begin(), &UpDown::down);
    return {sets.totalsByMember(weights), false};
}

Outcome runImportance(const Request& request) {
    Subject subject(request);
    Outcome outcome{.results = {subject.top()}, .warnings = subject.warnings()};
    const double whole = subject.independentTop().value;
    if (whole == 0)
        throw Error(Tr::tr("The system cannot be failed then, so no component is critical."), locate(subject.model()));
    const std::vector<Subject::Conditional> conditionals = subject.conditionals();
    const CutSetShares shares = cutSetShares(subject, request.job);

    struct Entry {
        int variable;
        std::array<double, indices.size()> values;
    };
    std::vector<Entry> entries;
    for (const int variable : subject.diagram().components()) {
        const auto [birnbaum, ifFailed, ifWorking] = conditionals[variable];
        const double own = subject.states()[variable].down;
        entries.push_back({variable,
                           {birnbaum, birnbaum * own / whole, shares.probabilities[variable] / whole,
                            own * ifFailed.down / whole, ifFailed.down / whole, whole / ifWorking.down}});
    }
    const auto* choice =
        std::ranges::find_if(indices, [&](const Choice& index) { return request.settings.is(indexOption, index.key); });
    const std::size_t chosen = choice == indices.end() ? 1 : std::size_t(choice - indices.begin());
    std::ranges::sort(entries, {},
                      [&](const Entry& entry) { return std::pair(-entry.values[chosen], entry.variable); });

    Table table{.title = subject.title(Tr::tr("Importance in %1")),
                .columns = {{Tr::tr("Component")}, {"P(e)", 5}},
                .model = subject.model().id};
    for (std::size_t index = 0; index < indices.size(); ++index) {
        const bool isSum = index == fussellVeselyIndex && !shares.isExact;
        table.columns.push_back({Tr::tr(indices[index].label) + ": " + (isSum ? "ΣP(C)/P(T)" : formulas[index]), 5});
    }
    std::vector<Bar> bars;
    for (const Entry& entry : entries) {
        const UpDown own = subject.states()[entry.variable];
        bars.push_back({subject.system().variableName(entry.variable), entry.values[chosen]});
        Table::Row& row = table.add({bars.back().name, Probability{own.down, own.up}});
        row.cells.insert(row.cells.end(), entry.values.begin(), entry.values.end());
        row.elements = subject.elementsOf({entry.variable});
    }

    Figure& figure =
        outcome.figures.emplace_back(barChart(table.title, {.title = table.columns[2 + chosen].title}, bars));

    if (!bars.empty()) {
        figure.subtitle =
            std::isinf(bars.front().value)
                ? Tr::tr("%1 ranks first, with an infinite value that has no bar.").arg(bars.front().name.plain())
                : Tr::tr("%1 ranks first.").arg(bars.front().name.plain());
        outcome.findings << figure.subtitle;
    }
    outcome.findings << Tr::tr(
        "T is the failure of the system, e that of the component, and C a minimal cut set that holds it.");
    figure.caption = Tr::tr("The components by the index “%1”: improving those at the top helps most.")
                         .arg(Tr::tr(indices[chosen].label)) +
                     " " + figure.subtitle;
    table.caption = table.title + ". " + Tr::tr("The larger an index, the more the component matters.") + " " +
                    outcome.findings.last();
    if (!shares.isExact)
        outcome.warnings << Tr::tr(
            "The cut sets are too many to unite exactly, so Fussell-Vesely is their sum, an upper bound.");
    outcome.tables.push_back(std::move(table));
    return outcome;
}

} // namespace

const Analysis& importanceAnalysis() {
    static const Analysis analysis{.id = "importance",
                                   .title = Tr::mark("Importance"),
                                   .summary = Tr::mark("Ranks the components by how much they matter to the system."),
                                   .options = {&option::model, &gateOption, &timeOption, &indexOption},
                                   .run = runImportance,
                                   .suggest = suggestStructure};
    return analysis;
}

} // namespace nines::logic
