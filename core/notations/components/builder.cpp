#include "core/notations/components/builder.h"

#include "core/model/notation.h"
#include "core/notations/components/component.h"
#include "core/numerics/dynamic/spare_modules.h"

#include <numeric>

namespace nines::logic {
namespace {

constexpr double mostCopies = 1e9;
constexpr double mostCopiesInGroup = 1000;

/// Steps to the next set of as many numbers below `count`. False after the last.
bool nextCombination(std::vector<int>& chosen, int count) {
    for (auto i = std::ssize(chosen); i-- > 0;) {
        if (chosen[i] < count - std::ssize(chosen) + i) {
            std::iota(chosen.begin() + i, chosen.end(), chosen[i] + 1);
            return true;
        }
    }
    return false;
}

} // namespace

void requireCopies(const Model& model, const Node& block, const CopyFields& fields, double copies, double required) {
    if (copies > mostCopies)
        throw Error(Tr::tr("A block can have at most 1e9 copies."), locate(model, block, fields.copies));
    if (required > copies) {
        throw Error(
            Tr::tr("It needs %1 working copies but has only %2. Add copies, or need fewer.").arg(required).arg(copies),
            locate(model, block, fields.required));
    }
}

Builder::Builder(const Model& model, const CopyFields* copyFields, Lookup lookup)
    : m_model(model), m_copyFields(copyFields), m_lookup(std::move(lookup)) {
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(component::commonCause))
            std::ranges::for_each(node.properties.list(component::members),
                                  [&](const QString& name) { m_groupOf.insert(name, &node); });
    }
    for (const Node& node : model.diagram.nodes()) {
        if (!m_groupOf.isEmpty() && m_groupOf.contains(node.name()))
            m_members.insert(node.name(), &node);
    }
}

int Builder::add(Structure::Op op, std::vector<int> inputs, int value, Id element) {
    m_shape.structure.nodes.push_back({op, value, std::move(inputs), element});
    return int(m_shape.structure.nodes.size()) - 1;
}

int Builder::addEvent(Shape::Origin origin) {
    m_shape.origins.push_back(std::move(origin));
    return add(Structure::Op::Event, {}, m_shape.structure.componentCount++, m_shape.origins.back().element);
}

int Builder::component(const Node& node) {
    if (!m_shape.landmarks.nodes.contains(node.id)) {
        if (const Node* group = m_groupOf.isEmpty() ? nullptr : m_groupOf.value(node.name()))
            expand(*group);
        else
            name(node.id, addEvent({&node, node.id}));
    }
    return m_shape.landmarks.nodes.value(node.id);
}

void Builder::expand(const Node& group) {
    struct Unit {
        const Node* node;
        QString name;
        std::vector<int> causes;
    };
    std::vector<Unit> units;
    for (const QString& member : group.properties.list(component::members)) {
        const Node* node = m_members.value(member);
        const double copies = m_copyFields ? setting(*node, *m_copyFields->copies) : 1;
        if (copies > mostCopiesInGroup)
            throw Error(Tr::tr("A member of a common-cause group can have at most 1000 copies."),
                        locate(m_model, *node));
        for (int copy = 1; copy <= int(copies); ++copy)
            units.push_back({node, copies == 1 ? member : member + " #" + QString::number(copy)});
    }

    const int count = int(units.size());
    const int factorCount = int(group.properties.list(component::factors).size());
    for (const int order : located(locate(m_model, group),
                                   [&] { return commonCauseOrders(commonCauseSchemeOf(group), factorCount, count); })) {
        std::vector<int> chosen(order);
        std::iota(chosen.begin(), chosen.end(), 0);
        do {
            QStringList names;
            QList<Id> members;
            for (const int unit : chosen) {
                names << units[unit].name;
                members << units[unit].node->id;
            }
            auto cause =
                std::make_shared<const Cause>(Cause{order == 1 ? names[0] : "[" + names.join(", ") + "]", members});
            const int event = addEvent(
                {units[chosen[0]].node, order == 1 ? members[0] : group.id, &group, order, count, std::move(cause)});
            for (const int unit : chosen)
                units[unit].causes.push_back(event);
        } while (nextCombination(chosen, count));
    }

    for (auto unit = units.begin(); unit != units.end();) {
        const Node& node = *unit->node;
        std::vector<int> copies;
        for (; unit != units.end() && unit->node == &node; ++unit)
            copies.push_back(add(Structure::Op::Or, std::move(unit->causes), 0, node.id));
        const double required = m_copyFields ? setting(node, *m_copyFields->required) : 1;
        if (m_copyFields)
            requireCopies(m_model, node, *m_copyFields, double(copies.size()), required);
        m_shape.landmarks.firstCopies.insert(node.id, copies.front());
        const int fatal = int(copies.size()) - int(required) + 1;
        name(node.id, copies.size() == 1 ? copies.front() : add(Structure::Op::AtLeast, copies, fatal, node.id));
    }
}

Shape Builder::finish(int top) {
    m_shape.structure.top = top;
    markSparesThatNeverSleep(m_shape.structure);
    return std::move(m_shape);
}

} // namespace nines::logic
