#pragma once

#include "core/numerics/crews/start.h"
#include "core/numerics/crews/stepper.h"
#include "core/numerics/partial/generator.h"

namespace nines::crews {

/// A function of a plant's state. Each thread calls a copy of its own, with its own stepper.
using Observation = std::function<double(Stepper& stepper, const Code& state)>;

/// A plant without clocks as a chain that is given by its rule. Codes vary in length, so the one word of a state is its
/// number in a table that all the generators and functions made here share.
class ImplicitChain {
public:
    ImplicitChain(std::shared_ptr<const Hierarchy> hierarchy, const Start& start);

    std::unique_ptr<partial::Generator> generator() const;
    partial::Reward reward(const Observation& observation) const;
    partial::Condition isUp(bool wanted) const;
    std::size_t footprint() const;

private:
    struct Shared;
    class Rule;

    std::shared_ptr<Shared> m_shared;
};

} // namespace nines::crews
