#include "core/numerics/markov/steady/elimination.h"

#include "core/numerics/markov/steady/wide_number.h"
#include "core/support/tr.h"

#include <numeric>
#include <queue>
#include <utility>

namespace nines::markov {
namespace {

enum class Ending { Solved, TooCostly, OutOfRange };

/// Whether the product of two such numbers is sure to keep all its digits.
bool isSafeFactor(double value) {
    return value > 1e-140 && value < 1e140;
}

bool isSafeFactor(const WideNumber& /*value*/) {
    return true;
}

template <class Number>
void addMultiple(Number* __restrict row, const Number* __restrict pivot, Number factor, std::size_t count) {
    constexpr std::size_t lanes = 4; // a fixed inner loop becomes vector instructions
    std::size_t j = 0;
    for (; j + lanes <= count; j += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane)
            row[j + lane] += factor * pivot[j + lane];
    }
    for (; j < count; ++j)
        row[j] += factor * pivot[j];
}

/// Solves a full matrix of rates, which it overwrites, up to a factor. The diagonal is ignored.
template <class Number>
Ending eliminateDense(std::vector<Number>& matrix, std::span<Number> weights, const Job& job) {
    const std::size_t size = weights.size();
    bool isSafe = true;
    for (std::size_t k = size - 1; k > 0; --k) {
        job.checkpoint();
        const Number* pivot = &matrix[k * size];
        Number exit = 0;
        for (std::size_t j = 0; j < k; ++j) {
            isSafe &= pivot[j] == 0 || isSafeFactor(pivot[j]);
            exit += pivot[j];
        }
        for (std::size_t i = 0; i < k; ++i) {
            Number* row = &matrix[i * size];
            if (row[k] == 0)
                continue;
            row[k] = row[k] / exit;
            isSafe &= isSafeFactor(row[k]);
            addMultiple(row, pivot, row[k], k);
        }
        if (!isSafe)
            return Ending::OutOfRange;
    }

    weights[0] = 1;
    for (std::size_t k = 1; k < size; ++k) {
        Number weight = 0;
        for (std::size_t i = 0; i < k; ++i)
            weight += weights[i] * matrix[i * size + k];
        weights[k] = weight;
        isSafe &= isSafeFactor(weight);
    }
    return isSafe ? Ending::Solved : Ending::OutOfRange;
}

/// Takes out the state that makes the fewest new arcs (Markowitz's rule), until what is left is dense.
template <class Number>
class SparseElimination {
public:
    SparseElimination(const Chain& chain, double effort, const Job& job)
        : m_job(job), m_effort(effort), m_rows(chain.size()), m_sources(chain.size()), m_inDegree(chain.size()),
          m_isGone(chain.size()), m_position(chain.size(), noState) {
        chain.forEachArc(job, [&](State from, State to, double rate) {
            if (!m_rows[from].empty() && m_rows[from].back().state == to)
                m_rows[from].back().value += rate;
            else
                addArc(from, to, rate);
        });
        for (State state = 0; state < chain.size(); ++state)
            m_queue.emplace(fillOf(state), state);
    }

    Ending solve(std::span<Number> weights) {
        double left = double(m_rows.size());
        constexpr double denseShare = 0.15;
        for (; left > 1 && m_arcCount < denseShare * left * left; --left) {
            if (m_job.wantsProgress())
                m_job.report(Tr::tr("Reducing the chain: %1 states left").arg(qint64(left)));
            m_job.checkpoint();
            if (m_work > m_effort || !fits(2 * (m_arcCount + double(m_columns.size()))))
                return Ending::TooCostly;
            if (!takeOut(cheapest()))
                return Ending::OutOfRange;
        }
        constexpr double denseSpeedUp = std::is_same_v<Number, double> ? 10 : 0.5;
        if (m_work + left * left * left / 3 / denseSpeedUp > m_effort || !fits(left * left))
            return Ending::TooCostly;
        const Ending ending = solveRest(weights);
        return ending == Ending::Solved ? substituteBack(weights) : ending;
    }

private:
    struct Entry {
        State state;
        Number value;
    };
    using Candidate = std::pair<std::uint64_t, State>;

    bool fits(double entries) const { return entries * sizeof(Entry) < double(m_job.memoryLimit()); }
    std::uint64_t fillOf(State state) const { return m_rows[state].size() * m_inDegree[state]; }

    void addArc(State from, State to, Number rate) {
        m_rows[from].push_back({to, rate});
        m_sources[to].push_back(from);
        ++m_inDegree[to];
        ++m_arcCount;
    }

    /// The queue is corrected only when a state comes to its head, since a state's fill seldom falls.
    State cheapest() {
        while (true) {
            const auto [fill, state] = m_queue.top();
            m_queue.pop();
            if (fillOf(state) <= fill)
                return state;
            m_queue.emplace(fillOf(state), state);
        }
    }

