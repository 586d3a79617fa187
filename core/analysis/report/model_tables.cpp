#include "core/analysis/report/model_tables.h"

#include "core/analysis/wording.h"
#include "core/drawing/delay_kind.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "core/presentation/cells.h"

#include <algorithm>

namespace nines {
namespace {

/// A column that lists the other ends of some of a node's edges.
struct LinkColumn {
    const char* title;
    const char* edgeKind; ///< null for what depends on a crew
    bool isOutgoing;
    const char* withSetting = "%1 (%2)"; ///< the other end, and what is set on the edge
};

/// The table of one class of elements.
struct Listing {
    const char* notation;
    bool (*holds)(const Node&);
    const char* heading; ///< of the names
    const char* caption; ///< %1 is the model
    Fields alwaysShown;  ///< the others get a column only where an element sets them
    std::vector<LinkColumn> links;
};

const std::vector<Listing>& listings() {
    static const std::vector<Listing> all = {
        {net::id,
         [](const Node& node) { return node.is(net::place); },
         Tr::mark("Place"),
         Tr::mark("The places of %1, with the tokens that each holds at the start."),
         {&net::tokens},
         {}},
        {net::id,
         [](const Node& node) { return !node.is(net::place); },
         Tr::mark("Transition"),
         Tr::mark("The transitions of %1, with all their arcs. Unless it is given, a multiplicity, a weight, a "
                  "priority or a number of servers is 1, and there is no guard."),
         {},
         {{Tr::mark("Takes from"), net::arc, false, "%2 × %1"},
          {Tr::mark("Puts into"), net::arc, true, "%2 × %1"},
          {Tr::mark("Inhibited by"), net::inhibitor, false, "%1 ≥ %2"}}},
        {chain::id,
         [](const Node&) { return true; },
         Tr::mark("State"),
         Tr::mark("The states of %1, and every transition that leaves each of them."),
         {&chain::status},
         {{Tr::mark("Leads to"), chain::transition, true, Tr::mark("%1 at %2")}}},
        {tree::id,
         tree::hasInputs,
         Tr::mark("Gate"),
         Tr::mark("The gates of %1, each with its inputs in their order."),
         {&tree::threshold, &tree::chance},
         {{Tr::mark("Inputs"), tree::input, true}}},
        {tree::id,
         [](const Node& node) {
             return !tree::hasInputs(node) && tree::hasOutput(node) && !node.is(tree::repeat) &&
                    !node.is(tree::transfer);
         },
         Tr::mark("Event"),
         Tr::mark("The events of %1, and what makes each occur. An event that is named under several gates is one and "
                  "the same."),
         {&tree::occurs},
         {}},
        {block::id,
         [](const Node& node) { return block::takesWires(node) && !node.is(block::sink); },
         Tr::mark("Block"),
         Tr::mark("The blocks of %1 and their wires. The system works while working blocks lead from the source to "
                  "the sink."),
         {},
         {{Tr::mark("Leads to"), block::wire, true}}},
        {nullptr,
         [](const Node& node) { return node.is(component::commonCause); },
         Tr::mark("Common-cause group"),
         Tr::mark("The groups of %1 whose members can fail together."),
         {&component::commonCauseModel},
         {}},
        {nullptr,
         [](const Node& node) { return node.is(crew::kind); },
         Tr::mark("Crew"),
         Tr::mark(
             "The repair crews of %1, and the components that wait for each, themselves or within their submodels."),
         {&crew::size, &crew::order},
         {{Tr::mark("Works for"), nullptr, true}}}};
    return all;
}

class ModelLister {
public:
    ModelLister(const Project& project, const Model& model)
        : m_project(project), m_model(model), m_notation(notationOf(model)) {
        for (const Edge& edge : model.diagram.edges()) {
            m_edges[{edge.from, true}] << &edge;
            m_edges[{edge.to, false}] << &edge;
        }
        nameNodes();
    }

