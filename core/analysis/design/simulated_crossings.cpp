#include "core/analysis/design/simulated_crossings.h"

#include "core/support/contract.h"

#include <array>
#include <cmath>

namespace nines::design {
namespace {

/// The samples from one that is clearly on one side of the target to the next that is clearly on the other.
class Passage {
public:
    Passage(const Probe& probe, std::vector<Sample> samples)
        : m_probe(probe), m_goal(probe.goal()), m_samples(std::move(samples)),
          m_startsAbove(difference(m_samples.front().y, *m_goal.target()) > 0) {}

    Crossing locate() {
        constexpr int mostSteps = 24;
        int steps = 0;
        for (std::optional<std::size_t> gap = coarseGap(); gap && steps < mostSteps; gap = coarseGap(), ++steps)
            halve(*gap);
        return m_probe.isWhole() ? wholeCrossing() : smoothCrossing(steps < mostSteps);
    }

private:
    /// How far the estimate, moved by that many half-widths, still is on the side where the passage starts.
    double lead(std::size_t index, int halfWidths) const {
        const Estimate& y = m_samples[index].y;
        return (m_startsAbove ? 1 : -1) * difference(y, *m_goal.target()) +
               (halfWidths == 0 ? 0 : halfWidths * y.error);
    }

    /// Where that comes to 0 after the sample.
    double zeroAfter(std::size_t index, int halfWidths) const {
        const double share = lead(index, halfWidths) / (lead(index, halfWidths) - lead(index + 1, halfWidths));
        const double safest = (halfWidths + 1) / 2.0;
        return std::lerp(m_samples[index].x, m_samples[index + 1].x, share > 0 && share < 1 ? share : safest);
    }

    std::size_t lastGap() const { return m_samples.size() - 2; }
    double widthOf(std::size_t gap) const { return m_samples[gap + 1].x - m_samples[gap].x; }
    Span interval() const { return {zeroAfter(0, -1), zeroAfter(lastGap(), 1)}; }

    /// Interpolation ignores the curvature, so an end of the interval must lie in a gap that is not much wider than it.
    std::optional<std::size_t> coarseGap() const {
        const Span span = interval();
        const std::size_t gap = widthOf(0) >= widthOf(lastGap()) ? 0 : lastGap();
        const double low = m_samples[gap].x;
        const bool isWide = low > 0 && widthOf(gap) > low / 2;
        const bool isCoarse = m_probe.isWhole() ? widthOf(gap) > 1 : isWide || widthOf(gap) > span.to - span.from;
        return isCoarse ? std::optional(gap) : std::nullopt;
    }

    void halve(std::size_t gap) {
        const double low = m_samples[gap].x;
        const double high = m_samples[gap + 1].x;
        const double middle = low > 0 && high > 4 * low ? std::sqrt(low * high) : (low + high) / 2;
        const double x = m_probe.isWhole() ? std::floor(middle) : middle;
        const auto added = m_samples.insert(m_samples.begin() + qsizetype(gap) + 1, {x, m_probe.at(x)});
        if (!m_goal.isDecidedBy(added->y))
            return;
        if (lead(gap + 1, 0) > 0)
            m_samples.erase(m_samples.begin(), added);
        else
            m_samples.erase(added + 1, m_samples.end());
        NINES_INVARIANT(m_samples.size() >= 2);
    }

    /// The gap in which the estimates themselves cross; the middle one, if noise makes them cross several times.
    std::size_t crossingGap() const {
        std::vector<std::size_t> gaps;
        for (std::size_t gap = 0; gap <= lastGap(); ++gap) {
            if ((lead(gap, 0) > 0) != (lead(gap + 1, 0) > 0))
                gaps.push_back(gap);
        }
        return gaps.empty() ? 0 : gaps[gaps.size() / 2];
    }

    Crossing crossingAt(double x, Span span, const Estimate& measure) const {
        Crossing crossing{.value = Estimate{.value = x,
                                            .error = std::max(x - span.from, span.to - x),
                                            .errorKind = ErrorKind::Confidence,
                                            .method = Tr::tr("inversion of the confidence band")},
                          .measure = measure,
                          .metBelow = m_goal.margin(m_samples.front().y) >= 0,
                          .interval = span};
        crossing.value.inherit(measure);
        return crossing;
    }

