#include "core/notations/components/common_cause.h"

#include "core/expression/names.h"
#include "core/model/notation.h"
#include "core/notations/components/component.h"
#include "core/numerics/logic/k_of_n.h"
#include "core/support/numbers.h"

#include <cmath>
#include <numeric>

namespace nines::logic {
namespace {

using Scheme = CommonCauseScheme;

constexpr double mostCombinations = 100'000;

bool failAlike(const Node& a, const Node& b) {
    using namespace component;
    return std::ranges::all_of(std::array{&behaviour, &probability, &failure, &repair, &initiallyFailed, &testInterval,
                                          &firstTest, &replaceAt, &replacement},
                               [&](const Field* field) {
                                   return !a.properties.applies(*field) ||
                                          a.properties.text(*field) == b.properties.text(*field);
                               });
}

} // namespace

CommonCauseScheme commonCauseSchemeOf(const Node& group) {
    const auto& choices = component::commonCauseModels;
    const auto* found = std::ranges::find_if(
        choices, [&](const Choice& choice) { return group.properties.is(component::commonCauseModel, choice.key); });
    return Scheme(found - choices.begin());
}

std::vector<int> commonCauseOrders(CommonCauseScheme scheme, int factorCount, int memberCount) {
    if (memberCount < 2)
        throw Error(Tr::tr("A common cause needs at least two members, or a block with two copies."));
    if (scheme == Scheme::Beta && factorCount != 1)
        throw Error(Tr::tr("The beta-factor scheme takes exactly one factor."));
    if (scheme == Scheme::Beta)
        return {1, memberCount};
    const int highest = scheme == Scheme::MultipleGreekLetter ? factorCount + 1 : factorCount;
    if (highest > memberCount) {
        throw Error(Tr::tr("The factors reach to %1 members failing together, but there are only %2. Remove the last.")
                        .arg(highest)
                        .arg(memberCount));
    }
    std::vector<int> orders(highest);
    std::iota(orders.begin(), orders.end(), 1);
    double combinations = 0;
    for (const int order : orders)
        combinations += binomial(memberCount, order);
    if (combinations > mostCombinations)
        throw Error(
            Tr::tr("The members have more than 100000 combinations. Give fewer factors, or use a beta factor."));
    return orders;
}

double commonCauseShare(CommonCauseScheme scheme, std::span<const double> factors, int memberCount, int order) {
    const double sets = binomial(memberCount - 1, order - 1);
    switch (scheme) {
    case Scheme::Beta: return order == 1 ? decimalComplement(factors[0]) : factors[0];
    case Scheme::MultipleGreekLetter: {
        const double reached = std::reduce(factors.begin(), factors.begin() + order - 1, 1.0, std::multiplies());
        return reached * (order <= std::ssize(factors) ? decimalComplement(factors[order - 1]) : 1) / sets;
    }
    case Scheme::Alpha: {
        double total = 0;
        for (std::size_t i = 0; i < factors.size(); ++i)
            total += double(i + 1) * factors[i];
        if (total == 0)
            throw Error(Tr::tr("At least one alpha factor must be positive."));
        return order * factors[order - 1] / total / sets;
    }
    case Scheme::Phi: break;
    }
    constexpr double publishedRounding = 1e-4;
    if (std::abs(std::reduce(factors.begin(), factors.end()) - 1) > publishedRounding)
        throw Error(Tr::tr("Phi factors must add up to 1."));
    return factors[order - 1];
}

void takeShare(Component& component, double share) {
    if (auto* fixed = std::get_if<Fixed>(&component.behaviour)) {
        fixed->state = {fixed->state.up + (1 - share) * fixed->state.down, share * fixed->state.down};
        return;
    }
    Life& life = std::get<Life>(component.behaviour);
    // Each member is down for its own replacement, which only renews the causes that it shares.
    if (component.cause && component.cause->members.size() > 1)
        life.replacement = Distribution();
    const Distribution& total = life.failure;
    life.initiallyFailed *= share;
    life.initialRest *= share;
    if (total.isExponential() || share == 0) {
        life.failure = Distribution::exponential(share * total.parameter(0));
    } else if (total.family() == Distribution::Family::Weibull) {
        const double shape = total.parameter(0);
        life.failure = {total.family(), {shape, total.parameter(1) / std::pow(share, 1 / shape), total.parameter(2)}};
    } else {
        throw Error(Tr::tr(
            "A common cause takes a share of the failure rate, so the members need an exponential or a Weibull life."));
    }
}

std::vector<Problem> checkCommonCauses(const Model& model, bool (*mayBeMember)(const Node& node)) {
    std::vector<Problem> problems;
    QHash<QString, const Node*> named;
    QSet<QString> taken;
    for (const Node& group : model.diagram.nodes()) {
        if (!group.is(component::commonCause))
            continue;
        if (named.isEmpty())
            std::ranges::for_each(model.diagram.nodes(), [&](const Node& node) { named.insert(node.name(), &node); });
        const auto complain = [&](const QString& cause) {
            problems.push_back({cause, locate(model, group, &component::members)});
        };
        const Node* first = nullptr;
        for (const QString& name : group.properties.list(component::members)) {
            const Node* member = name.isEmpty() ? nullptr : named.value(name);
            if (!member)
                complain(Tr::tr("There is no event or block “%1”.").arg(name) +
                         suggestion(name, model.diagram.names()));
            else if (!mayBeMember(*member) || member->properties.is(component::behaviour, "model"))
                complain(Tr::tr("“%1” cannot be a member: only a basic event or an active block with a probability or "
                                "a life of its own can.")
                             .arg(name));
            else if (taken.contains(name))
                complain(Tr::tr("“%1” is in a common-cause group already. Keep it in one.").arg(name));
            else if (first && !failAlike(*first, *member))
                complain(Tr::tr("“%1” and “%2” must be given the same failure and repair.").arg(first->name(), name));
            else if (!first)
                first = member;
            taken << name;
        }
    }
    return problems;
}

} // namespace nines::logic
