#include "core/numerics/estimation/turnbull.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace nines::estimation {
namespace {

/// Each unit as the closed set of times at which it may have failed.
std::vector<LifeSample::Bracket> closedBrackets(const LifeSample& sample) {
    const auto after = [](double time) { return std::nextafter(time, infinity); };
    std::vector<LifeSample::Bracket> brackets;
    for (const auto& [time, count] : sample.failures)
        brackets.push_back({time, time, count});
    for (const auto& [time, count] : sample.survivors)
        brackets.push_back({after(time), infinity, count});
    for (const auto& [time, count] : sample.earlier)
        brackets.push_back({0, time, count});
    for (const auto& [lower, upper, count] : sample.between)
        brackets.push_back({after(lower), upper, count});
    return brackets;
}

/// The spans that open with a lower bound and close with the very next bound or entry. Only they can carry probability.
std::vector<SurvivalStep> innermostSpans(const std::vector<LifeSample::Bracket>& brackets,
                                         const std::vector<LifeSample::Tally>& entries) {
    std::vector<std::pair<double, bool>> bounds;
    for (const LifeSample::Bracket& bracket : brackets) {
        bounds.emplace_back(bracket.lower, false);
        bounds.emplace_back(bracket.upper, true);
    }
    for (const LifeSample::Tally& entry : entries)
        bounds.emplace_back(entry.time, true);
    std::ranges::sort(bounds);
    std::vector<SurvivalStep> spans;
    for (std::size_t i = 1; i < bounds.size(); ++i) {
        if (bounds[i].second && !bounds[i - 1].second)
            spans.push_back({.from = bounds[i - 1].first, .time = bounds[i].first});
    }
    return spans;
}

/// A factor of the likelihood: the probability of the spans from `first` up to `last`, to the power of `count`.
/// A late entry divides by the probability of all later spans, so its count is negative.
struct SpanRun {
    std::size_t first;
    std::size_t last;
    double count;
};

/// The probability of each span and all later ones, and a 0 at the end.
void sumTails(const std::vector<double>& mass, std::vector<double>& tails) {
    std::partial_sum(mass.rbegin(), mass.rend(), tails.rbegin() + 1);
}

/// The self-consistency iteration, in which each late entry stands for unseen units that failed before it.
/// Running sums make each pass linear. False if it had to be stopped.
bool iterateMasses(const std::vector<SpanRun>& runs, std::vector<double>& mass, const Job& job) {
    constexpr double tolerance = 1e-13;
    constexpr std::size_t mostWork = 50'000'000;
    constexpr double leastMass = 1e-100; // above the slow subnormal numbers
    std::vector<double> tails(mass.size() + 1);
    std::vector<double> pull(mass.size() + 1);
    for (std::size_t work = 0; work < mostWork; work += runs.size()) {
        job.checkpoint();
        sumTails(mass, tails);
        std::ranges::fill(pull, 0);
        double units = 0;
        for (const SpanRun& run : runs) {
            const double weight = std::abs(run.count) / std::max(tails[run.first] - tails[run.last], leastMass);
            pull[run.count > 0 ? run.first : 0] += weight;
            pull[run.count > 0 ? run.last : run.first] -= weight;
            units += run.count > 0 ? run.count : weight * (tails[0] - tails[run.first]);
        }
        double factor = 0;
        double change = 0;
        for (std::size_t i = 0; i < mass.size(); ++i) {
            factor += pull[i] / units;
            change = std::max(change, mass[i] * std::abs(factor - 1));
            mass[i] = std::max(mass[i] * factor, leastMass);
        }
        if (change < tolerance)
            return true;
    }
    return false;
}

/// The free parameters of the curve: its heights between the spans that carry probability. A long curve has only some
/// of them free, and the others in proportion, which keeps the information matrix small.
class Knots {
public:
    struct Weight {
        Eigen::Index knot;
        double weight;
    };