    Crossing wholeCrossing() const {
        const bool metBelow = m_goal.margin(m_samples.front().y) >= 0;
        const Sample& last = m_samples[crossingGap() + (metBelow ? 0 : 1)];
        return crossingAt(last.x, {m_samples.front().x + (metBelow ? 0 : 1), m_samples.back().x - (metBelow ? 1 : 0)},
                          last.y);
    }

    /// If the gaps never became fine enough, the measure jumps or has no noise, and the whole passage is the interval.
    Crossing smoothCrossing(bool isFine) const {
        const std::size_t gap = crossingGap();
        Estimate measure = m_samples[gap].y;
        measure.value = m_goal.target()->value;
        measure.complement = m_goal.target()->complement;
        return crossingAt(zeroAfter(gap, 0), isFine ? interval() : Span{m_samples.front().x, m_samples.back().x},
                          measure);
    }

    const Probe& m_probe;
    const Goal& m_goal;
    std::vector<Sample> m_samples; ///< by rising x; only the first and the last are clear of the target
    bool m_startsAbove;
};

/// Calls `visit(first, last, crosses)` for each two successive samples that are clear of the target, and for what lies
/// before the first and after the last of those.
template <class Visit>
void forEachStretch(const Goal& goal, const std::vector<Sample>& samples, const Visit& visit) {
    std::size_t first = 0;
    for (std::size_t last = 1; last < samples.size(); ++last) {
        const bool isClear = goal.isDecidedBy(samples[last].y);
        if (!isClear && last + 1 < samples.size())
            continue;
        visit(first, last,
              isClear && goal.isDecidedBy(samples[first].y) &&
                  (goal.margin(samples[first].y) >= 0) != (goal.margin(samples[last].y) >= 0));
        first = last;
    }
}

} // namespace

std::vector<Crossing> simulatedCrossings(const Probe& probe, const std::vector<Sample>& samples) {
    std::vector<Crossing> crossings;
    forEachStretch(probe.goal(), samples, [&](std::size_t first, std::size_t last, bool crosses) {
        const auto begin = samples.begin();
        if (crosses)
            crossings.push_back(Passage(probe, {begin + qsizetype(first), begin + qsizetype(last) + 1}).locate());
    });
    return crossings;
}

std::vector<Span> undecidedSpans(const Goal& goal, const std::vector<Sample>& samples) {
    std::vector<Span> spans;
    forEachStretch(goal, samples, [&](std::size_t first, std::size_t last, bool crosses) {
        if (!crosses && (last > first + 1 || !goal.isDecidedBy(samples[first].y) || !goal.isDecidedBy(samples[last].y)))
            spans.push_back({samples[first].x, samples[last].x});
    });
    return spans;
}

Search searchSimulatedCrossings(const Probe& probe, double start) {
    constexpr std::array factors = {2.0, 4.0, 10.0, 30.0, 100.0, 1e3, 1e4};
    constexpr std::array wholeSteps = {1.0, 2.0, 3.0, 4.0, 8.0, 16.0, 32.0};
    std::vector<Sample> samples{{start, probe.at(start)}};
    Search search;
    for (std::size_t step = 0; step < factors.size() && search.crossings.empty(); ++step) {
        for (const int direction : {-1, 1}) {
            const double x = probe.isWhole() ? start + direction * wholeSteps.at(step)
                             : start > 0     ? start * std::pow(factors.at(step), direction)
                                             : start + direction * std::pow(10.0, double(step) - 3);
            if (const std::optional<Estimate> y = probe.tryAt(x))
                samples.insert(direction < 0 ? samples.begin() : samples.end(), {x, *y});
        }
        search = {simulatedCrossings(probe, samples), samples.front().x, samples.back().x,
                  undecidedSpans(probe.goal(), samples)};
    }
    return search;
}

} // namespace nines::design
