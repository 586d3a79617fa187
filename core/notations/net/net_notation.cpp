#include "core/notations/net/net_notation.h"

#include "core/evaluation/system.h"

namespace nines::net {
namespace {

class NetNotation final : public Notation {
public:
    NetNotation()
        : Notation(
              {.id = id,
               .title = Tr::mark("Reward net"),
               .newName = Tr::mark("Net"),
               .nodeKinds =
                   {{place, Tr::mark("Place"), "P", {&element::name, &tokens, &element::description}, &element::name},
                    {timed,
                     Tr::mark("Timed transition"),
                     "T",
                     {&element::name, &rate, &servers, &guard, &element::description},
                     &element::name},
                    {immediate,
                     Tr::mark("Immediate transition"),
                     "t",
                     {&element::name, &weight, &priority, &guard, &element::description},
                     &element::name}},
               .edgeKinds = {{arc, Tr::mark("Arc"), "", {&multiplicity}, &multiplicity},
                             {inhibitor, Tr::mark("Inhibitor arc"), "", {&multiplicity}, &multiplicity}},
               .modelFields = {&up, &rewards}}) {}

    Connection connect(const Diagram& diagram, const Node& from, const Node& to,
                       const QString& wantedKind) const override {
        if (from.is(place) == to.is(place) || from.is(element::note) || to.is(element::note))
            return {.refusal = Tr::tr("An arc joins a place and a transition.")};
        const bool inhibits = wantedKind == QLatin1String(inhibitor);
        const Connection connection{.kind = inhibits ? inhibitor : arc, .reversed = inhibits && to.is(place)};
        if (connection.reversed ? hasEdge(diagram, inhibitor, to.id, from.id)
                                : hasEdge(diagram, connection.kind, from.id, to.id))
            return {.refusal = Tr::tr("These are joined already. Raise the multiplicity instead.")};
        return connection;
    }

    QString successorKind(const Node& from) const override { return from.is(place) ? timed : place; }

    std::vector<Problem> check(const Model& /*model*/) const override { return {}; }

    std::unique_ptr<CompiledModel> compile(const Model& model) const override {
        throw Error(Tr::tr("This notation has no solver."), locate(model));
    }
};

} // namespace

const Notation& notation() {
    static const NetNotation instance;
    return instance;
}

} // namespace nines::net
