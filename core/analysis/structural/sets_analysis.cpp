#include "core/analysis/options.h"
#include "core/analysis/structural/analyses.h"
#include "core/analysis/structural/subject.h"
#include "core/expression/names.h"
#include "core/support/numbers.h"

namespace nines::logic {
namespace {

constexpr Field limitOption{.key = "limit",
                            .label = Tr::mark("Sets to list"),
                            .fallback = "100",
                            .range = Range::Count,
                            .help = Tr::mark("The most probable come first. All are counted.")};
constexpr double mostListed = 1e6;
constexpr int highestOrder = 30;

QString countText(double count) {
    return roundedText(count, 16);
}

class SetsReport {
public:
    SetsReport(const Request& request, SetKind kind)
        : m_request(request), m_kind(kind), m_subject(request), m_system(m_subject.system()),
          m_sets(minimalSetsOf(m_system, kind, request.job)), m_hasNumbers(!m_system.unquantified()),
          m_orders(m_system.instance().components.size()) {
        std::ranges::transform(m_system.instance().components, m_orders.begin(),
                               [&](const Component& source) { return copiesInSet(source, kind); });
    }

    Outcome make() {
        m_outcome.results.push_back({.name = (isCut() ? "cutsets(" : "pathsets(") + quotedName(m_subject.name()) + ')',
                                     .estimate = countOf(m_sets, m_subject.diagram()),
                                     .title = isCut() ? Tr::tr("Minimal cut sets") : Tr::tr("Minimal path sets")});
        if (m_hasNumbers)
            m_outcome.results.push_back(m_subject.top());
        else
            m_outcome.warnings << Tr::tr("Some events have no probability, so the smallest sets are listed first.");
        m_outcome.warnings << m_subject.warnings();
        listSets();
        countOrders();
        if (isCut())
            listSinglePoints();
        if (std::ranges::any_of(m_subject.diagram().components(),
                                [&](int variable) { return m_system.plan().isNegated(variable); }))
            m_outcome.warnings << Tr::tr("The tree has negations. A set names only the events that must change; that "
                                         "the others must not is left out of it and of its probability.");
        return std::move(m_outcome);
    }

private:
    bool isCut() const { return m_kind == SetKind::Cut; }

    QString memberText(int variable) const {
        const int copies = m_system.component(variable)->copies;
        const QString name = m_system.variableName(variable);
        if (copies == 1)
            return name;
        return m_orders[variable] == copies
                   ? Tr::tr("%1 (all %2)").arg(name, QString::number(copies))
                   : Tr::tr("%1 (any %2 of %3)")
                         .arg(name, QString::number(m_orders[variable]), QString::number(copies));
    }

    /// A set's probability, with the complement that a path set needs.
    Cell probabilityOf(const MinimalSets::Set& set) {
        double complement = 0;
        for (const int member : set.members) {
            const UpDown state = m_subject.states()[member];
            complement += (1 - complement) * (isCut() ? state.up : state.down);
        }
        return Probability{set.weight, complement};
    }

    void listSets() {
        const double limit = numberOption(m_subject.scope(), m_request.settings, limitOption);
        if (limit > mostListed)
            throw Error(Tr::tr("At most a million sets can be listed."), {Tr::tr(limitOption.label)});
        std::vector<double> weights(m_orders.size(), 0.5);
        if (m_hasNumbers)
            std::ranges::transform(m_subject.states(), weights.begin(), isCut() ? &UpDown::down : &UpDown::up);
        const double whole = m_hasNumbers && isCut() ? m_subject.independentTop().value : 0;

        Table table{
            .title = m_subject.title(isCut() ? Tr::tr("Minimal cut sets of %1") : Tr::tr("Minimal path sets of %1")),
            .columns = {{Tr::tr("Rank")}, {isCut() ? Tr::tr("Cut set") : Tr::tr("Path set")}, {Tr::tr("Order")}},
            .model = m_subject.model().id};
        table.caption = table.title + ". " +
                        (!m_hasNumbers ? Tr::tr("The smallest come first.")
                         : isCut()     ? Tr::tr("The likeliest come first: they are the ways to fail that matter most.")
                                       : Tr::tr("The likeliest come first: they are what the system relies on most."));
        if (m_hasNumbers)
            table.columns.push_back({Tr::tr("Probability")});
        if (whole > 0)
            table.columns.push_back({Tr::tr("Share of the unavailability"), 4});
        std::vector<MinimalSets::Set> sets = m_sets.heaviest(weights, std::size_t(limit) + 1, m_request.job);
        if (sets.size() > std::size_t(limit)) {
            sets.pop_back();
            m_outcome.findings
                << Tr::tr("The first %1 of %2 sets are listed.").arg(countText(limit), countText(m_sets.count()));
        }
        for (const MinimalSets::Set& set : sets) {
            QStringList names;
            double order = 0;
            for (const int member : set.members) {
                names << memberText(member);
                order += m_orders[member];
            }
            names.sort();
            Table::Row& row = table.add(
                {double(table.rows.size() + 1), Label(names.isEmpty() ? Tr::tr("(empty)") : names.join(", ")), order});
            row.elements = m_subject.elementsOf(set.members);
            row.highlighted = isCut() && order == 1;
            if (m_hasNumbers)
                row.cells.push_back(probabilityOf(set));
            if (whole > 0)
                row.cells.emplace_back(set.weight / whole);
        }
        m_outcome.tables.push_back(std::move(table));
    }

