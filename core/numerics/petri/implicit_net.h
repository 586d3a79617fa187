#pragma once

#include "core/numerics/partial/generator.h"
#include "core/numerics/petri/packing.h"
#include "core/support/job.h"

namespace nines::petri {

/// The chain of a net's tangible markings as a rule, for a partial state space. Nobody knows beforehand how many tokens
/// a place gets, so what it makes may throw `PackingOverflow`; the work must then begin again with `widened`.
/// Copies are cheap, and what it makes may outlive it.
class ImplicitNet {
public:
    /// Throws for a timeless loop at the start.
    ImplicitNet(const Net& net, const Job& job);
    ImplicitNet widened(const PackingOverflow& overflow, const Job& job) const;

    std::unique_ptr<partial::Generator> generator() const;
    partial::Reward reward(const Reward& reward) const;
    /// The rate at which a transition fires. An immediate one counts in the state whose timed firing sets it off.
    partial::Reward firingRate(int transition) const;
    partial::Reward tokens(int place) const;
    /// For messages.
    std::function<QString(const Word*)> markingNamer() const;

private:
    struct Shared;
    class NetGenerator;
    class ImmediateRate;

    ImplicitNet(const Net& net, Marking largest, int widenings, const Job& job);

    std::shared_ptr<Shared> m_shared;
};

} // namespace nines::petri
