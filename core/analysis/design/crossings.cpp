#include "core/analysis/design/crossings.h"

#include "core/analysis/design/simulated_crossings.h"
#include "core/support/numbers.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <cmath>

namespace nines::design {
namespace {

double marginOf(const Probe& probe, const Sample& sample) {
    return probe.goal().margin(sample.y);
}

bool meets(const Probe& probe, const Sample& sample) {
    // Three copies of 0.1 meet 0.999 on paper, whatever rounding does.
    const double margin = marginOf(probe, sample);
    return margin >= 0 || (margin > -1e-12 && probe.isWhole());
}

Crossing wholeCrossing(const Probe& probe, Sample low, Sample high) {
    const bool metBelow = meets(probe, low);
    while (high.x - low.x > 1) {
        const double x = std::floor((low.x + high.x) / 2);
        Sample middle{x, probe.at(x)};
        (meets(probe, middle) == metBelow ? low : high) = std::move(middle);
    }
    const Sample& last = metBelow ? low : high;
    return {.value = {.value = last.x, .method = Tr::tr("bisection over whole numbers")},
            .measure = last.y,
            .metBelow = metBelow};
}

/// Algorithm 748 of Alefeld, Potra and Shi (1995), run until the bracket is within the noise of the measure.
Crossing refineCrossing(const Probe& probe, const Sample& low, const Sample& high) {
    if (probe.isWhole())
        return wholeCrossing(probe, low, high);
    const Goal& goal = probe.goal();
    const double lowMargin = marginOf(probe, low);
    const double highMargin = marginOf(probe, high);
    const double noise =
        std::max(low.y.size > largeModel ? std::fmin(low.y.relativeError(), 1e-9) / 8 : 0, 4 * roundoff);
    const auto isNarrow = [&](double a, double b) { return b - a <= noise * std::min(std::abs(a), std::abs(b)); };
    std::uintmax_t steps = 200;
    const auto [a, b] = boost::math::tools::toms748_solve([&](double x) { return goal.margin(probe.at(x)); }, low.x,
                                                          high.x, lowMargin, highMargin, isNarrow, steps);

    Crossing crossing{.metBelow = lowMargin >= 0};
    const double root = crossing.metBelow ? a : b;
    crossing.measure = probe.at(root);
    const double left = goal.margin(crossing.measure);
    crossing.isJump =
        left > 1e-7 * (std::abs(lowMargin) + std::abs(highMargin)) + 10 * crossing.measure.relativeError();

    // The measure's own error moves the root by that error over the slope.
    const double nearby = root + (root - low.x > high.x - root ? low.x - root : high.x - root) * 1e-3;
    const double slope = difference(probe.at(nearby), crossing.measure) / (nearby - root);
    const double smallerSide =
        std::min(std::abs(crossing.measure.value), crossing.measure.complement.value_or(infinity));
    const double shift = crossing.isJump ? 0 : (crossing.measure.error + roundoff * smallerSide) / std::abs(slope);
    crossing.value = {.value = root,
                      .error = b - a + std::fmin(shift, high.x - low.x),
                      .errorKind = ErrorKind::Estimate,
                      .method = Tr::tr("bracketed root finding")};
    crossing.value.inherit(crossing.measure);
    if (crossing.isJump)
        crossing.value.notes << Tr::tr("The measure jumps across the target here.");
    return crossing;
}

/// Where three samples on one side dip towards the target, the curve may touch it between them.
std::optional<Sample> hiddenExcursion(const Probe& probe, const Sample& before, const Sample& dip,
                                      const Sample& after) {
    const double side = meets(probe, dip) ? 1 : -1;
    const double depth = side * marginOf(probe, dip);
    const auto [lower, higher] = std::minmax({side * marginOf(probe, before), side * marginOf(probe, after)});
    if (probe.isWhole() || lower <= depth || higher - depth < depth / 8)
        return std::nullopt;
    std::uintmax_t steps = 60;
    const auto position = [&](double share) { return std::lerp(before.x, after.x, share); };
    const auto [share, least] = boost::math::tools::brent_find_minima(
        [&](double s) { return side * probe.goal().margin(probe.at(position(s))); }, 0.0, 1.0, 24, steps);
    return least < 0 ? std::optional(Sample{position(share), probe.at(position(share))}) : std::nullopt;
}

/// Steps away from a start in one direction, and closes in on the edge where the models begin to refuse the value.
class Walk {
public:
    Walk(const Probe& probe, Sample start, int direction)
        : m_probe(probe), m_start(start.x), m_direction(direction), m_samples{std::move(start)} {}

    const std::vector<Sample>& samples() const { return m_samples; }
    bool hasEnded() const { return m_ended; }
    bool hasCrossed() const { return meets(m_probe, m_samples.back()) != meets(m_probe, m_samples.front()); }

    void step() {
        const std::optional<double> x = m_refused ? towardsEdge() : outwards();
        m_ended = !x || (m_probe.isWhole() && m_samples.back().y.size > 40 * largeModel);
        if (m_ended)
            return;
        if (const std::optional<Estimate> y = m_probe.tryAt(*x))
            m_samples.push_back({*x, *y});
        else
            m_refused = x;
    }

private:
    std::optional<double> outwards() {
        const int n = ++m_steps;
        if (m_probe.isWhole())
            return n <= 12 ? std::optional(m_start + m_direction * (n <= 8 ? n : 8 << (n - 8))) : std::nullopt;
        if (m_start <= 0)
            return n <= 24 ? std::optional(m_start + m_direction * std::pow(10.0, n - 12)) : std::nullopt;
        // A third of a decade at first, and whole decades far out.
        const double decades = n <= 12 ? n / 3.0 : n - 8;
        return decades <= 12 ? std::optional(m_start * std::pow(10.0, m_direction * decades)) : std::nullopt;
    }