    void countOrders() {
        Table table{.title = Tr::tr("Sets of each order"), .columns = {{Tr::tr("Order")}, {Tr::tr("Sets"), 16}}};
        table.caption = isCut()
                            ? Tr::tr("How many cut sets there are of each order, which is their number of members. It "
                                     "takes at least as many failures as the lowest order to bring the system down.")
                            : Tr::tr("How many path sets there are of each order, which is their number of members. "
                                     "The system needs at least as many working parts as the lowest order.");
        const std::vector<double> counts = m_sets.countsByOrder(m_orders, highestOrder);
        for (int order = 0; order < std::ssize(counts); ++order) {
            if (counts[order] > 0)
                table.add({order < highestOrder ? Cell(double(order)) : Cell(Label(Tr::tr("%1 or more").arg(order))),
                           counts[order]});
        }
        m_outcome.tables.push_back(std::move(table));
    }

    void listSinglePoints() {
        std::vector<int> singles = m_sets.singles();
        std::erase_if(singles, [&](int variable) { return m_orders[variable] > 1; });
        if (singles.empty()) {
            const bool failsAtRest = m_sets.total(std::vector<double>(m_orders.size(), 0)) > 0;
            m_outcome.findings << (failsAtRest ? Tr::tr("The top event occurs even when nothing has failed.")
                                               : Tr::tr("There is no single point of failure."));
            return;
        }
        Table table{.title = Tr::tr("Single points of failure"),
                    .columns = {{Tr::tr("Component")}},
                    .model = m_subject.model().id};
        table.caption = Tr::tr("The single points of failure: any one of these brings the system down by itself.");
        if (m_hasNumbers) {
            table.columns.push_back({Tr::tr("Probability")});
            std::ranges::sort(singles, {},
                              [&](int variable) { return std::pair(-m_subject.states()[variable].down, variable); });
        }
        for (const int variable : singles) {
            Table::Row& row = table.add({Label(memberText(variable))});
            row.elements = m_subject.elementsOf({variable});
            if (m_hasNumbers)
                row.cells.emplace_back(Probability{m_subject.states()[variable].down, m_subject.states()[variable].up});
        }
        m_outcome.findings << (singles.size() == 1
                                   ? Tr::tr("%1 is a single point of failure.").arg(memberText(singles.front()))
                                   : Tr::tr("There are %1 single points of failure.").arg(singles.size()));
        m_outcome.tables.push_back(std::move(table));
    }

    const Request& m_request;
    SetKind m_kind;
    Subject m_subject;
    LogicSystem& m_system;
    MinimalSets m_sets;
    bool m_hasNumbers;
    std::vector<int> m_orders;
    Outcome m_outcome;
};

} // namespace

const Analysis& cutSetsAnalysis() {
    static const Analysis analysis{
        .id = "cutsets",
        .title = Tr::mark("Minimal cut sets"),
        .summary =
            Tr::mark("Counts the minimal cut sets, and lists the most probable and the single points of failure."),
        .options = {&option::model, &gateOption, &timeOption, &limitOption},
        .run = [](const Request& request) { return SetsReport(request, SetKind::Cut).make(); },
        .suggest = suggestStructure};
    return analysis;
}

const Analysis& pathSetsAnalysis() {
    static const Analysis analysis{
        .id = "pathsets",
        .title = Tr::mark("Minimal path sets"),
        .summary = Tr::mark("Counts the minimal path sets, and lists the most probable."),
        .options = {&option::model, &gateOption, &timeOption, &limitOption},
        .run = [](const Request& request) { return SetsReport(request, SetKind::Path).make(); },
        .suggest = suggestStructure};
    return analysis;
}

} // namespace nines::logic
