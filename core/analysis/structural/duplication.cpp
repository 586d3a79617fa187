#include "core/analysis/bar_chart.h"
#include "core/analysis/structural/analyses.h"
#include "core/analysis/structural/subject.h"
#include "core/model/notation.h"
#include "core/numerics/logic/k_of_n.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::logic {
namespace {

UpDown twice(UpDown state) {
    return kOfN(state, 2, 1);
}

/// A cause that fails several components at once is no part that could be doubled.
bool canBeDoubled(const Component* component) {
    return !component || !component->cause || component->cause->members.size() == 1;
}

Outcome runDuplication(const Request& request) {
    Subject subject(request);
    const Estimate now = subject.independentTop();
    if (now.value == 0)
        throw Error(Tr::tr("The system cannot be failed then, so copies add nothing."), locate(subject.model()));
    const std::vector<Subject::Conditional> conditionals = subject.conditionals();

    struct Option {
        QString name;
        UpDown state;
        std::vector<int> variables;
    };
    std::vector<Option> singles;
    std::vector<UpDown> doubled = subject.states();
    std::vector<int> all;
    for (const int variable : subject.diagram().components()) {
        if (!canBeDoubled(subject.system().component(variable)))
            continue;
        const auto [up, down] = doubled[variable] = twice(doubled[variable]);
        const Subject::Conditional& given = conditionals[variable];
        singles.push_back({subject.system().variableName(variable),
                           {up * given.ifWorking.up + down * given.ifFailed.up,
                            up * given.ifWorking.down + down * given.ifFailed.down},
                           {variable}});
        all.push_back(variable);
    }
    std::ranges::sort(singles, {},
                      [](const Option& option) { return std::pair(option.state.down, option.variables.front()); });
    const Option parts{Tr::tr("Every part"), subject.diagram().probability(doubled), all};
    const Option whole{Tr::tr("The whole system"), twice(now.asFailure())};

    Outcome outcome{.warnings = subject.warnings()};
    const auto addResult = [&](const char* name, const QString& title, UpDown state) {
        Estimate estimate = now;
        estimate.value = state.up;
        estimate.complement = state.down;
        estimate.error = now.error == 0 ? 0 : 2 * now.relativeError() * std::min(state.up, state.down);
        outcome.results.push_back({name, estimate, title});
    };
    addResult("present", Tr::tr("Availability as it is"), now.asFailure());
    outcome.results.back().isInWords = true;
    addResult("whole", Tr::tr("With the whole system twice"), whole.state);
    addResult("parts", Tr::tr("With every part twice"), parts.state);

    Table table{.title = subject.title(Tr::tr("What a second copy adds to %1")),
                .columns = {{Tr::tr("Duplicated")},
                            {Tr::tr("Availability"), 10},
                            {Tr::tr("Unavailability"), 5},
                            {Tr::tr("Nines gained"), 3}},
                .model = subject.model().id};
    std::vector<Bar> bars;
    const auto addRow = [&](const Option& option) -> Table::Row& {
        bars.push_back({option.name, std::log10(now.value / option.state.down)});
        Table::Row& row = table.add({Label(option.name), Probability{option.state.up, option.state.down},
                                     option.state.down, bars.back().value});
        row.elements = subject.elementsOf(option.variables);
        return row;
    };
    addRow(parts).highlighted = true;
    addRow(whole).highlighted = true;
    std::ranges::for_each(singles, addRow);

    Figure& figure = outcome.figures.emplace_back(barChart(table.title, {.title = Tr::tr("Nines gained")}, bars));

    const double ratio = whole.state.down / parts.state.down;
    constexpr double noticeable = 1.005;
    figure.subtitle = ratio > noticeable
                          ? Tr::tr("Duplicating every part leaves %1 times less downtime than duplicating the whole.")
                                .arg(roundedText(ratio, 3))
                      : 1 / ratio > noticeable
                          ? Tr::tr("Duplicating the whole leaves %1 times less downtime than duplicating every part.")
                                .arg(roundedText(1 / ratio, 3))
                          : Tr::tr("Duplicating every part does about as much as duplicating the whole.");
    outcome.findings << figure.subtitle;
    figure.caption = Tr::tr("The nines gained by a second copy of each part, of every part and of the whole system.") +
                     " " + figure.subtitle;
    table.caption =
        table.title + ". " + Tr::tr("Each row gives the system with only that copy added, the best single part first.");
    outcome.findings
        << Tr::tr("With no copy, the availability is %1.").arg(estimateText(outcome.results.front().estimate));
    if (!singles.empty())
        outcome.findings << Tr::tr("Of the single parts, a second %1 adds most.").arg(singles.front().name);
    outcome.tables.push_back(std::move(table));
    return outcome;
}

} // namespace

const Analysis& duplicationAnalysis() {
    static const Analysis analysis{
        .id = "duplication",
        .title = Tr::mark("What to duplicate"),
        .summary = Tr::mark("Compares a second copy of each part, of every part and of the whole system."),
        .options = {&option::model, &gateOption, &timeOption},
        .run = runDuplication,
        .suggest = suggestStructure};
    return analysis;
}

} // namespace nines::logic
