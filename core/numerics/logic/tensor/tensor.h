#pragma once

#include "core/support/job.h"
#include "core/support/large_vector.h"

namespace nines::logic {

/// One binary index of a tensor.
///
/// An AND gate with many inputs would make one huge tensor. It is instead a single index, on which each input has a
/// `Factor` axis and the gate's output the `Product` axis. Joining tensors then multiplies the truth values on it, so
/// inputs may join in any order and nothing is ever subtracted.
struct Axis {
    enum class Role {
        Value,   ///< the value of an event or a gate, which is the same in every tensor that has it
        Factor,  ///< whether those inputs of a gate that the tensor covers are all true
        Product, ///< whether those that it does not cover are; it covers the output
    };

    int index = 0;
    Role role = Role::Value;
};

/// Probabilities, by the values of its axes, of which the first is the lowest bit.
struct Tensor {
    std::vector<Axis> axes;
    LargeVector<double> entries;
    /// No entry has been through more roundings. All terms are positive, so this bounds its relative error.
    double roundings = 0;

    /// The entries in which that index has that value. A copy if it has no such axis.
    Tensor sliced(int index, bool value) const;
};

/// The product of the two, summed over `closing`: the shared indices that no other tensor has.
Tensor contracted(const Tensor& a, const Tensor& b, const std::vector<int>& closing, const Job& job);

} // namespace nines::logic