    Table tableOf(const Listing& listing) const {
        std::vector<const Node*> nodes;
        QSet<QString> kinds;
        bool hasUnusual = false;
        for (const Node& node : m_model.diagram.nodes()) {
            if (!node.is(element::note) && m_notation.nodeKind(node.kind) && listing.holds(node)) {
                nodes.push_back(&node);
                hasUnusual = hasUnusual || isUnusualAlone(node.kind);
                if (!node.name().isEmpty())
                    kinds << kindText(node);
            }
        }
        const bool tellsKinds = kinds.size() > 1 || listing.holds == tree::hasInputs || hasUnusual;
        const Fields fields = shownFields(nodes, listing);
        Table table{.columns = {{Tr::tr(listing.heading)}, {Tr::tr("Kind")}}};
        table.caption = Tr::tr(listing.caption).arg(m_model.name);
        if (listing.notation && m_notation.hasDemand(m_model))
            table.caption = Tr::tr("The blocks of %1 and their wires. The system works while working blocks can pass "
                                   "the demand (%2) from the source to the sink.")
                                .arg(m_model.name, settingText(m_project, block::demand, m_model.properties).plain());
        const auto hasClock = [](const Node* node) {
            return node->is(net::timed) && delayKindOf(node->properties.text(net::rate)) != DelayKind::Exponential;
        };
        for (const Field* field : fields) {
            const bool holdsDelays = field == &net::rate && std::ranges::any_of(nodes, hasClock);
            table.columns.push_back({holdsDelays ? Tr::tr("Rate or delay") : Tr::tr(field->label)});
        }
        for (const LinkColumn& link : listing.links)
            table.columns.push_back({Tr::tr(link.title)});
        table.columns.push_back({Tr::tr(element::description.label)});
        for (const Node* node : nodes) {
            std::vector<Cell> cells{Label(m_names[node->id]), Label(tellsKinds ? kindText(*node) : QString())};
            for (const Field* field : fields)
                cells.emplace_back(isOwn(*node, *field) ? settingText(m_project, *field, node->properties) : Label());
            addRows(table, *node, cells, listing.links);
        }
        return table;
    }

private:
    static bool isUnusualAlone(const QString& kind) {
        return kind == QLatin1String(net::immediate) || kind == QLatin1String(tree::undeveloped) ||
               kind == QLatin1String(tree::house);
    }

    QString kindText(const Node& node) const {
        if (!node.is(net::timed))
            return node.is(net::immediate) ? Tr::tr("immediate") : Tr::tr(m_notation.nodeKind(node.kind)->title);
        switch (delayKindOf(node.properties.text(net::rate))) {
        case DelayKind::Exponential: return Tr::tr("timed");
        case DelayKind::Deterministic: return Tr::tr("deterministic");
        case DelayKind::General: return Tr::tr("general");
        }
        Q_UNREACHABLE();
    }

    /// Those without a name of their own get one, by which the table can refer to them.
    void nameNodes() {
        QHash<QString, int> counts;
        for (const Node& node : m_model.diagram.nodes()) {
            const ElementKind* kind = m_notation.nodeKind(node.kind);
            const QString original = node.properties.text(component::original);
            QString name = node.name();
            if (node.is(tree::repeat) || node.is(tree::transfer))
                name = original;
            else if (node.is(block::mirror))
                name = Tr::tr("%1 (mirror %2)").arg(original, QString::number(++counts[original]));
            else if (node.is(block::source) || node.is(block::sink))
                name = Tr::tr(kind->title);
            else if (name.isEmpty() && kind)
                name = Tr::tr(kind->title) + ' ' + QString::number(++counts[node.kind]);
            m_names.insert(node.id, name);
        }
    }

    bool isOwn(const Node& node, const Field& field) const {
        const Fields& fields = m_notation.nodeKind(node.kind)->fields;
        return std::ranges::find(fields, &field) != fields.end() && node.properties.applies(field);
    }

