#include "core/numerics/flow/wire_flows.h"

#include <algorithm>
#include <numeric>

namespace nines::flow {
namespace {

/// The share of a positive `amount` that each arc takes. Trying the arcs in both orders treats like paths alike.
std::vector<double> meshShares(std::vector<Arc> arcs, std::vector<Level> capacities, Level level, double amount) {
    for (Level& capacity : capacities)
        capacity = level == infinity ? std::min(capacity, amount) : capacity;
    const MaximumFlow forwards = maximumFlow(arcs, capacities);
    std::ranges::reverse(arcs);
    std::ranges::reverse(capacities);
    const MaximumFlow backwards = maximumFlow(arcs, capacities);
    std::vector<double> shares(arcs.size());
    std::transform(forwards.carried.begin(), forwards.carried.end(), backwards.carried.rbegin(), shares.begin(),
                   [&](double a, double b) { return (a + b) / (2 * forwards.level); });
    return shares;
}

/// The share of what a node carries that each of its operands does.
std::vector<double> operandShares(const Circuit::Node& node, std::span<const Level> levels, Level own, double amount) {
    std::vector<double> shares(node.operands.size(), 1);
    if (node.op != Circuit::Op::Parallel && node.op != Circuit::Op::Mesh)
        return shares;
    std::ranges::transform(node.operands, shares.begin(), [&](int operand) { return levels[operand]; });
    if (node.op == Circuit::Op::Mesh)
        return meshShares(node.arcs, shares, own, amount);
    const auto unlimited = double(std::ranges::count(shares, infinity));
    for (double& share : shares)
        share = unlimited > 0 ? double(share == infinity) / unlimited : amountOf(share) / own;
    return shares;
}

/// Sends a finite amount, which the circuit can pass at those levels of its nodes, and tells each wire's part of it.
template <class Visit>
void send(const Circuit& circuit, std::span<const Level> levels, double amount, Visit visit) {
    std::vector<double> carried(levels.size());
    carried.back() = amount;
    for (std::size_t index = levels.size(); index-- > 0;) {
        const Circuit::Node& node = circuit.nodes()[index];
        if (node.op == Circuit::Op::Wire)
            visit(node.number, carried[index]);
        if (node.operands.empty() || !(carried[index] > 0 && levels[index] > 0))
            continue;
        const std::vector<double> shares = operandShares(node, levels, levels[index], carried[index]);
        for (std::size_t i = 0; i < shares.size(); ++i)
            carried[node.operands[i]] = carried[index] * shares[i];
    }
}

/// Calls `visit(probability)` with `inputs` set to each of the likeliest joint states, as a beam search finds them.
template <class Visit>
void forLikelyStates(const std::vector<const Source*>& sources, std::size_t most, std::span<Level> inputs,
                     Visit visit) {
    struct Choice {
        double probability;
        std::size_t earlier;
        std::size_t row;
    };
    std::vector<std::vector<Choice>> layers = {{{1, 0, 0}}};
    for (const Source* source : sources) {
        const Tally& states = source->levels.states();
        std::vector<Choice> layer;
        const auto prune = [&] {
            if (layer.size() <= most)
                return;
            std::ranges::nth_element(layer, layer.begin() + std::ptrdiff_t(most), std::greater(), &Choice::probability);
            layer.resize(most);
        };
        for (std::size_t earlier = 0; earlier < layers.back().size(); ++earlier) {
            for (std::size_t row = 0; row < states.size(); ++row)
                layer.push_back({layers.back()[earlier].probability * states.weight(row).value, earlier, row});
            if (layer.size() > 4 * most)
                prune();
        }
        prune();
        layers.push_back(std::move(layer));
    }
    for (const Choice& last : layers.back()) {
        const Choice* choice = &last;
        for (std::size_t depth = sources.size(); depth-- > 0; choice = &layers[depth][choice->earlier]) {
            for (std::size_t i = 0; i < sources[depth]->inputs.size(); ++i)
                inputs[sources[depth]->inputs[i]] = sources[depth]->levels.states().row(choice->row)[i];
        }
        visit(last.probability);
    }
}

Levels leastOf(const Levels& a, const Levels& b, const Job& job) {
    return combine(a, b, 1, job, [](auto x, auto y, std::span<Level> result) { result[0] = inSeries(x[0], y[0]); });
}

/// The mean of a level, but at most `limit`.
Weight meanUpTo(const Levels& levels, Level limit) {
    Weight mean;
    for (std::size_t i = 0; i < levels.states().size(); ++i)
        mean += levels.states().weight(i) * Weight{amountOf(inSeries(levels.states().row(i)[0], limit))};
    return mean;
}

/// `others` is what the other stages let through, and `mean` the mean flow.
void addStageFlows(const Circuit& stage, const std::vector<const Source*>& sources, const Levels& others, Weight mean,
                   std::span<Level> inputs, std::map<int, Weight>& flows) {
    constexpr std::size_t nodesWorthVisiting = 300'000;
    constexpr std::size_t fewestStates = 100;
    std::vector<Level> levels(stage.nodes().size(), failed);
    std::map<int, double> carried;
    const auto addCarried = [&](int wire, double amount) { carried[wire] += amount; };
    send(stage, levels, 0, addCarried);
    double seen = 0;
    forLikelyStates(sources, fewestStates + nodesWorthVisiting / levels.size(), inputs, [&](double probability) {
        const double amount = meanUpTo(others, stage.evaluate(inputs, levels)).value;
        seen += probability * amount;
        send(stage, levels, amount, [&](int wire, double part) { addCarried(wire, probability * part); });
    });
    const double unseen = std::abs(mean.value - seen);
    for (const auto& [wire, amount] : carried)
        flows[wire] = {amount > 0 ? mean.value * amount / seen : 0, mean.error + unseen};
    for (const int operand : stage.nodes().back().operands) {
        if (stage.nodes()[operand].op == Circuit::Op::Wire)
            flows[stage.nodes()[operand].number] = mean;
    }
}

} // namespace

std::map<int, double> wireFlows(const Circuit& circuit, std::span<const Level> inputs) {
    std::vector<Level> levels;
    std::map<int, double> flows;
    if (const double amount = amountOf(circuit.evaluate(inputs, levels)); amount < infinity)
        send(circuit, levels, amount, [&](int wire, double part) { flows[wire] = part; });
    return flows;
}

std::map<int, Weight> meanWireFlows(const Circuit& circuit, std::span<const Source> sources, const Job& job) {
    std::vector<int> sourceOf;
    for (int source = 0; source < std::ssize(sources); ++source) {
        for (const int input : sources[source].inputs) {
            sourceOf.resize(std::max(sourceOf.size(), std::size_t(input) + 1));
            sourceOf[input] = source;
        }
    }
    const std::vector<Circuit> stages = circuit.stages(sourceOf);
    Levels unlimited;
    unlimited.addState(infinity, {1});
    std::vector<Levels> own;
    std::vector<Levels> before = {unlimited};
    for (const Circuit& stage : stages) {
        own.push_back(distributionOf(Program(stage), sources, {}, job));
        before.push_back(leastOf(before.back(), own.back(), job));
    }
    const Weight mean = meanUpTo(before.back(), infinity);
    std::map<int, Weight> flows;
    std::vector<Level> inputs(sourceOf.size());
    Levels after = unlimited;
    for (std::size_t stage = stages.size(); stage-- > 0 && std::isfinite(mean.value);) {
        std::vector<const Source*> read;
        for (const int input : stages[stage].inputs()) {
            if (std::ranges::count(read, &sources[sourceOf[input]]) == 0)
                read.push_back(&sources[sourceOf[input]]);
        }
        addStageFlows(stages[stage], read, leastOf(before[stage], after, job), mean, inputs, flows);
        after = leastOf(after, own[stage], job);
    }
    return flows;
}

} // namespace nines::flow
