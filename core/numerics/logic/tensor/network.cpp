#include "core/numerics/logic/tensor/network.h"

#include "core/numerics/logic/tensor/contraction_order.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

/// A module as AND gates alone, each with its tensors. A literal here is that of an index.
class NetworkBuilder {
public:
    explicit NetworkBuilder(const std::vector<UpDown>& leaves) {
        for (const UpDown& leaf : leaves)
            m_tensors.push_back({{{m_indexCount++}}, {leaf.up, leaf.down}});
    }

    Literal gate(Circuit::Kind kind, int threshold, const std::vector<Literal>& inputs) {
        if (kind == Circuit::Kind::And)
            return all(inputs);
        if (kind == Circuit::Kind::Xor) {
            Literal odd = never;
            for (const Literal input : inputs)
                odd = either(all({odd, negated(input)}), all({negated(odd), input}));
            return odd;
        }
        NINES_EXPECTS(kind == Circuit::Kind::AtLeast);
        std::vector<Literal> atLeast(threshold + 1, never);
        atLeast[0] = always;
        for (int left = int(inputs.size()); const Literal input : inputs) {
            // Counts from which the threshold is out of reach are not needed.
            for (int count = threshold; count >= std::max(1, threshold - left + 1); --count)
                atLeast[count] = either(atLeast[count], all({atLeast[count - 1], input}));
            --left;
        }
        return atLeast[threshold];
    }

    int indexCount() const { return m_indexCount; }
    const std::vector<Tensor>& tensors() const { return m_tensors; }

private:
    Literal either(Literal a, Literal b) { return negated(all({negated(a), negated(b)})); }

    Literal all(std::vector<Literal> inputs) {
        std::erase(inputs, always);
        if (std::ranges::count(inputs, never) > 0)
            return never;
        if (inputs.size() < 2)
            return inputs.empty() ? always : inputs.front();
        const int conjunction = m_indexCount++;
        for (const Literal input : inputs)
            link({conjunction, Axis::Role::Factor}, input);
        const Literal output = literalOf(m_indexCount++);
        link({conjunction, Axis::Role::Product}, output);
        // So that its index is summed over even if no gate reads it.
        m_tensors.push_back({{{int(indexOf(output))}}, {1, 1}});
        return output;
    }

    void link(Axis axis, Literal literal) {
        const double same = isNegated(literal) ? 0 : 1;
        m_tensors.push_back({{axis, {int(indexOf(literal))}}, {same, 1 - same, 1 - same, same}});
    }

    std::vector<Tensor> m_tensors;
    int m_indexCount = 1; ///< 0 is the constant
};

std::vector<Tensor> withValue(std::vector<Tensor> network, int index, bool value) {
    for (Tensor& tensor : network)
        tensor = tensor.sliced(index, value);
    return network;
}

Tensor contractAll(std::vector<Tensor> tensors, const ContractionOrder& order, int indexCount, const Job& job) {
    std::vector<int> holders(indexCount);
    for (const Tensor& tensor : tensors) {
        for (const Axis axis : tensor.axes)
            ++holders[axis.index];
    }
    for (const auto [first, second] : order.steps) {
        const Tensor a = std::move(tensors[first]);
        const Tensor b = std::move(tensors[second]);
        std::vector<int> closing;
        for (const Axis axis : a.axes) {
            if (std::ranges::count(b.axes, axis.index, &Axis::index) > 0 && --holders[axis.index] == 1)
                closing.push_back(axis.index);
        }
        tensors.push_back(contracted(a, b, closing, job));
    }
    NINES_ENSURES(tensors.back().axes.empty());
    return std::move(tensors.back());
}

/// Whether the root would be true with each leaf in its likelier state.
bool isLikelyTrue(const Module& module, const std::vector<UpDown>& leaves) {
    std::vector<Literal> values = {always};
    for (const UpDown& leaf : leaves)
        values.push_back(leaf.down > leaf.up ? always : never);
    for (const Circuit::Gate& gate : std::span(module.gates).subspan(values.size())) {
        const auto count =
            std::ranges::count_if(gate.inputs, [&](Literal input) { return mapped(input, values) == always; });
        const bool isTrue = gate.kind == Circuit::Kind::Xor
                                ? count % 2 == 1
                                : count >= (gate.kind == Circuit::Kind::And ? std::ssize(gate.inputs) : gate.value);
        values.push_back(isTrue ? always : never);
    }
    return values.back() == always;
}

} // namespace

std::optional<Bracket> stateByContraction(const Module& module, const std::vector<UpDown>& leaves, const Job& job) {
    NINES_EXPECTS(leaves.size() == module.leafCount);
    NetworkBuilder builder(leaves);
    std::vector<Literal> images;
    for (std::size_t index = 0; index < module.gates.size(); ++index) {
        std::vector<Literal> inputs = module.gates[index].inputs;
        for (Literal& input : inputs)
            input = mapped(input, images);
        images.push_back(module.isLeaf(index)
                             ? literalOf(index)
                             : builder.gate(module.gates[index].kind, module.gates[index].value, inputs));
    }
    const Literal root = images.back();
    const auto whereRootIs = [&](bool value) {
        return withValue(builder.tensors(), int(indexOf(root)), value != isNegated(root));
    };

    // Larger tensors would save little, and spend it on fresh pages.
    constexpr std::size_t mostBytes = std::size_t(2) << 30;
    const std::optional<ContractionOrder> order =
        contractionOrderOf(whereRootIs(true), std::min(job.memoryLimit() / 2, mostBytes), job);
    if (!order)
        return std::nullopt;
    const std::size_t slices = std::size_t(1) << order->sliced.size();
    double roundings = 0;
    const auto chanceThatRootIs = [&](bool value) {
        double sum = 0;
        for (std::size_t slice = 0; slice < slices; ++slice) {
            job.report(Tr::tr("Summing along the tree decomposition"), double(slice) / double(slices));
            std::vector<Tensor> network = whereRootIs(value);
            for (std::size_t bit = 0; bit < order->sliced.size(); ++bit)
                network = withValue(std::move(network), order->sliced[bit], (slice >> bit & 1) != 0);
            const Tensor part = contractAll(std::move(network), *order, builder.indexCount(), job);
            sum += part.entries.front();
            roundings = part.roundings + double(slices);
        }
        return sum;
    };
    // The smaller side is summed, and the larger is 1 less it without loss.
    bool side = !isLikelyTrue(module, leaves);
    double chance = chanceThatRootIs(side);
    if (chance > 0.5) {
        side = !side;
        chance = chanceThatRootIs(side);
    }
    return Bracket{side ? UpDown{1 - chance, chance} : UpDown{chance, 1 - chance}, roundings * roundoff * chance};
}

} // namespace nines::logic
