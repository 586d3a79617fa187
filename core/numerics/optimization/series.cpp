// Dynamic programming over the factors of a series, keeping only undominated sums (Kettelle, 1962).

#include "core/numerics/optimization/problem.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace nines::optimization {
namespace {

constexpr std::size_t largestFront = 1'000'000;
constexpr std::size_t sketchSize = 1000;
constexpr std::size_t mostTieStates = 50'000;

/// One setting of a factor's variables, numbered in mixed radix.
struct Option {
    qint64 cost;
    double hazard;
    qint64 number;
};
using Options = std::vector<Option>;

/// An option of one factor, followed by a point of the front of the factors after it.
struct Point {
    qint64 cost = 0;
    double hazard = 0;
    qint64 option = 0;
    std::size_t next = 0;
};
using Front = std::vector<Point>;

struct Limits {
    qint64 cost = std::numeric_limits<qint64>::max();
    double hazard = std::numeric_limits<double>::max();
};

double optionCount(const Problem& problem, const Factor& factor) {
    double count = 1;
    for (const int i : factor.variables)
        count *= problem.variables[i].highest - problem.variables[i].lowest + 1;
    return count;
}

void applyOption(const Problem& problem, const Factor& factor, qint64 number, Design& design) {
    for (const int i : factor.variables) {
        const Variable& variable = problem.variables[i];
        const int levels = variable.highest - variable.lowest + 1;
        design[i] = variable.lowest + int(number % levels);
        number /= levels;
    }
}

qint64 costWithin(const Problem& problem, const Factor& factor, const Design& design) {
    qint64 cost = 0;
    for (const int i : factor.variables)
        cost += problem.variables[i].unitCost * design[i];
    for (const JointCost& joint : problem.jointCosts) {
        if (std::ranges::count(factor.variables, joint.variables.front()) > 0)
            cost += joint.cost(design);
    }
    return cost;
}

bool isBefore(const Option& a, const Option& b) {
    return std::tie(a.cost, a.hazard) < std::tie(b.cost, b.hazard);
}

/// By rising cost. Those of a slow factor are not solved yet, and have an infinite hazard until they are.
Options optionsOf(const Problem& problem, const Factor& factor, const Job& job) {
    Options options;
    Design design = problem.lowest();
    const auto count = qint64(optionCount(problem, factor));
    for (qint64 number = 0; number < count; ++number) {
        if (job.wantsProgress())
            job.report(Tr::tr("Solving the alternatives"), double(number) / double(count));
        job.checkpoint();
        applyOption(problem, factor, number, design);
        options.push_back(
            {costWithin(problem, factor, design), factor.isSlow ? infinity : factor.hazard(design), number});
    }
    std::ranges::sort(options, isBefore);
    return options;
}

/// The undominated points of `front` and of `rest` after `option`.
Front mergeFronts(const Front& front, const Option& option, const Front& rest, Limits limits) {
    Front merged;
    merged.reserve(front.size() + rest.size());
    const auto offer = [&](const Point& point) {
        if (point.cost > limits.cost || point.hazard > limits.hazard ||
            (!merged.empty() && point.hazard >= merged.back().hazard))
            return;
        if (!merged.empty() && point.cost == merged.back().cost)
            merged.pop_back();
        merged.push_back(point);
    };
    auto old = front.begin();
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const Point point{option.cost + rest[i].cost, option.hazard + rest[i].hazard, option.number, i};
        for (; old != front.end() && old->cost <= point.cost; ++old)
            offer(*old);
        offer(point);
    }
    std::for_each(old, front.end(), offer);
    return merged;
}

/// Keeps evenly spread points, the two ends among them.
void thin(Front& front, std::size_t size) {
    if (front.size() <= size)
        return;
    for (std::size_t i = 1; i < size; ++i)
        front[i] = front[i * (front.size() - 1) / (size - 1)];
    front.resize(size);
}

class SeriesSolver {
public:
    SeriesSolver(const Problem& problem, const Job& job) : m_problem(problem), m_job(job) {
        for (const Factor& factor : problem.factors) {
            m_options.push_back(optionsOf(problem, factor, job));
            m_solved.push_back(factor.isSlow ? 0 : m_options.back().size());
        }
    }