    Fields shownFields(const std::vector<const Node*>& nodes, const Listing& listing) const {
        // The settings that a behaviour brings say which it is.
        const Fields elsewhere{&element::name, &element::description, &component::original, &component::behaviour};
        Fields shown;
        for (const ElementKind& kind : m_notation.description().nodeKinds) {
            for (const Field* field : kind.fields) {
                const bool isAlwaysShown = std::ranges::count(listing.alwaysShown, field) > 0;
                const auto needsIt = [&](const Node* node) {
                    return (isAlwaysShown || node->properties.has(*field)) && isOwn(*node, *field);
                };
                if (std::ranges::count(shown, field) + std::ranges::count(elsewhere, field) == 0 &&
                    std::ranges::any_of(nodes, needsIt))
                    shown.push_back(field);
            }
        }
        return shown;
    }

    QList<Label> linksOf(const Node& node, const LinkColumn& column) const {
        QList<Label> links;
        if (!column.edgeKind) {
            for (const Id dependent : crew::dependents(m_project, m_model, node.name()))
                links << m_names[dependent];
            return links;
        }
        for (const Edge* edge : m_edges.value({node.id, column.isOutgoing})) {
            if (edge->is(column.edgeKind))
                links << linkOf(*edge, column);
        }
        return links;
    }

    Label linkOf(const Edge& edge, const LinkColumn& column) const {
        const Properties& properties = edge.properties;
        const Field* chief = m_notation.edgeKind(edge.kind)->typedInPlace;
        Label link = m_names[column.isOutgoing ? edge.to : edge.from];
        if (chief && properties.has(*chief)) {
            Label setting = settingText(m_project, *chief, properties);
            if (QLatin1String(column.withSetting).startsWith(u"%2") && setting.plain().contains(' '))
                setting = "(" + setting + ")";
            const bool hasClock = delayKindOf(properties.text(*chief)) != DelayKind::Exponential;
            link = Label::format(hasClock ? Tr::tr("%1 after %2") : Tr::tr(column.withSetting), {link, setting});
        }
        if (!properties.has(crew::needed))
            return link;
        const Label name = properties.text(crew::needed);
        return link + ", " +
               (properties.has(crew::priority)
                    ? Label::format(Tr::tr("crew %1, priority %2"),
                                    {name, settingText(m_project, crew::priority, properties)})
                    : Label::format(Tr::tr("crew %1"), {name}));
    }

    /// A long list of links goes on in further rows, because a row cannot break across pages.
    void addRows(Table& table, const Node& node, std::vector<Cell> cells,
                 const std::vector<LinkColumn>& columns) const {
        constexpr qsizetype mostInCell = 16;
        QList<QList<Label>> lists;
        qsizetype longest = 1;
        for (const LinkColumn& column : columns) {
            lists << linksOf(node, column);
            longest = std::max(longest, lists.last().size());
        }
        for (qsizetype first = 0; first < longest; first += mostInCell) {
            Table::Row& row = table.add(cells);
            for (const QList<Label>& list : lists)
                row.cells.emplace_back(joined(list.mid(first, mostInCell), "; "));
            row.cells.emplace_back(Label(first == 0 ? node.properties.text(element::description) : QString()));
            std::fill(cells.begin() + 1, cells.end(), Cell());
        }
    }

    const Project& m_project;
    const Model& m_model;
    const Notation& m_notation;
    QHash<Id, QString> m_names;
    QHash<std::pair<Id, bool>, QList<const Edge*>> m_edges; ///< by their node, and whether they leave it
};

} // namespace

std::vector<Table> modelTables(const Project& project, const Model& model) {
    const ModelLister lister(project, model);
    std::vector<Table> tables;
    for (const Listing& listing : listings()) {
        if (listing.notation && model.notation != QLatin1String(listing.notation))
            continue;
        if (const Table table = lister.tableOf(listing); !table.rows.empty())
            tables.push_back(withoutEmptyColumns(table));
    }
    return tables;
}

} // namespace nines