    bool takeOut(State state) {
        const std::vector<Entry> pivot = std::exchange(m_rows[state], {});
        m_isGone[state] = true;
        m_arcCount -= double(pivot.size() + m_inDegree[state]);
        bool isSafe = true;
        Number exit = 0;
        for (const Entry& arc : pivot) {
            isSafe &= isSafeFactor(arc.value);
            exit += arc.value;
            --m_inDegree[arc.state];
        }
        m_order.push_back({state, m_columns.size()});
        for (const State source : std::exchange(m_sources[state], {})) {
            if (!m_isGone[source])
                isSafe &= bypass(source, state, pivot, exit);
        }
        return isSafe;
    }

    /// Replaces the arc from `source` to `state` with arcs to where `state` leads.
    bool bypass(State source, State state, const std::vector<Entry>& pivot, Number exit) {
        std::vector<Entry>& row = m_rows[source];
        const auto arc = std::ranges::find(row, state, &Entry::state);
        const Number factor = arc->value / exit;
        *arc = row.back();
        row.pop_back();
        m_columns.push_back({source, factor});

        for (std::size_t i = 0; i < row.size(); ++i)
            m_position[row[i].state] = State(i);
        for (const Entry& onward : pivot) {
            const State position = m_position[onward.state];
            if (position < row.size() && row[position].state == onward.state)
                row[position].value += factor * onward.value;
            else if (onward.state != source)
                addArc(source, onward.state, factor * onward.value);
        }
        m_work += double(row.size() + pivot.size());
        return isSafeFactor(factor);
    }

    Ending solveRest(std::span<Number> weights) {
        std::vector<State> rest;
        for (State state = 0; state < m_rows.size(); ++state) {
            m_position[state] = State(rest.size());
            if (!m_isGone[state])
                rest.push_back(state);
        }
        std::vector<Number> matrix(rest.size() * rest.size());
        for (std::size_t i = 0; i < rest.size(); ++i) {
            for (const Entry& arc : m_rows[rest[i]])
                matrix[i * rest.size() + m_position[arc.state]] = arc.value;
        }
        std::vector<Number> restWeights(rest.size());
        const Ending ending = eliminateDense<Number>(matrix, restWeights, m_job);
        for (std::size_t i = 0; i < rest.size(); ++i)
            weights[rest[i]] = restWeights[i];
        return ending;
    }

    Ending substituteBack(std::span<Number> weights) const {
        std::size_t end = m_columns.size();
        for (auto step = m_order.rbegin(); step != m_order.rend(); ++step) {
            Number weight = 0;
            for (; end > step->second; --end)
                weight += weights[m_columns[end - 1].state] * m_columns[end - 1].value;
            if (!isSafeFactor(weight))
                return Ending::OutOfRange;
            weights[step->first] = weight;
        }
        return Ending::Solved;
    }

    const Job& m_job;
    double m_effort;
    double m_work = 0;
    double m_arcCount = 0;
    std::vector<std::vector<Entry>> m_rows;
    std::vector<std::vector<State>> m_sources; ///< including some that are gone
    std::vector<std::size_t> m_inDegree;
    StateSet m_isGone;
    std::vector<State> m_position; ///< in the row being updated; stale for other states
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> m_queue;
    std::vector<std::pair<State, std::size_t>> m_order; ///< each state taken out, and where its column begins
    std::vector<Entry> m_columns;
};

constexpr State largestDenseChain = 40;

template <class Number>
Ending eliminate(const Chain& chain, double effort, const Job& job, Vector& probabilities) {
    const std::size_t size = chain.size();
    std::vector<Number> weights(size);
    Ending ending = Ending::TooCostly;
    if (size <= largestDenseChain) {
        std::vector<Number> matrix(size * size);
        chain.forEachArc([&](State from, State to, double rate) { matrix[from * size + to] += rate; });
        ending = eliminateDense<Number>(matrix, weights, job);
    } else if (constexpr std::size_t bytesPerItem = 64;
               bytesPerItem * (2 * size + chain.graph().arcCount()) < job.memoryLimit()) {
        ending = SparseElimination<Number>(chain, effort, job).solve(weights);
    }
    if (ending != Ending::Solved)
        return ending;

    Number total = 0;
    for (const Number& weight : weights)
        total += weight;
    probabilities.resize(size);
    std::ranges::transform(weights, probabilities.begin(), [&](const Number& w) { return double(w / total); });
    return ending;
}

} // namespace

std::optional<Solution> solveByElimination(const Chain& chain, double effort, const Job& job) {
    Solution solution;
    Ending ending = eliminate<double>(chain, effort, job, solution.values);
    if (ending == Ending::OutOfRange)
        ending = eliminate<WideNumber>(chain, effort, job, solution.values);
    if (ending != Ending::Solved)
        return std::nullopt;

    // O'Cinneide (1993) bounds each probability's relative error by a cubic in the size. For a large chain that is far
    // too gloomy: rounding errors add up along a path through the states at worst.
    const double size = chain.size();
    const double bound = 0.53 * (4 * size * (size * size + 3 * size - 4) / 3 + size) * roundoff;
    const bool isBounded = chain.size() <= largestDenseChain;
    solution.relativeError = isBounded ? bound : (size + 1000) * roundoff;
    solution.origin = {.errorKind = isBounded ? ErrorKind::Bound : ErrorKind::Estimate,
                       .method = Tr::tr("state reduction (GTH)"),
                       .size = chain.size()};
    return solution;
}

} // namespace nines::markov