    std::optional<Answer> solve() {
        Answer answer;
        if (std::ranges::any_of(m_problem.factors, &Factor::isSlow) && !solveSlowOptions(answer))
            return std::nullopt;
        // A thinned front is quick. It serves the figure, and its best design bounds the exact search.
        buildFronts({}, sketchSize);
        for (const Point& point : m_fronts.front())
            answer.front.push_back(candidateOf(point));
        std::optional<Limits> limits = firstLimits();
        if (!limits)
            return answer;
        if (m_problem.budget) {
            if (!buildFronts(*limits))
                return std::nullopt;
            limits->hazard = m_fronts.front().back().hazard * (1 + hazardTolerance);
        }
        const std::vector<Options> exact = m_options;
        if (!buildFronts(roundHazards(*limits)))
            return std::nullopt;
        if (!m_fronts.front().empty())
            listTies({m_fronts.front().front().cost, ticks}, exact, answer);
        return answer;
    }

private:
    /// The allowed hazard is this many whole steps. Sums of whole numbers do not depend on their order, so designs
    /// that differ only by swapping equal parts come to the same state.
    static constexpr double ticks = 0x1p52;

    struct State {
        double count = 0;
        std::vector<std::pair<const State*, const Option*>> origins;
    };
    using Layer = std::map<std::pair<double, qint64>, State>; ///< by hazard and cost

    double solveNextOption(std::size_t k) {
        m_job.report(Tr::tr("Searching: %1 designs solved").arg(m_slowSolutions++));
        Option& option = m_options[k][m_solved[k]++];
        Design design = m_problem.lowest();
        applyOption(m_problem, m_problem.factors[k], option.number, design);
        return option.hazard = m_problem.factors[k].hazard(design);
    }

    /// The least that a factor can cost in a design that meets the constraint, or nothing if there is no such design.
    std::optional<qint64> floorOf(std::size_t k) const {
        const double allowed = m_problem.budget ? infinity : m_problem.allowedHazard * (1 + hazardTolerance);
        for (std::size_t i = 0; i < m_options[k].size(); ++i) {
            if (i == m_solved[k] || m_options[k][i].hazard <= allowed)
                return m_options[k][i].cost;
        }
        return std::nullopt;
    }

    /// Solves options by rising cost, until every other one costs too much to be in the best design, however available
    /// it may be. So the proof assumes nothing about them. Returns false if the allowance of evaluations runs out.
    bool solveSlowOptions(Answer& answer) {
        const auto hasMore = [&](std::size_t k) { return m_solved[k] < m_options[k].size(); };
        for (std::size_t k = 0; k < m_options.size(); ++k) {
            while (hasMore(k) && std::isinf(solveNextOption(k))) {
            }
        }
        while (m_slowSolutions <= m_problem.evaluations) {
            qint64 floor = 0;
            std::optional<std::pair<qint64, std::size_t>>
                next; // What it costs above its factor's floor, and whose it is.
            for (std::size_t k = 0; k < m_options.size(); ++k) {
                const std::optional<qint64> own = floorOf(k);
                if (!own)
                    answer.hopelessFactor = k;
                floor += own.value_or(0);
                if (hasMore(k) && (!next || m_options[k][m_solved[k]].cost - *own < next->first))
                    next = {m_options[k][m_solved[k]].cost - *own, k};
            }
            if (!next)
                answer.hopelessFactor.reset();
            if (!next || answer.hopelessFactor || floor + next->first > dearestUseful())
                return true;
            solveNextOption(next->second);
        }
        return false;
    }

    /// The budget, or the cost of some design that is known to meet the target.
    qint64 dearestUseful() {
        if (m_problem.budget)
            return *m_problem.budget;
        buildFronts({}, sketchSize);
        return firstLimits().value_or(Limits()).cost;
    }

    std::optional<Limits> firstLimits() const {
        const Front& sketch = m_fronts.front();
        if (m_problem.budget) {
            const auto beyond = std::ranges::upper_bound(sketch, *m_problem.budget, {}, &Point::cost);
            return beyond == sketch.begin() ? std::nullopt
                                            : std::optional(Limits{*m_problem.budget, std::prev(beyond)->hazard});
        }
        const double allowed = m_problem.allowedHazard * (1 + hazardTolerance);
        const auto enough = std::ranges::find_if(sketch, [&](const Point& point) { return point.hazard <= allowed; });
        return enough == sketch.end() ? std::nullopt : std::optional(Limits{enough->cost, allowed});
    }

    Limits roundHazards(Limits limits) {
        for (Options& options : m_options) {
            for (Option& option : options)
                option.hazard = option.hazard == 0 ? 0 : std::floor(option.hazard / limits.hazard * ticks);
        }
        return {limits.cost, ticks};
    }

