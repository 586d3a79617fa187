#include "core/numerics/logic/bdd/circuit.h"

#include <algorithm>

namespace nines::logic {
namespace {

bool haveSameInputs(std::vector<Literal> a, std::vector<Literal> b) {
    std::ranges::sort(a);
    std::ranges::sort(b);
    return a == b;
}

} // namespace

Circuit::Circuit(const Structure& structure) : Circuit() {
    using Op = Structure::Op;
    std::vector<Literal> images(structure.top + 1, never);
    for (int index = 0; index <= structure.top; ++index) {
        const Structure::Node& node = structure.nodes[index];
        std::vector<Literal> inputs(node.inputs.size());
        std::ranges::transform(node.inputs, inputs.begin(), [&](int input) { return images[input]; });
        switch (node.op) {
        case Op::Event: images[index] = intern({Kind::Variable, node.value}); break;
        case Op::True: images[index] = always; break;
        case Op::And: images[index] = all(std::move(inputs)); break;
        case Op::Or: images[index] = any(std::move(inputs)); break;
        case Op::AtLeast: images[index] = atLeast(node.value, std::move(inputs)); break;
        case Op::Not: images[index] = negated(inputs.front()); break;
        case Op::Xor: images[index] = parity(std::move(inputs)); break;
        case Op::False:
        case Op::Pand:
        case Op::Por:
        case Op::Spare: break;
        }
    }
    m_root = images.back();
}

Literal Circuit::add(Gate gate) {
    switch (gate.kind) {
    case Kind::And: return all(std::move(gate.inputs));
    case Kind::AtLeast: return atLeast(gate.value, std::move(gate.inputs));
    case Kind::Xor: return parity(std::move(gate.inputs));
    case Kind::Variable: return intern(std::move(gate));
    case Kind::Constant: break;
    }
    return always;
}

Literal Circuit::all(std::vector<Literal> inputs) {
    m_present.resize(2 * size());
    std::size_t kept = 0;
    bool contradicts = false;
    for (const Literal input : inputs) {
        contradicts = contradicts || input == never || m_present[negated(input)];
        if (input != always && !m_present[input]) {
            m_present[input] = true;
            inputs[kept++] = input;
        }
    }
    inputs.resize(kept);
    for (const Literal input : inputs)
        m_present[input] = false;
    if (contradicts)
        return never;
    if (inputs.size() <= 1)
        return inputs.empty() ? always : inputs.front();
    return intern({Kind::And, 0, std::move(inputs)});
}

Literal Circuit::any(std::vector<Literal> inputs) {
    for (Literal& input : inputs)
        input = negated(input);
    return negated(all(std::move(inputs)));
}

Literal Circuit::atLeast(int threshold, std::vector<Literal> inputs) {
    threshold -= int(std::erase(inputs, always));
    std::erase(inputs, never);
    if (threshold <= 0 || threshold > std::ssize(inputs))
        return threshold <= 0 ? always : never;
    if (threshold == 1)
        return any(std::move(inputs));
    if (threshold == std::ssize(inputs))
        return all(std::move(inputs));
    return intern({Kind::AtLeast, threshold, std::move(inputs)});
}

Literal Circuit::parity(std::vector<Literal> inputs) {
    const bool flipped = std::erase(inputs, always) % 2 == 1;
    std::erase(inputs, never);
    if (inputs.size() <= 1)
        return negated(inputs.empty() ? never : inputs.front(), flipped);
    return negated(intern({Kind::Xor, 0, std::move(inputs)}), flipped);
}

Literal Circuit::intern(Gate gate) {
    std::uint64_t hash = mix(std::uint32_t(gate.kind), gate.value, 1);
    for (const Literal input : gate.inputs)
        hash += mix(input);
    for (auto [found, end] = m_byHash.equal_range(hash); found != end; ++found) {
        const Gate& other = m_gates[found->second];
        if (other.kind == gate.kind && other.value == gate.value && haveSameInputs(other.inputs, gate.inputs))
            return literalOf(found->second);
    }
    m_byHash.emplace(hash, size());
    m_gates.push_back(std::move(gate));
    return literalOf(size() - 1);
}

std::vector<int> Circuit::uses() const {
    std::vector<int> counts(size());
    counts[indexOf(m_root)] = 1;
    for (std::size_t index = size(); index-- > 0;) {
        if (counts[index] == 0)
            continue;
        for (const Literal input : m_gates[index].inputs)
            ++counts[indexOf(input)];
    }
    return counts;
}

std::vector<Visit> Circuit::visits() const {
    return visitAll(
        size(), indexOf(m_root), [this](std::size_t index) -> const auto& { return m_gates[index].inputs; }, indexOf);
}

} // namespace nines::logic
