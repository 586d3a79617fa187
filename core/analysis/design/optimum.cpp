#include "core/analysis/design/optimum.h"

#include "core/analysis/design/slope.h"
#include "core/support/contract.h"

#include <cmath>
#include <numbers>

namespace nines::design {
namespace {

/// A point that is clearly better than one on each side of it, so that an optimum lies between those.
struct Bracket {
    Sample low;
    Sample best;
    Sample high;

    double radius() const { return std::max(best.x - low.x, high.x - best.x); }
};

/// The search for the lowest point of a curve, or for its highest.
class OptimumSearch {
public:
    OptimumSearch(const Probe& probe, bool seeksHighest) : m_probe(probe), m_seeksHighest(seeksHighest) {}

    /// By how much the first is worse. It is taken between the complements where those have more digits.
    double loss(const Estimate& a, const Estimate& b) const { return (m_seeksHighest ? -1 : 1) * difference(a, b); }

    bool beats(const Sample& a, const Sample& b) const { return loss(b.y, a.y) > doubtOf(a.y) + doubtOf(b.y); }

    /// Around each sample that is no worse than its neighbours, the best first.
    std::vector<Bracket> innerBrackets(const std::vector<Sample>& samples, std::size_t most) const {
        std::vector<std::size_t> dips;
        for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
            const Estimate& y = samples[i].y;
            if (std::isfinite(y.value) && loss(samples[i - 1].y, y) > 0 && loss(samples[i + 1].y, y) >= 0)
                dips.push_back(i);
        }
        std::ranges::stable_sort(dips, [&](auto a, auto b) { return loss(samples[a].y, samples[b].y) < 0; });
        dips.resize(std::min(dips.size(), most));

        std::vector<Bracket> brackets;
        for (const std::size_t dip : dips) {
            const Sample& best = samples[dip];
            const auto differs = [&](const Sample& other) { return beats(best, other) || beats(other, best); };
            const auto low = std::find_if(samples.rend() - qsizetype(dip), samples.rend(), differs);
            const auto high = std::find_if(samples.begin() + qsizetype(dip), samples.end(), differs);
            if (low != samples.rend() && high != samples.end() && beats(best, *low) && beats(best, *high))
                brackets.push_back({*low, best, *high});
        }
        return brackets;
    }

    std::optional<Optimum> among(const std::vector<Sample>& samples) const {
        const Goal& goal = m_probe.goal();
        std::vector<Bracket> brackets =
            innerBrackets(samples, goal.isSimulated() || goal.nominal().size > largeModel ? 1 : 4);
        for (const auto& [end, next] :
             {std::pair(&samples.front(), &samples[1]), std::pair(&samples.back(), &samples[samples.size() - 2])}) {
            if (const std::optional<Bracket> hidden = bracketAtEnd(*end, *next))
                brackets.push_back(*hidden);
        }
        std::optional<Bracket> winner;
        for (Bracket& bracket : brackets) {
            narrow(bracket);
            if (!winner || loss(bracket.best.y, winner->best.y) < 0)
                winner = bracket;
        }
        if (!winner || !beats(winner->best, samples.front()) || !beats(winner->best, samples.back()))
            return std::nullopt;
        return optimumIn(*winner, samples.back().x - samples.front().x);
    }

private:
    static double doubtOf(const Estimate& y) {
        const double smallerSide = std::min(std::abs(y.value), y.complement.value_or(infinity));
        return std::isfinite(y.value) ? y.error + 4 * roundoff * smallerSide : 0;
    }

    std::optional<Sample> sampleAt(double x) const {
        const std::optional<Estimate> y = m_probe.tryAt(x);
        return y ? std::optional(Sample{x, *y}) : std::nullopt;
    }

    /// A coarse grid may step over the optimum at once. The curve then improves just inside its end.
    std::optional<Bracket> bracketAtEnd(const Sample& end, const Sample& next) const {
        const double gap = next.x - end.x;
        if (loss(end.y, next.y) > 0 || m_probe.goal().isSimulated() || (m_probe.isWhole() && std::abs(gap) < 2))
            return std::nullopt;
        const std::optional<Sample> inside = sampleAt(end.x + (m_probe.isWhole() ? std::copysign(1, gap) : gap / 1000));
        if (!inside || !std::isfinite(inside->y.value) || !beats(*inside, end))
            return std::nullopt;
        return gap > 0 ? Bracket{end, *inside, next} : Bracket{next, *inside, end};
    }

    /// That share of the way from one value to another: by ratio across decades, and whole where it must be.
    std::optional<Sample> sampleBetween(double from, double to, double share) const {
        const bool byRatio = from > 0 && to > 0 && std::max(from / to, to / from) > 4;
        double x = byRatio ? from * std::pow(to / from, share) : std::lerp(from, to, share);
        if (m_probe.isWhole())
            x = std::round(x) == from ? from + std::copysign(1, to - from) : std::round(x);
        return x == from || x == to ? std::nullopt : sampleAt(x);
    }