    /// `m_fronts[k]` becomes the front of the factors from k on. Returns false if one is too large.
    bool buildFronts(Limits limits, std::optional<std::size_t> thinnedSize = {}) {
        for (const Options& options : m_options)
            limits.cost -= options.front().cost;
        m_fronts.assign(m_options.size() + 1, {});
        m_fronts.back() = {Point()};
        for (std::size_t k = m_options.size(); k-- > 0;) {
            limits.cost += m_options[k].front().cost;
            double leastHazard = infinity;
            for (const Option& option : m_options[k]) {
                if (option.hazard >= leastHazard)
                    continue;
                m_job.checkpoint();
                leastHazard = option.hazard;
                m_fronts[k] = mergeFronts(m_fronts[k], option, m_fronts[k + 1], limits);
            }
            thin(m_fronts[k], thinnedSize.value_or(m_fronts[k].size()));
            if (m_fronts[k].size() > largestFront)
                return false;
        }
        return true;
    }

    Candidate candidateOf(Point point) const {
        Candidate candidate{m_problem.lowest(), point.cost, point.hazard};
        for (std::size_t k = 0; k < m_options.size(); point = m_fronts[++k][point.next])
            applyOption(m_problem, m_problem.factors[k], point.option, candidate.design);
        return candidate;
    }

    /// The least hazard that the factors from k on can have within the cost.
    double leastHazard(std::size_t k, qint64 cost) const {
        const auto beyond = std::ranges::upper_bound(m_fronts[k], cost, {}, &Point::cost);
        return beyond == m_fronts[k].begin() ? infinity : std::prev(beyond)->hazard;
    }

    /// Only those states are made from which an optimal design can be completed.
    Layer nextLayer(const Layer& layer, std::size_t k, Limits limits, Answer& answer) const {
        Layer next;
        for (const auto& [sums, state] : layer) {
            m_job.checkpoint();
            for (const Option& option : m_options[k]) {
                const std::pair reached(sums.first + option.hazard, sums.second + option.cost);
                if (reached.first + leastHazard(k + 1, limits.cost - reached.second) > limits.hazard)
                    continue;
                State& target = next[reached];
                target.count += state.count;
                target.origins.emplace_back(&state, &option);
            }
        }
        if (next.size() > mostTieStates) {
            const auto outlook = [&](const auto& entry) {
                return entry.first.first + leastHazard(k + 1, limits.cost - entry.first.second);
            };
            std::vector<double> outlooks;
            std::ranges::transform(next, std::back_inserter(outlooks), outlook);
            std::ranges::nth_element(outlooks, outlooks.begin() + mostTieStates);
            answer.countedAll &=
                std::erase_if(next, [&](const auto& entry) { return outlook(entry) > outlooks[mostTieStates]; }) == 0;
        }
        return next;
    }

    void listTies(Limits limits, const std::vector<Options>& exact, Answer& answer) const {
        std::vector<Layer> layers(m_options.size() + 1);
        layers.front()[{0, 0}].count = 1;
        for (std::size_t k = 0; k < m_options.size(); ++k)
            layers[k + 1] = nextLayer(layers[k], k, limits, answer);

        Design design = m_problem.lowest();
        const std::function<void(const State&, std::size_t, double)> collect = [&](const State& state, std::size_t k,
                                                                                   double hazard) {
            if (k == 0)
                answer.ties.push_back({design, limits.cost, hazard});
            for (const auto& [origin, option] : state.origins) {
                if (answer.ties.size() >= m_problem.mostListed)
                    return;
                applyOption(m_problem, m_problem.factors[k - 1], option->number, design);
                collect(*origin, k - 1, hazard + exact[k - 1][option - m_options[k - 1].data()].hazard);
            }
        };
        for (const auto& [sums, state] : layers.back()) {
            answer.tieCount += state.count;
            collect(state, m_options.size(), 0);
        }
        sortBestFirst(answer.ties);
    }

    const Problem& m_problem;
    const Job& m_job;
    std::vector<Options> m_options;
    std::vector<std::size_t> m_solved; ///< how many of each factor's options, from the cheapest on
    qint64 m_slowSolutions = 0;
    std::vector<Front> m_fronts;
};

} // namespace

std::optional<Answer> solveSeries(const Problem& problem, const Job& job) {
    // Beyond this, branch and bound is quicker than solving every option of a factor, if it can prune at all.
    constexpr double mostOptions = 200'000;
    const bool canPrune = std::ranges::any_of(problem.variables, &Variable::isMonotone);
    constexpr double mostPriced = 2'000'000;
    double count = 0;
    for (const Factor& factor : problem.factors) {
        if (optionCount(problem, factor) > mostPriced)
            return std::nullopt;
        count += factor.isSlow ? 0 : optionCount(problem, factor);
    }
    if (count > double(problem.evaluations) || (count > mostOptions && canPrune && problem.factors.size() <= 2))
        return std::nullopt;
    return SeriesSolver(problem, job).solve();
}

} // namespace nines::optimization
