#include "core/numerics/dynamic/spare_pools.h"

#include <algorithm>

namespace nines::logic {
namespace {

/// Whether it is a spare gate with a primary of its own, which only static gates look at and nothing else acts on.
bool isOnlyCounted(const Wiring& wiring, int node) {
    const Wiring::Vertex& gate = wiring[node];
    const auto isDynamic = [&](int parent) { return Structure::isDynamic(wiring[parent].op); };
    return gate.op == Structure::Op::Spare && gate.threshold == 0 && gate.inputs.size() > 1 &&
           wiring[gate.inputs.front()].claimers.size() == 1 && node != wiring.structure().top && !gate.isWatched &&
           gate.threats.empty() && std::ranges::none_of(gate.parents, isDynamic);
}

bool isPooled(const Wiring& wiring, int node) {
    if (!isOnlyCounted(wiring, node))
        return false;
    const Wiring::Vertex& gate = wiring[node];
    const std::span spares = std::span(gate.inputs).subspan(1);
    const std::vector<int>& pool = wiring[spares.front()].claimers;
    const auto isAlike = [&](int other) {
        return isOnlyCounted(wiring, other) && wiring[other].parents == gate.parents &&
               wiring[other].wakers == gate.wakers &&
               std::ranges::equal(std::span(wiring[other].inputs).subspan(1), spares);
    };
    return pool.size() > 1 && std::ranges::all_of(pool, isAlike) &&
           std::ranges::all_of(spares, [&](int spare) { return wiring[spare].claimers == pool; });
}

} // namespace

SparePools::SparePools(const Wiring& wiring) {
    for (int node = 0; node < wiring.nodeCount(); ++node) {
        if (isPooled(wiring, node))
            m_members.emplace_back(node, wiring[node].inputs.front());
    }
}

void SparePools::forgetHolders(Relevance::Summary& summary) const {
    for (const auto& [gate, primary] : m_members) {
        const bool hasLostPrimary =
            summary[gate] == Relevance::failedForGood || summary[primary] == Relevance::failedForGood;
        summary[gate] = hasLostPrimary ? Relevance::failedForGood : summary[gate];
        summary[primary] = hasLostPrimary ? Relevance::failedForGood : summary[primary];
    }
}

} // namespace nines::logic