    std::optional<double> towardsEdge() {
        const double last = m_samples.back().x;
        const bool skipsOne = (last - 1) * (*m_refused - 1) < 0; // The edge of every probability.
        const double x = skipsOne            ? 1
                         : m_probe.isWhole() ? std::floor((last + *m_refused) / 2)
                                             : (last + *m_refused) / 2;
        const int mostSteps = m_samples.back().y.size > largeModel ? 2 : 20;
        return ++m_edgeSteps <= mostSteps && x != last && x != *m_refused ? std::optional(x) : std::nullopt;
    }

    const Probe& m_probe;
    double m_start;
    int m_direction;
    std::vector<Sample> m_samples;
    std::optional<double> m_refused;
    int m_steps = 0;
    int m_edgeSteps = 0;
    bool m_ended = false;
};

Label ratioInWords(const Label& name, double from, double to, bool allowed) {
    const double ratio = to / from;
    const bool grows = to > from;
    const auto phrase = [&](const char* may, const char* must, double amount) {
        return Label::format(Tr::tr(allowed ? may : must), {name, roundedText(amount, 3)});
    };
    if (grows && ratio >= 2)
        return phrase(Tr::mark("%1 may grow %2 times"), Tr::mark("%1 must grow %2 times"), ratio);
    if (grows)
        return phrase(Tr::mark("%1 may grow by %2 %"), Tr::mark("%1 must grow by %2 %"), 100 * (ratio - 1));
    if (ratio <= 0.5)
        return phrase(Tr::mark("%1 may shrink %2 times"), Tr::mark("%1 must shrink %2 times"), 1 / ratio);
    return phrase(Tr::mark("%1 may fall by %2 %"), Tr::mark("%1 must fall by %2 %"), 100 * (1 - ratio));
}

bool hasRatio(const Probe& probe, const Crossing& crossing) {
    return !probe.isWhole() && probe.nominal() > 0 && crossing.value.value > 0 &&
           crossing.value.value != probe.nominal();
}

} // namespace

std::vector<Crossing> crossingsAmong(const Probe& probe, const std::vector<Sample>& samples) {
    if (probe.goal().isSimulated())
        return simulatedCrossings(probe, samples);
    std::vector<Crossing> crossings;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        if (meets(probe, samples[i - 1]) != meets(probe, samples[i])) {
            crossings.push_back(refineCrossing(probe, samples[i - 1], samples[i]));
        } else if (i + 1 < samples.size()) {
            if (const auto across = hiddenExcursion(probe, samples[i - 1], samples[i], samples[i + 1])) {
                crossings.push_back(refineCrossing(probe, samples[i - 1], *across));
                crossings.push_back(refineCrossing(probe, *across, samples[i + 1]));
            }
        }
    }
    return crossings;
}

Search searchCrossings(const Probe& probe, double start, Extent extent) {
    if (probe.goal().isSimulated())
        return searchSimulatedCrossings(probe, start);
    const Job& job = probe.scope().job();
    const Sample origin{start, probe.at(start)};
    Walk down(probe, origin, -1);
    Walk up(probe, origin, 1);
    const bool wantsAll = extent == Extent::All && origin.y.size <= largeModel && !probe.isWhole();
    while (!(down.hasEnded() && up.hasEnded()) && (wantsAll || !(down.hasCrossed() || up.hasCrossed()))) {
        if (job.wantsProgress())
            job.report(Tr::tr("Looking for the critical value of %1").arg(probe.parameter()));
        down.step();
        up.step();
    }
    std::vector<Sample> samples(down.samples().rbegin(), down.samples().rend());
    samples.insert(samples.end(), up.samples().begin() + 1, up.samples().end());
    return {crossingsAmong(probe, samples), samples.front().x, samples.back().x};
}

const Crossing& nearestCrossing(const std::vector<Crossing>& crossings, double value) {
    const bool byRatio = value > 0 && crossings.front().value.value > 0;
    return *std::ranges::min_element(crossings, {}, [&](const Crossing& crossing) {
        return std::abs(byRatio ? std::log(crossing.value.value / value) : crossing.value.value - value);
    });
}

Label changeInWords(const Probe& probe, const Crossing& crossing) {
    const Label name = Label::symbol(probe.parameter());
    if (hasRatio(probe, crossing))
        return ratioInWords(name, probe.nominal(), crossing.value.value, probe.goal().isMet());
    return Label::format(crossing.metBelow ? Tr::tr("%1 must be at most %2") : Tr::tr("%1 must be at least %2"),
                         {name, roundedText(crossing.value.value, 6)});
}

Label marginInWords(const Probe& probe, const Crossing& crossing) {
    const bool mayChange = hasRatio(probe, crossing) && probe.goal().isMet();
    const QString pattern = !mayChange                       ? Tr::tr("%1 for the target to be met")
                            : probe.goal().knowsBetterSide() ? Tr::tr("%1 before the target is missed")
                                                             : Tr::tr("%1 before the target is crossed");
    return Label::format(pattern, {changeInWords(probe, crossing)});
}

} // namespace nines::design
