#include "core/numerics/logic/bdd/schedule.h"

#include <algorithm>

namespace nines::logic {
namespace {

class Lowering {
public:
    Lowering(Schedule& schedule, std::size_t leafCount) : m_schedule(schedule), m_leafCount(leafCount) {}

    Literal gate(const Circuit::Gate& gate, const std::vector<Literal>& inputs) {
        if (gate.kind == Circuit::Kind::AtLeast)
            return atLeast(gate.value, inputs);
        Literal result = inputs.front();
        for (std::size_t i = 1; i < inputs.size(); ++i)
            result = gate.kind == Circuit::Kind::And ? both(result, inputs[i]) : exactlyOne(result, inputs[i]);
        return result;
    }

private:
    Literal both(Literal a, Literal b) {
        if (a == never || b == never)
            return never;
        if (a == always || b == always)
            return a == always ? b : a;
        m_schedule.conjunctions.emplace_back(a, b);
        return literalOf(m_leafCount + m_schedule.conjunctions.size());
    }

    Literal either(Literal a, Literal b) { return negated(both(negated(a), negated(b))); }

    Literal exactlyOne(Literal a, Literal b) {
        const Literal onlyFirst = both(a, negated(b));
        return either(onlyFirst, both(negated(a), b));
    }

    Literal atLeast(int threshold, const std::vector<Literal>& inputs) {
        // reached[j]: at least j of the inputs so far. Counts that can no longer lead to the threshold are left out.
        std::vector<Literal> reached(threshold + 1, never);
        reached[0] = always;
        const int count = int(inputs.size());
        for (int i = 0; i < count; ++i) {
            for (int j = std::min(threshold, i + 1); j >= std::max(1, threshold - (count - 1 - i)); --j)
                reached[j] = either(both(inputs[i], reached[j - 1]), reached[j]);
        }
        return reached.back();
    }

    Schedule& m_schedule;
    std::size_t m_leafCount;
};

} // namespace

Schedule::Schedule(const Module& module, const Order& order) {
    Lowering lowering(*this, order.size());
    std::vector<Literal> images(module.gates.size(), always);
    std::vector<std::uint32_t> topLevels(module.gates.size());
    for (std::uint32_t level = 0; level < order.size(); ++level) {
        images[order[level]] = literalOf(level + 1);
        topLevels[order[level]] = level;
    }
    for (std::size_t index = module.leafCount + 1; index < module.gates.size(); ++index) {
        // From the deepest input up, so that each conjunction leaves most of what is built untouched.
        std::vector<Literal> inputs = module.gates[index].inputs;
        std::ranges::sort(inputs, std::greater(),
                          [&](Literal input) { return std::pair(topLevels[indexOf(input)], ~input); });
        topLevels[index] = topLevels[indexOf(inputs.back())];
        for (Literal& input : inputs)
            input = mapped(input, images);
        images[index] = lowering.gate(module.gates[index], inputs);
    }
    result = images.back();
}

void Schedule::forgetSpent(std::size_t next, std::vector<Literal>& registers) const {
    std::vector<Literal> live(registers.size(), always);
    const auto keep = [&](Literal operand) {
        if (indexOf(operand) < live.size())
            live[indexOf(operand)] = registers[indexOf(operand)];
    };
    for (std::size_t i = next; i < conjunctions.size(); ++i) {
        keep(conjunctions[i].first);
        keep(conjunctions[i].second);
    }
    keep(result);
    registers = std::move(live);
}

} // namespace nines::logic
