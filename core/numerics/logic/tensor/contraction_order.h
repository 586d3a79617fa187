#pragma once

#include "core/numerics/logic/tensor/tensor.h"

#include <array>
#include <optional>

namespace nines::logic {

/// How to contract a network to a number.
struct ContractionOrder {
    /// Pairs of tensors. Those of the network come first, and each result takes the next number.
    std::vector<std::array<int, 2>> steps;
    /// The network is contracted once for each combination of values of these indices, which saves memory.
    std::vector<int> sliced;
};

/// A cheap order whose tensors fit in `bytes`, or nothing if all that were found take more than a minute or two.
/// It depends neither on timing nor on threads. Every index is in at least two tensors.
std::optional<ContractionOrder> contractionOrderOf(const std::vector<Tensor>& network, std::size_t bytes,
                                                   const Job& job);

} // namespace nines::logic
