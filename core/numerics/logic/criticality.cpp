#include "core/numerics/logic/decision_diagram.h"
#include "core/support/tr.h"

#include <algorithm>
#include <optional>
#include <unordered_map>

namespace nines::logic {
namespace {

/// The chances that one function of a module holds without another, and the reverse. A plain difference serves unless
/// it cancels; then the two diagrams are walked together, which needs no subtraction.
class Comparison {
public:
    Comparison(const DecisionDiagram& diagram, const LargeVector<double>& probabilities, bool separately,
               const Job& job)
        : m_diagram(diagram), m_probabilities(probabilities), m_separately(separately), m_job(job) {}

    Criticality of(Literal a, Literal b) {
        if (const std::optional<Criticality> result = known(a, b))
            return *result;
        if (!m_separately && m_found.size() > mostKept)
            m_found.clear();
        for (std::vector<std::pair<Literal, Literal>> open = {{a, b}}; !open.empty();) {
            const auto [first, second] = open.back();
            const std::uint32_t level = std::min(m_diagram.level(first), m_diagram.level(second));
            const DecisionDiagram::Node one = split(first, level);
            const DecisionDiagram::Node other = split(second, level);
            const std::optional<Criticality> high = known(one.high, other.high);
            const std::optional<Criticality> low = known(one.low, other.low);
            if (!high || !low) {
                open.push_back(high ? std::pair(one.low, other.low) : std::pair(one.high, other.high));
                continue;
            }
            const Literal condition = m_diagram.level(first) == level ? one.condition : other.condition;
            const double holds = m_probabilities[condition];
            const double fails = m_probabilities[negated(condition)];
            m_found[keyOf(first, second)] = {holds * high->failing + fails * low->failing,
                                             holds * high->mending + fails * low->mending};
            open.pop_back();
            if (m_found.size() % checkInterval == 0) {
                m_job.checkpoint();
                m_job.requireMemoryForResults(m_found.size() * bytesPerEntry,
                                              Tr::tr("the importance of the components"));
            }
        }
        return *known(a, b);
    }

private:
    static constexpr std::size_t mostKept = 1 << 20;
    static constexpr std::size_t checkInterval = 1 << 16;
    static constexpr std::size_t bytesPerEntry = 64;
    /// A difference below this share of its operands has lost too many digits.
    static constexpr double cancellation = 1e-4;

    static std::uint64_t keyOf(Literal a, Literal b) { return std::uint64_t(a) << 32 | b; }

    /// The branches at that level, which are the function itself if it does not test that.
    DecisionDiagram::Node split(Literal literal, std::uint32_t level) const {
        if (m_diagram.level(literal) != level)
            return {always, literal, literal};
        const DecisionDiagram::Node& node = m_diagram.node(indexOf(literal));
        return {node.condition, negated(node.high, isNegated(literal)), negated(node.low, isNegated(literal))};
    }

    std::optional<Criticality> known(Literal a, Literal b) const {
        const LargeVector<double>& p = m_probabilities;
        if (a == b)
            return Criticality();
        if (indexOf(a) == 0 || indexOf(b) == 0)
            return Criticality{p[a] * p[negated(b)], p[negated(a)] * p[b]};
        if (!m_separately) {
            const bool isSmall = p[a] + p[b] < 1;
            const double more = p[isSmall ? a : negated(b)];
            const double less = p[isSmall ? b : negated(a)];
            if (std::abs(more - less) >= cancellation * more)
                return Criticality{std::max(more - less, 0.0), std::max(less - more, 0.0)};
        }
        const auto found = m_found.find(keyOf(a, b));
        return found == m_found.end() ? std::nullopt : std::optional(found->second);
    }

    const DecisionDiagram& m_diagram;
    const LargeVector<double>& m_probabilities;
    bool m_separately;
    const Job& m_job;
    std::unordered_map<std::uint64_t, Criticality> m_found;
};

} // namespace

std::vector<Criticality> DecisionDiagram::criticalities(std::span<const UpDown> states, bool separately,
                                                        const Job& job) const {
    LargeVector<double> probabilities(2 * endNode());
    evaluate(states, probabilities.data());
    Comparison comparison(*this, probabilities, separately, job);

    // decides[l]: the chance that the top fails if l turns true, and only then. It flows from the root down.
    LargeVector<double> decides(probabilities.size());
    decides[m_root] = 1;
    for (std::size_t index = endNode(); index-- > m_firstNode;) {
        const Node& branch = node(index);
        for (const bool flipped : {false, true}) {
            const double share = decides[negated(literalOf(index), flipped)];
            if (share == 0)
                continue;
            const Literal high = negated(branch.high, flipped);
            const Literal low = negated(branch.low, flipped);
            const Criticality local = comparison.of(high, low);
            decides[branch.condition] += share * local.failing;
            decides[negated(branch.condition)] += share * local.mending;
            decides[high] += share * probabilities[branch.condition];
            decides[low] += share * probabilities[negated(branch.condition)];
        }
    }
    std::vector<Criticality> result(states.size());
    for (std::size_t component = 0; component < result.size(); ++component)
        result[component] = {decides[literalOf(component + 1)], decides[negated(literalOf(component + 1))]};
    return result;
}

} // namespace nines::logic
