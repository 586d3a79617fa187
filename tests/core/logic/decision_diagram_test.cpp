#include "core/numerics/logic/bounds.h"
#include "core/numerics/logic/decision_diagram.h"
#include "core/numerics/logic/k_of_n.h"
#include "core/numerics/logic/minimal_sets.h"
#include "core/numerics/logic/tensor/network.h"
#include "core/support/parallel.h"
#include "tests/support/expect.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <random>
#include <set>

namespace nines::logic {
namespace {

using Op = Structure::Op;
using Mask = unsigned;

/// A random structure, with its whole truth table.
struct Sample {
    Structure structure;
    std::vector<UpDown> states;
    std::vector<bool> fails;

    Sample(unsigned seed, bool withNegation) {
        std::mt19937 random(seed);
        const auto below = [&](std::size_t count) { return int(random() % count); };
        structure.componentCount = 2 + below(8);
        for (int component = 0; component < structure.componentCount; ++component) {
            structure.nodes.push_back({Op::Event, component});
            const double down = seed % 3 == 0 ? std::pow(10.0, -1 - below(12)) : (1 + below(98)) / 100.0;
            states.push_back({1 - down, down});
        }
        if (seed % 7 == 0)
            structure.nodes.push_back({below(2) == 0 ? Op::True : Op::False});
        std::vector<int> unused(structure.nodes.size());
        std::iota(unused.begin(), unused.end(), 0);
        for (int gates = 1 + below(10); gates > 0 || unused.size() > 1; --gates) {
            const Op op = std::array{
                Op::And, Op::Or, Op::And, Op::Or, Op::AtLeast, Op::Not, Op::Xor}[below(withNegation ? 7 : 5)];
            Structure::Node gate{op};
            for (int inputs = op == Op::Not ? 1 : 2 + below(3); inputs > 0; --inputs) {
                const bool isFresh = !unused.empty() && below(3) > 0;
                gate.inputs.push_back(isFresh ? unused[below(unused.size())] : below(structure.nodes.size()));
                std::erase(unused, gate.inputs.back());
            }
            gate.value = 1 + below(gate.inputs.size());
            unused.push_back(int(structure.nodes.size()));
            structure.nodes.push_back(gate);
        }
        structure.top = unused.front();
        for (Mask mask = 0; mask < 1U << states.size(); ++mask)
            fails.push_back(evaluate(mask));
    }

    bool evaluate(Mask failed) const {
        std::vector<bool> values;
        for (const Structure::Node& node : structure.nodes) {
            const auto count = std::ranges::count_if(node.inputs, [&](int input) { return bool(values[input]); });
            switch (node.op) {
            case Op::Event: values.push_back((failed >> node.value & 1) != 0); break;
            case Op::And: values.push_back(count == std::ssize(node.inputs)); break;
            case Op::Or: values.push_back(count > 0); break;
            case Op::AtLeast: values.push_back(count >= node.value); break;
            case Op::Not: values.push_back(count == 0); break;
            case Op::Xor: values.push_back(count % 2 == 1); break;
            default: values.push_back(node.op == Op::True);
            }
        }
        return values[structure.top];
    }

    template <class Predicate>
    double chanceThat(Predicate holds) const {
        double sum = 0;
        for (Mask mask = 0; mask < fails.size(); ++mask) {
            double term = holds(mask) ? 1 : 0;
            for (std::size_t i = 0; i < states.size() && term > 0; ++i)
                term *= (mask >> i & 1) != 0 ? states[i].down : states[i].up;
            sum += term;
        }
        return sum;
    }

