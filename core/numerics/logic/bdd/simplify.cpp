#include "core/numerics/logic/bdd/circuit.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace nines::logic {
namespace {

using Kind = Circuit::Kind;

/// Makes a new circuit from the gates of an old one, from the leaves up.
class Rewrite {
public:
    explicit Rewrite(const Circuit& source) : old(source), uses(source.uses()), m_images(source.size(), always) {}

    /// `conjunction(index)` gives the image of each AND gate; the others are copied.
    template <class Conjunction>
    Circuit run(Conjunction conjunction) {
        for (std::size_t index = 1; index < old.size(); ++index) {
            if (uses[index] == 0)
                continue;
            const Circuit::Gate& gate = old[index];
            m_images[index] =
                gate.kind == Kind::And ? conjunction(index) : fresh.add({gate.kind, gate.value, images(gate.inputs)});
        }
        fresh.setRoot(image(old.root()));
        return std::move(fresh);
    }

    Literal image(Literal literal) const { return mapped(literal, m_images); }
    std::vector<Literal> images(std::vector<Literal> literals) const {
        for (Literal& literal : literals)
            literal = image(literal);
        return literals;
    }
    /// Whether it is an AND gate that nothing else uses.
    bool isPrivateAnd(Literal literal) const {
        return old[indexOf(literal)].kind == Kind::And && uses[indexOf(literal)] == 1;
    }

    const Circuit& old;
    const std::vector<int> uses;
    Circuit fresh;

private:
    std::vector<Literal> m_images;
};

/// a ∧ (b ∧ c) becomes a ∧ b ∧ c.
Circuit flattened(const Circuit& circuit) {
    Rewrite rewrite(circuit);
    std::vector<bool> absorbed(2 * circuit.size());
    for (std::size_t index = 1; index < circuit.size(); ++index) {
        if (circuit[index].kind != Kind::And || rewrite.uses[index] == 0)
            continue;
        for (const Literal input : circuit[index].inputs)
            absorbed[input] = !isNegated(input) && rewrite.isPrivateAnd(input);
    }
    return rewrite.run([&](std::size_t index) {
        if (absorbed[literalOf(index)])
            return always;
        std::vector<Literal> inputs;
        for (std::vector<Literal> open = {literalOf(index)}; !open.empty();) {
            const Literal next = open.back();
            open.pop_back();
            if (next == literalOf(index) || absorbed[next])
                open.insert(open.end(), circuit[indexOf(next)].inputs.rbegin(), circuit[indexOf(next)].inputs.rend());
            else
                inputs.push_back(rewrite.image(next));
        }
        return rewrite.fresh.all(std::move(inputs));
    });
}

/// (a ∨ b) ∧ (a ∨ c) becomes a ∨ (b ∧ c), and a ∧ (a ∨ b) becomes a.
Circuit factored(const Circuit& circuit) {
    Rewrite rewrite(circuit);
    std::vector<int> occurrences(2 * circuit.size());
    std::vector<bool> asserted(2 * circuit.size());
    return rewrite.run([&](std::size_t index) {
        const std::vector<Literal>& inputs = circuit[index].inputs;
        const auto termsOf = [&](Literal input) -> const auto& { return circuit[indexOf(input)].inputs; };
        const auto isClause = [&](Literal input) { return isNegated(input) && rewrite.isPrivateAnd(input); };
        const auto count = [&](int step) {
            for (const Literal input : inputs) {
                asserted[input] = step > 0;
                if (isClause(input))
                    std::ranges::for_each(termsOf(input), [&](Literal term) { occurrences[term] += step; });
            }
        };
        count(1);
        std::vector<Literal> result;
        struct Group {
            std::size_t position;
            std::vector<Literal> rests;
        };
        std::map<Literal, Group> groups;
        for (const Literal input : inputs) {
            if (isNegated(input) && circuit[indexOf(input)].kind == Kind::And &&
                std::ranges::any_of(termsOf(input), [&](Literal term) { return bool(asserted[negated(term)]); }))
                continue;
            if (!isClause(input)) {
                result.push_back(rewrite.image(input));
                continue;
            }
            std::vector<Literal> terms = termsOf(input);
            std::erase_if(terms, [&](Literal term) { return bool(asserted[term]); });
            const auto common =
                std::ranges::max_element(terms, {}, [&](Literal term) { return std::pair(occurrences[term], term); });
            if (common == terms.end() || occurrences[*common] < 2) {
                result.push_back(negated(rewrite.fresh.all(rewrite.images(terms))));
                continue;
            }
            const auto [group, isNew] = groups.try_emplace(*common, Group{result.size()});
            if (isNew)
                result.push_back(always);
            terms.erase(common);
            group->second.rests.push_back(rewrite.fresh.all(rewrite.images(terms)));
        }
        count(-1);
        for (const auto& [common, group] : groups)
            result[group.position] =
                negated(rewrite.fresh.all({rewrite.image(common), rewrite.fresh.any(group.rests)}));
        return rewrite.fresh.all(std::move(result));
    });
}

/// Gives each set of inputs with the same non-zero label a gate of its own, in the place of the first of them.
Literal conjoinInGroups(Rewrite& rewrite, const std::vector<Literal>& inputs, const std::vector<int>& labels) {
    std::map<int, std::vector<Literal>> groups;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        if (labels[i] != 0)
            groups[labels[i]].push_back(rewrite.image(inputs[i]));
    }
    std::vector<Literal> result;
    for (std::size_t i = 0; i < inputs.size(); ++i)
        result.push_back(labels[i] == 0 ? rewrite.image(inputs[i])
                                        : rewrite.fresh.all(std::exchange(groups[labels[i]], {})));
    return rewrite.fresh.all(std::move(result));
}

