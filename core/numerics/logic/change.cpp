#include "core/numerics/logic/change.h"

#include "core/numerics/logic/k_of_n.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <unordered_map>

namespace nines::logic {
namespace {

/// Three shapes of 1/3 add up to 1.
constexpr double orderTolerance = 1e-12;

Term& entryOf(Change& change, bool wasDown, bool isDown) {
    return wasDown ? (isDown ? change.staysDown : change.mends) : (isDown ? change.fails : change.staysUp);
}

Change reversed(const Change& change) {
    return {change.staysDown, change.mends, change.fails, change.staysUp, change.error};
}

/// Walks two functions of one module together: the first as it is before, and the second as it is after.
class PairWalk {
public:
    PairWalk(const DecisionDiagram& diagram, std::span<const Change> components, const Job& job)
        : m_diagram(diagram), m_components(components), m_job(job) {}

    Change of(Literal root) {
        // Modules can be nested too deeply for recursion.
        for (m_open = {{root, root}}; !m_open.empty();) {
            const auto [before, after] = m_open.back();
            if (known(before, after))
                m_open.pop_back();
            else
                expand(before, after);
        }
        return *known(root, root);
    }

private:
    static std::uint64_t keyOf(Literal before, Literal after) { return std::uint64_t(before) << 32 | after; }

    std::optional<Change> known(Literal before, Literal after) const {
        if (indexOf(before) == 0 && indexOf(after) == 0) {
            Change certain;
            entryOf(certain, before == always, after == always) = {1};
            return certain;
        }
        if (before == after && indexOf(before) < m_diagram.firstNode()) {
            const Change& component = m_components[indexOf(before) - 1];
            return isNegated(before) ? reversed(component) : component;
        }
        const auto found = m_found.find(keyOf(before, after));
        return found == m_found.end() ? std::nullopt : std::optional(found->second);
    }

    std::optional<Change> need(Literal before, Literal after) {
        const std::optional<Change> change = known(before, after);
        if (!change)
            m_open.emplace_back(before, after);
        return change;
    }

    Literal branch(Literal literal, std::uint32_t level, bool holds) const {
        if (m_diagram.level(literal) != level)
            return literal;
        const DecisionDiagram::Node& node = m_diagram.node(indexOf(literal));
        return negated(holds ? node.high : node.low, isNegated(literal));
    }

    /// Works the pair out, or else opens those that it needs first.
    void expand(Literal before, Literal after) {
        const std::uint32_t level = std::min(m_diagram.level(before), m_diagram.level(after));
        const Literal condition = m_diagram.node(indexOf(m_diagram.level(before) == level ? before : after)).condition;
        std::optional<Change> weights = need(condition, condition);
        if (!weights)
            return;
        Change sum;
        for (const bool held : {false, true}) {
            for (const bool holds : {false, true}) {
                const Term weight = entryOf(*weights, held, holds);
                if (weight.coefficient == 0)
                    continue;
                const std::optional<Change> rest = need(branch(before, level, held), branch(after, level, holds));
                if (!rest)
                    return;
                sum = {sum.staysUp + weight * rest->staysUp, sum.fails + weight * rest->fails,
                       sum.mends + weight * rest->mends, sum.staysDown + weight * rest->staysDown};
            }
        }
        m_found.emplace(keyOf(before, after), sum);
        constexpr std::size_t checkInterval = 1 << 14;
        constexpr std::size_t bytesPerEntry = 128;
        if (m_found.size() % checkInterval == 0) {
            m_job.checkpoint();
            m_job.requireMemory(m_found.size() * bytesPerEntry, Tr::tr("the changes that can happen at once"));
        }
    }

    const DecisionDiagram& m_diagram;
    std::span<const Change> m_components;
    const Job& m_job;
    std::vector<std::pair<Literal, Literal>> m_open;
    std::unordered_map<std::uint64_t, Change> m_found;
};

/// In a short time, one copy decides if the others can be on the brink. Otherwise `needed` must all change.
Term onsetOf(const Term& one, double slope, bool noneHasChanged, int copies, int needed) {
    if (slope > 0 || !noneHasChanged || one.coefficient == 0)
        return Term{slope} * one;
    const double order = needed * one.order;
    return order > 2 ? Term() : Term{binomial(copies, needed) * std::pow(one.coefficient, needed), order};
}

/// Counts the copies that are down before and after, as far as `fatal`.
Change changeByCounting(Change copy, int copies, int fatal) {
    constexpr double mostWork = 5e7;
    const auto width = std::size_t(fatal) + 1;
    if (double(copies) * double(width) * double(width) > mostWork)
        throw NoExactMethod(Tr::tr("A block has too many copies that can change at the same instant."));
    std::vector<double> counts(width * width);
    std::vector<double> next(counts.size());
    counts[0] = 1;
    for (int added = 0; added < copies; ++added) {
        std::ranges::fill(next, 0);
        for (std::size_t cell = 0; cell < counts.size(); ++cell) {
            const std::size_t oneMoreBefore = cell / width + 1 < width ? width : 0;
            const std::size_t oneMoreAfter = cell % width + 1 < width ? 1 : 0;
            next[cell] += counts[cell] * copy.staysUp.coefficient;
            next[cell + oneMoreAfter] += counts[cell] * copy.fails.coefficient;
            next[cell + oneMoreBefore] += counts[cell] * copy.mends.coefficient;
            next[cell + oneMoreBefore + oneMoreAfter] += counts[cell] * copy.staysDown.coefficient;
        }
        counts.swap(next);
    }
    Change group;
    for (std::size_t cell = 0; cell < counts.size(); ++cell)
        entryOf(group, cell / width + 1 == width, cell % width + 1 == width).coefficient += counts[cell];
    return group;
}

} // namespace

double Term::rate() const {
    if (coefficient == 0 || order > 1 + orderTolerance)
        return 0;
    return order < 1 - orderTolerance ? infinity : coefficient;
}

Term operator+(const Term& a, const Term& b) {
    if (a.coefficient == 0 || b.coefficient == 0)
        return a.coefficient == 0 ? b : a;
    if (std::abs(a.order - b.order) > orderTolerance)
        return a.order < b.order ? a : b;
    return {a.coefficient + b.coefficient, a.order};
}

Term operator*(const Term& a, const Term& b) {
    return {a.coefficient * b.coefficient, a.order + b.order};
}

Change changeOf(const DecisionDiagram& diagram, std::span<const Change> components, const Job& job) {
    Change top = PairWalk(diagram, components, job).of(diagram.root());
    // Each term holds each component at most once, so relative errors at worst add up.
    top.error = 2 * diagram.roundingError();
    for (const int component : diagram.components())
        top.error += components[component].error;
    return top;
}

Change changeOf(const Change& copy, int copies, int required) {
    if (copies == 1)
        return copy;
    const int fatal = copies - required + 1;
    const auto isSudden = [](const Term& term) { return term.coefficient > 0 && term.order == 0; };
    Change group;
    if (isSudden(copy.fails) || isSudden(copy.mends)) {
        group = fatal <= required ? changeByCounting(copy, copies, fatal)
                                  : reversed(changeByCounting(reversed(copy), copies, required));
    } else {
        const UpDown state{copy.staysUp.coefficient, copy.staysDown.coefficient};
        const double slope = kOfNSlope(state, copies, required);
        group = Change::none(kOfN(state, copies, required));
        group.fails = onsetOf(copy.fails, slope, state.down == 0, copies, fatal);
        group.mends = onsetOf(copy.mends, slope, state.up == 0, copies, required);
    }
    group.error = copies * (copy.error + 4 * roundoff);
    return group;
}

} // namespace nines::logic