    std::set<Mask> minimalSets(SetKind kind) const {
        std::set<Mask> sets;
        for (Mask mask = 0; mask < fails.size(); ++mask) {
            const bool suffices = kind == SetKind::Cut ? fails[mask] : !fails[fails.size() - 1 - mask];
            if (suffices && std::ranges::none_of(sets, [&](Mask smaller) { return (smaller & mask) == smaller; }))
                sets.insert(mask);
        }
        return sets;
    }
};

constexpr unsigned sampleCount = 600;

TEST(DecisionDiagram, GivesBothProbabilitiesOfTheTruthTable) {
    for (unsigned seed = 0; seed < sampleCount; ++seed) {
        SCOPED_TRACE(seed);
        const Sample sample(seed, seed % 2 == 0);
        const UpDown top = DecisionDiagram(sample.structure, Job()).probability(sample.states);
        EXPECT_CLOSE(top.down, sample.chanceThat([&](Mask mask) { return sample.fails[mask]; }), 1e-13);
        EXPECT_CLOSE(top.up, sample.chanceThat([&](Mask mask) { return !sample.fails[mask]; }), 1e-13);
    }
}

TEST(DecisionDiagram, GivesTheCriticalitiesOfTheTruthTableHoweverSmall) {
    for (unsigned seed = 0; seed < sampleCount; ++seed) {
        SCOPED_TRACE(seed);
        const bool withNegation = seed % 2 == 0;
        const Sample sample(seed, withNegation);
        const auto found = DecisionDiagram(sample.structure, Job()).criticalities(sample.states, withNegation, Job());
        for (std::size_t i = 0; i < found.size(); ++i) {
            const auto turnsTo = [&](bool failed) {
                return sample.chanceThat([&](Mask mask) {
                    return sample.fails[mask | 1U << i] == failed && sample.fails[mask & ~(1U << i)] != failed;
                });
            };
            EXPECT_CLOSE(found[i].failing, turnsTo(true), 1e-10);
            EXPECT_CLOSE(found[i].mending, turnsTo(false), 1e-10);
        }
    }
}

void expectSetsOfTruthTable(const Sample& sample, SetKind kind) {
    const std::size_t size = sample.states.size();
    const MinimalSets sets(DecisionDiagram(sample.structure, Job()), kind, std::vector<double>(size, 1), Job());
    const std::set<Mask> expected = sample.minimalSets(kind);
    ASSERT_EQ(sets.count(), double(expected.size()));

    std::vector<double> weights;
    for (const UpDown& state : sample.states)
        weights.push_back(state.down);
    const std::vector<MinimalSets::Set> all = sets.heaviest(weights, 1000, Job());
    std::set<Mask> listed;
    for (const MinimalSets::Set& set : all)
        listed.insert(
            std::accumulate(set.members.begin(), set.members.end(), 0U, [](Mask m, int i) { return m | 1U << i; }));
    EXPECT_EQ(listed, expected);
    const std::vector<MinimalSets::Set> few = sets.heaviest(weights, 3, Job());
    for (std::size_t rank = 0; rank < few.size(); ++rank)
        EXPECT_CLOSE(few[rank].weight, all[rank].weight, 1e-12);

    const std::vector<double> byOrder = sets.countsByOrder(std::vector<int>(size, 1), 20);
    for (int order = 0; order < std::ssize(byOrder); ++order)
        EXPECT_EQ(byOrder[order],
                  std::ranges::count_if(expected, [&](Mask mask) { return std::popcount(mask) == order; }));

    const std::vector<double> unions = sets.unionsByMember(sample.states, 1'000'000, Job()).value();
    const std::vector<double> counts = sets.totalsByMember(std::vector<double>(size, 1));
    const std::vector<int> singles = sets.singles();
    for (std::size_t i = 0; i < size; ++i) {
        std::vector<Mask> own;
        std::ranges::copy_if(expected, std::back_inserter(own), [&](Mask set) { return (set >> i & 1) != 0; });
        EXPECT_EQ(counts[i], double(own.size()));
        EXPECT_EQ(std::ranges::count(singles, int(i)) == 1, expected.contains(1U << i));
        const auto holdsOne = [&](Mask mask) {
            return std::ranges::any_of(own, [&](Mask set) { return (set & mask) == set; });
        };
        EXPECT_CLOSE(unions[i], sample.chanceThat(holdsOne), 1e-12);
    }
}

TEST(MinimalSets, AreThoseOfTheTruthTable) {
    for (unsigned seed = 0; seed < sampleCount; ++seed) {
        SCOPED_TRACE(seed);
        expectSetsOfTruthTable(Sample(seed, seed % 2 == 0), seed % 4 < 2 ? SetKind::Cut : SetKind::Path);
    }
}

/// Pairs and triples of events drawn at random, for which no order is good.
Structure tangle(int events, int gates) {
    std::mt19937 random(5);
    Structure structure{.componentCount = events};
    for (int component = 0; component < events; ++component)
        structure.nodes.push_back({Op::Event, component});
    Structure::Node top{Op::Or};
    for (int gate = 0; gate < gates; ++gate) {
        top.inputs.push_back(int(structure.nodes.size()));
        structure.nodes.push_back({gate % 5 == 0 ? Op::AtLeast : Op::And,
                                   2,
                                   {int(random() % events), int(random() % events), int(random() % events)}});
    }
    structure.top = int(structure.nodes.size());
    structure.nodes.push_back(top);
    return structure;
}

TEST(DecisionDiagram, HasTheSameWinnerOnAnyNumberOfThreads) {
    const Structure structure = tangle(56, 84);
    const DecisionDiagram shared(structure, Job());
    const int threads = threadCount();
    setThreadCount(1);
    const DecisionDiagram alone(structure, Job());
    setThreadCount(threads);
    EXPECT_GT(shared.steps(), 100'000U);
    EXPECT_EQ(alone.size(), shared.size());
    EXPECT_ERROR(DecisionDiagram(structure, Job({}, 1 << 20)), "memory limit of 1 MB");
}

TEST(Bounds, HoldTheExactAnswerAndNarrowWithWork) {
    const Structure structure = tangle(40, 60);
    const std::vector<UpDown> states(40, {0.99, 0.01});
    const std::vector<Bracket> brackets(40, {states.front()});
    const double exact = DecisionDiagram(structure, Job()).probability(states).down;
    double widest = 1;
    for (const std::uint64_t steps : {10'000, 100'000}) {
        const Bracket bracket = bracketOf(structure, brackets, steps, Job());
        EXPECT_LE(std::abs(bracket.middle.down - exact), bracket.radius);
        EXPECT_LT(bracket.radius, std::exchange(widest, bracket.radius));
    }
    EXPECT_LT(widest, exact / 10);
}

TEST(Bounds, HoldTheTruthTableWithNegations) {
    for (unsigned seed = 0; seed < sampleCount; ++seed) {
        const Sample sample(seed, true);
        std::vector<Bracket> brackets;
        for (const UpDown& state : sample.states)
            brackets.push_back({state});
        const Bracket bracket = bracketOf(sample.structure, brackets, 5 + seed % 60, Job());
        const double exact = sample.chanceThat([&](Mask mask) { return sample.fails[mask]; });
        EXPECT_LE(std::abs(bracket.middle.down - exact), bracket.radius + 1e-14 * exact) << seed;
    }
}

/// Every module is contracted, however easy its diagram would be.
Bracket contractedState(const Structure& structure, const std::vector<UpDown>& states, const Job& job = Job()) {
    const Circuit circuit(structure);
    std::vector<Bracket> known(circuit.size(), {{0, 1}});
    for (std::size_t index = 0; index < circuit.size(); ++index) {
        if (circuit[index].kind == Circuit::Kind::Variable)
            known[index] = {states[circuit[index].value]};
    }
    forEachModule(circuit, [&](std::uint32_t index, const Module& module) {
        std::vector<UpDown> leaves;
        for (std::size_t leaf = 1; leaf < module.origins.size(); ++leaf)
            leaves.push_back(known[module.origins[leaf]].middle);
        known[index] = stateByContraction(module, leaves, job).value();
    });
    Bracket top = known[indexOf(circuit.root())];
    if (isNegated(circuit.root()))
        std::swap(top.middle.up, top.middle.down);
    return top;
}

TEST(Contraction, AgreesWithTheTruthTableOnBothSides) {
    for (unsigned seed = 0; seed < sampleCount; ++seed) {
        SCOPED_TRACE(seed);
        const Sample sample(seed, true);
        const UpDown found = contractedState(sample.structure, sample.states).middle;
        EXPECT_CLOSE(found.down, sample.chanceThat([&](Mask mask) { return sample.fails[mask]; }), 1e-12);
        EXPECT_CLOSE(found.up, sample.chanceThat([&](Mask mask) { return !sample.fails[mask]; }), 1e-12);
    }
}

TEST(Contraction, KeepsTinyProbabilitiesWhenItSlicesToSaveMemory) {
    const Structure structure = tangle(40, 60);
    const std::vector<UpDown> states(40, {1 - 1e-9, 1e-9});
    const double exact = DecisionDiagram(structure, Job()).probability(states).down;
    for (const std::size_t bytes : {1 << 30, 1 << 19}) {
        const Bracket found = contractedState(structure, states, Job({}, bytes));
        EXPECT_CLOSE(found.middle.down, exact, 1e-13);
        EXPECT_LT(found.radius, 1e-10 * exact);
    }
}

TEST(KOfN, AgreesWithTheBinomialSumOnBothSidesOfItsChangeOfMethod) {
    for (const int copies : {2, 7, 24, 25, 60}) {
        for (const double down : {1e-4, 0.3, 0.9}) {
            const int required = copies / 2 + 1;
            UpDown expected{0, 0};
            const auto term = [&](int n, int working) {
                return binomial(n, working) * std::pow(1 - down, working) * std::pow(down, n - working);
            };
            for (int working = 0; working <= copies; ++working)
                (working >= required ? expected.up : expected.down) += term(copies, working);
            EXPECT_CLOSE(kOfN({1 - down, down}, copies, required).down, expected.down, 1e-12);
            EXPECT_CLOSE(kOfN({1 - down, down}, copies, required).up, expected.up, 1e-12);
            EXPECT_CLOSE(kOfNSlope({1 - down, down}, copies, required), copies * term(copies - 1, required - 1), 1e-12);
        }
    }
}

TEST(KOfN, CountsChoicesExactlyWhileADoubleCan) {
    EXPECT_EQ(binomial(56, 25), 5574440580220512);
    EXPECT_EQ(binomial(1'000'000'000, 500'000'000), infinity);
}

TEST(KOfN, TakesAMillionCopies) {
    EXPECT_CLOSE(kOfN({1 - 1e-12, 1e-12}, 1'000'000, 1'000'000).down, -std::expm1(1e6 * std::log1p(-1e-12)), 1e-12);
}

} // namespace
} // namespace nines::logic