/// Literals that only ever occur together, in several AND gates, become one gate.
Circuit coagulated(const Circuit& circuit) {
    Rewrite rewrite(circuit);
    std::vector<std::vector<int>> parents(2 * circuit.size());
    for (std::size_t index = 1; index < circuit.size(); ++index) {
        if (circuit[index].kind == Kind::And && rewrite.uses[index] > 0)
            std::ranges::for_each(circuit[index].inputs, [&](Literal input) { parents[input].push_back(int(index)); });
    }
    std::map<std::vector<int>, int> classes;
    std::vector<int> classOf(parents.size());
    for (Literal literal = 0; literal < parents.size(); ++literal) {
        if (parents[literal].size() > 1 && std::ssize(parents[literal]) == rewrite.uses[indexOf(literal)])
            classOf[literal] = classes.try_emplace(std::move(parents[literal]), int(literal)).first->second;
    }
    return rewrite.run([&](std::size_t index) {
        std::vector<int> labels;
        for (const Literal input : circuit[index].inputs)
            labels.push_back(classOf[input]);
        return conjoinInGroups(rewrite, circuit[index].inputs, labels);
    });
}

int edgeCount(const Circuit& circuit) {
    const std::vector<int> uses = circuit.uses();
    return std::reduce(uses.begin(), uses.end());
}

} // namespace

Circuit reduced(Circuit circuit) {
    constexpr int mostRounds = 8;
    circuit = flattened(circuit);
    for (int round = 0, edges = edgeCount(circuit); round < mostRounds; ++round) {
        circuit = flattened(factored(coagulated(circuit)));
        const int before = std::exchange(edges, edgeCount(circuit));
        if (edges >= before)
            break;
    }
    return circuit;
}

Circuit modularised(const Circuit& circuit) {
    Rewrite rewrite(circuit);
    const std::vector<Visit> visits = circuit.visits();
    return rewrite.run([&](std::size_t index) {
        const std::vector<Literal>& inputs = circuit[index].inputs;
        const auto spanOf = [&](std::size_t i) { return visits[indexOf(inputs[i])].span(); };
        std::vector<std::size_t> byDate(inputs.size());
        std::iota(byDate.begin(), byDate.end(), 0);
        std::ranges::sort(byDate, {}, [&](std::size_t i) { return spanOf(i).first; });
        constexpr int loners = -1;
        std::vector<int> labels(inputs.size());
        for (std::size_t first = 0, end = 0; first < inputs.size(); first = end) {
            Visit::Span run = spanOf(byDate[first]);
            for (end = first + 1; end < inputs.size() && spanOf(byDate[end]).first <= run.last; ++end)
                run.cover(spanOf(byDate[end]));
            if (!visits[index].encloses(run))
                continue;
            for (std::size_t i = first; i < end; ++i)
                labels[byDate[i]] = end - first == 1 ? loners : int(end);
        }
        return conjoinInGroups(rewrite, inputs, labels);
    });
}

} // namespace nines::logic