    /// Golden-section search (Kiefer, 1953), for as long as the measure can tell its points apart.
    void narrow(Bracket& bracket) const {
        constexpr double goldenShare = 2 - std::numbers::phi;
        constexpr int mostSteps = 120;
        auto& [low, best, high] = bracket;
        for (int step = 0; step < mostSteps && bracket.radius() > 1e-10 * std::abs(best.x); ++step) {
            const bool goesUp = high.x - best.x > best.x - low.x;
            Sample& ahead = goesUp ? high : low;
            Sample& behind = goesUp ? low : high;
            const std::optional<Sample> trial = sampleBetween(best.x, ahead.x, goldenShare);
            if (!trial)
                return;
            if (beats(best, *trial)) {
                ahead = *trial;
            } else if (beats(*trial, best)) {
                behind = std::exchange(best, *trial);
            } else { // A tie: the curve is flat here, or else the two lie on either side of the optimum.
                const std::optional<Sample> middle = sampleBetween(best.x, trial->x, 0.5);
                if (!middle || !beats(*middle, best) || !beats(*middle, *trial))
                    return;
                ahead = *trial;
                behind = std::exchange(best, *middle);
            }
            NINES_INVARIANT(low.x < best.x && best.x < high.x);
        }
    }

    /// The second derivative over a step, if twice the step gives the same. At a corner or on a plateau it does not.
    std::optional<double> curvatureAt(const Sample& centre, double step) const {
        const auto over = [&](double h) {
            const std::optional<Estimate> below = m_probe.tryAt(centre.x - h);
            const std::optional<Estimate> above = m_probe.tryAt(centre.x + h);
            return below && above ? (difference(*below, centre.y) + difference(*above, centre.y)) / (h * h) : NAN;
        };
        const double near = over(step);
        return std::abs(over(2 * step) - near) < curvatureDoubt * std::abs(near) ? std::optional(near) : std::nullopt;
    }

    /// Values alone place a smooth optimum to half their digits. Newton's method on the slope gets most of the rest,
    /// because wide differences measure the slope where the curve itself is flat.
    Inexact polished(const Bracket& bracket, double scale) const {
        constexpr int mostSteps = 4;
        Inexact place{bracket.best.x, bracket.radius()};
        const std::optional<double> curvature = curvatureAt(bracket.best, std::min(8 * place.error, scale / 8));
        for (int step = 0; curvature && step < mostSteps; ++step) {
            const Inexact slope = slopeAt(m_probe, place.value, scale / 8);
            const double move = -slope.value / *curvature;
            const double floor = (slope.error + bracket.best.y.error / scale) / std::abs(*curvature);
            const Inexact next{place.value + move, 2 * floor + curvatureDoubt * std::abs(move)};
            if (!(next.error < place.error && next.value > bracket.low.x && next.value < bracket.high.x))
                break;
            place = next;
            if (place.error < std::max(4 * floor, 1e-7 * scale))
                break;
        }
        return place;
    }

    Optimum optimumIn(const Bracket& bracket, double range) const {
        const Goal& goal = m_probe.goal();
        Optimum optimum{.place = Estimate{.value = bracket.best.x,
                                          .error = bracket.radius() - (m_probe.isWhole() ? 1 : 0),
                                          .errorKind = ErrorKind::Estimate,
                                          .method = Tr::tr("golden-section search")},
                        .measure = bracket.best.y,
                        .isHighest = m_seeksHighest};
        if (goal.isSimulated()) {
            // The best of several estimates is likely to flatter its point.
            optimum.measure = m_probe.at(bracket.best.x, goal.measurer().independent());
        } else if (!m_probe.isWhole()) {
            const bool holdsZero = bracket.low.x <= 0 && bracket.high.x >= 0;
            const Inexact place = polished(bracket, holdsZero ? range : std::abs(bracket.best.x));
            optimum.place.value = place.value;
            optimum.place.error = place.error;
            optimum.measure = m_probe.at(place.value);
        }
        optimum.place.inherit(optimum.measure);
        return optimum;
    }

    static constexpr double curvatureDoubt = 0.1;

    const Probe& m_probe;
    bool m_seeksHighest;
};

std::vector<OptimumSearch> searchesFor(const Probe& probe) {
    if (const std::optional<bool> higher = probe.goal().prefersHigher())
        return {OptimumSearch(probe, *higher)};
    return {OptimumSearch(probe, false), OptimumSearch(probe, true)};
}

} // namespace

std::optional<Optimum> optimumAmong(const Probe& probe, const std::vector<Sample>& samples) {
    if (samples.size() < 2)
        return std::nullopt;
    const auto prominence = [&](const Optimum& optimum) {
        return std::min(std::abs(difference(optimum.measure, samples.front().y)),
                        std::abs(difference(optimum.measure, samples.back().y)));
    };
    std::optional<Optimum> best;
    for (const OptimumSearch& search : searchesFor(probe)) {
        std::optional<Optimum> found = search.among(samples);
        if (found && (!best || prominence(*found) > prominence(*best) * (1 + targetAccuracy)))
            best = std::move(found);
    }
    return best;
}

std::optional<Span> spanAroundOptimum(const Probe& probe) {
    const Goal& goal = probe.goal();
    if (goal.isSimulated() || goal.nominal().size > largeModel || !(probe.nominal() > 0) || probe.isWhole())
        return std::nullopt;
    constexpr int stepsPerDecade = 3;
    std::vector<Sample> samples;
    for (int step = -3 * stepsPerDecade; step <= 3 * stepsPerDecade; ++step) {
        const double x = probe.nominal() * std::pow(10.0, double(step) / stepsPerDecade);
        if (const std::optional<Estimate> y = probe.tryAt(x))
            samples.push_back({x, *y});
    }
    for (const OptimumSearch& search : searchesFor(probe)) {
        for (const Bracket& bracket : search.innerBrackets(samples, 1)) {
            if (search.beats(bracket.best, samples.front()) && search.beats(bracket.best, samples.back()))
                return Span{bracket.low.x, bracket.high.x};
        }
    }
    return std::nullopt;
}

} // namespace nines::design