    Knots(const std::vector<double>& tails, double units) : m_tails(tails) {
        constexpr std::size_t mostKnots = 300;
        const double noMass = 1e-3 / units;
        std::vector<std::size_t> ends;
        for (std::size_t i = 1; i < tails.size(); ++i) {
            if (tails[i - 1] - tails[i] > noMass)
                ends.push_back(i);
        }
        const std::size_t cells = std::min(ends.size(), mostKnots);
        for (std::size_t i = 1; i < cells; ++i)
            m_places.push_back(ends[i * ends.size() / cells - 1]);
        m_places.push_back(tails.size() - 1);
    }

    /// With the first and the last, which are fixed at 1 and 0.
    Eigen::Index size() const { return Eigen::Index(m_places.size()); }

    /// The height before the span as a sum over the knots on either side, times `sign`.
    std::array<Weight, 2> weightsAt(std::size_t span, double sign) const {
        const auto next = std::lower_bound(m_places.begin() + 1, m_places.end(), span);
        const double drop = m_tails[*(next - 1)] - m_tails[*next];
        const double share = drop > 0 ? (m_tails[span] - m_tails[*next]) / drop : 0;
        const Eigen::Index knot = next - m_places.begin();
        return {Weight{knot - 1, sign * share}, Weight{knot, sign * (1 - share)}};
    }

private:
    const std::vector<double>& m_tails;
    std::vector<std::size_t> m_places{0};
};

/// Leaves the errors at 0 where the information is singular.
void setStandardErrors(std::vector<SurvivalStep>& spans, const std::vector<SpanRun>& runs,
                       const std::vector<double>& tails, double units) {
    const Knots knots(tails, units);
    const Eigen::Index free = knots.size() - 2;
    if (free < 1)
        return;
    Eigen::MatrixXd information = Eigen::MatrixXd::Zero(knots.size(), knots.size());
    for (const SpanRun& run : runs) {
        const auto [a, b] = knots.weightsAt(run.first, 1);
        const auto [c, d] = knots.weightsAt(run.last, -1);
        const double probability = tails[run.first] - tails[run.last];
        for (const Knots::Weight& row : {a, b, c, d}) {
            for (const Knots::Weight& column : {a, b, c, d})
                information(row.knot, column.knot) +=
                    run.count * row.weight * column.weight / probability / probability;
        }
    }
    const Eigen::LLT<Eigen::MatrixXd> factors(information.block(1, 1, free, free));
    if (factors.info() != Eigen::Success)
        return;
    Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(knots.size(), knots.size());
    covariance.block(1, 1, free, free) = factors.solve(Eigen::MatrixXd::Identity(free, free));
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const auto [a, b] = knots.weightsAt(i + 1, 1);
        const double variance = a.weight * a.weight * covariance(a.knot, a.knot) +
                                2 * a.weight * b.weight * covariance(a.knot, b.knot) +
                                b.weight * b.weight * covariance(b.knot, b.knot);
        spans[i].standardError = variance > 0 && std::isfinite(variance) ? std::sqrt(variance) : 0;
    }
}

} // namespace

SurvivalCurve turnbull(const LifeSample& sample, const Job& job) {
    const std::vector<LifeSample::Bracket> brackets = closedBrackets(sample);
    SurvivalCurve curve{innermostSpans(brackets, sample.entries)};
    std::vector<SurvivalStep>& spans = curve.steps;
    const auto endingBy = [&](double time) {
        return std::size_t(std::ranges::upper_bound(spans, time, {}, &SurvivalStep::time) - spans.begin());
    };
    std::vector<SpanRun> runs;
    for (const auto& [lower, upper, count] : brackets) {
        runs.push_back({std::size_t(std::ranges::lower_bound(spans, lower, {}, &SurvivalStep::from) - spans.begin()),
                        endingBy(upper), count});
    }
    for (const auto& [time, count] : sample.entries)
        runs.push_back({endingBy(time), spans.size(), -count});

    std::vector<double> mass(spans.size(), 1 / double(spans.size()));
    curve.isConverged = iterateMasses(runs, mass, job);
    std::vector<double> tails(spans.size() + 1);
    sumTails(mass, tails);
    for (std::size_t i = 0; i < spans.size(); ++i)
        spans[i].survival = tails[i + 1] / tails[0];
    setStandardErrors(spans, runs, tails, sample.units());
    std::erase_if(spans, [](const SurvivalStep& span) { return std::isinf(span.time); });
    return curve;
}

} // namespace nines::estimation
