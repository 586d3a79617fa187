#include "core/numerics/regenerative/race.h"

#include "core/support/contract.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>

namespace nines::regenerative {
namespace {

/// Of a Gauss-Legendre rule on [0, 1].
struct GaussPoint {
    double place;
    double weight;
};

template <unsigned Count>
const std::vector<GaussPoint>& gaussPoints() {
    static_assert(Count % 2 == 0);
    static const std::vector<GaussPoint> points = [] {
        using Gauss = boost::math::quadrature::gauss<double, Count>;
        std::vector<GaussPoint> all;
        for (std::size_t i = 0; i < Count / 2; ++i) {
            for (const double side : {-1.0, 1.0})
                all.push_back({(1 + side * Gauss::abscissa()[i]) / 2, Gauss::weights()[i] / 2});
        }
        std::ranges::sort(all, {}, &GaussPoint::place);
        return all;
    }();
    return points;
}

/// A probability, and the size of the two numbers that it is the difference of.
struct Share {
    double mass;
    double operands;
};

Share shareBetween(const Distribution& delay, double from, double to) {
    const UpDown first = delay.at(from);
    const UpDown last = delay.at(to);
    return last.down <= first.up ? Share{last.down - first.down, last.down} : Share{first.up - last.up, first.up};
}

} // namespace

/// Gauss-Legendre panels that are halved until each density adds up to what its distribution function says. What is
/// left of a difference, as next to a pole, is scaled away, so that no probability is lost.
class Race::Quadrature {
public:
    enum class Order { Low, High, ByWidth };

    Quadrature(const Race& race, Order order, double tolerance) : m_race(race), m_order(order), m_tolerance(tolerance) {
        m_rule.causes = race.causes();
        for (int cause = 0; cause < race.causes(); ++cause) {
            if (race.isContinuous(cause))
                m_continuous.push_back(cause);
        }
    }

    /// The ages rise from 0. No function to be integrated changes much before `smoothUntil`.
    Rule over(const std::vector<double>& ages, double smoothUntil) && {
        m_smoothUntil = smoothUntil;
        addNode({.age = 0, .stay = 0, .isAtom = true});
        for (int cause = 0; cause < m_rule.causes; ++cause)
            chance(0, cause) = m_race.chanceAtZero(cause);
        for (std::size_t i = 1; i < ages.size(); ++i) {
            if (ages[i] > ages[i - 1])
                addPanel(ages[i - 1], ages[i], 0);
        }
        if (m_race.causeAtEnd() != noCause && ages.back() >= m_race.end()) {
            addNode({.age = m_race.end(), .stay = 0, .isAtom = true});
            chance(m_rule.nodes.size() - 1, m_race.causeAtEnd()) = m_race.chanceAtEnd();
        }
        return std::move(m_rule);
    }

private:
    double& chance(std::size_t node, int cause) {
        return m_rule.chances[node * std::size_t(m_rule.causes) + std::size_t(cause)];
    }

    void addNode(Rule::Node node) {
        m_rule.nodes.push_back(node);
        m_rule.chances.resize(m_rule.chances.size() + std::size_t(m_rule.causes), 0.0);
    }

    const std::vector<GaussPoint>& pointsFor(double from, double to) const {
        if (m_order != Order::ByWidth)
            return m_order == Order::Low ? gaussPoints<10>() : gaussPoints<20>();
        const double width = (to - from) / to;
        return width > 1.0 / 8 ? gaussPoints<10>() : width > 1.0 / 128 ? gaussPoints<4>() : gaussPoints<2>();
    }

    void addPanel(double from, double to, int depth) {
        const std::vector<GaussPoint>& points = pointsFor(from, to);
        const std::size_t first = m_rule.nodes.size();
        for (const GaussPoint& point : points)
            addNode({.age = from + point.place * (to - from), .stay = point.weight * (to - from), .isAtom = false});

        bool isResolved = true;
        m_wholeMasses.resize(std::size_t(m_rule.causes));
        for (const int cause : m_continuous) {
            const Share share = shareBetween(m_race.m_delays[std::size_t(cause)], from, to);
            double& wholeMass = m_wholeMasses[std::size_t(cause)];
            wholeMass = depth == 0 ? share.mass : wholeMass;
            const double missed = fillChances(cause, first, share);
            isResolved = isResolved && (missed == 0 || missed * variation(cause, from, to) <= m_tolerance * wholeMass);
        }
        constexpr int deepest = 900;
        if (!isResolved && depth < deepest && to - from > 16 * roundoff * to) {
            m_rule.nodes.resize(first);
            m_rule.chances.resize(first * std::size_t(m_rule.causes));
            addPanel(from, (from + to) / 2, depth + 1);
            addPanel((from + to) / 2, to, depth + 1);
            return;
        }
        for (std::size_t node = first; node < m_rule.nodes.size(); ++node) {
            const double age = m_rule.nodes[node].age;
            m_rule.nodes[node].stay *= m_race.othersLasting(noCause, age);
            for (const int cause : m_continuous)
                chance(node, cause) *= m_race.othersLasting(cause, age);
        }
    }

    /// Gives the panel's nodes the clock's own probability. Returns by how much they missed it.
    double fillChances(int cause, std::size_t first, Share share) {
        const std::size_t last = m_rule.nodes.size();
        double sum = 0;
        for (std::size_t node = first; node < last; ++node) {
            const Rule::Node& at = m_rule.nodes[node];
            sum += chance(node, cause) = at.stay * m_race.m_delays[std::size_t(cause)].density(at.age);
        }
        const double noise = std::max(1e-290, 32 * roundoff * (1 - std::log(share.operands + 1e-300)) * share.operands);
        if (std::abs(sum - share.mass) <= noise)
            return 0;
        const bool isUsable = sum > 0 && sum < infinity;
        const double mass = std::max(share.mass, 0.0);
        for (std::size_t node = first; node < last; ++node)
            chance(node, cause) = mass * (isUsable ? chance(node, cause) / sum : 1 / double(last - first));
        return isUsable ? std::abs(sum - mass) : mass;
    }

    /// About how much all that multiplies the clock's density changes within the panel.
    double variation(int cause, double from, double to) const {
        const double before = m_race.othersLasting(cause, from);
        const double byOthers = before > 0 ? 1 - m_race.othersLasting(cause, to) / before : 0;
        return std::min(1.0, 10 * (to - from) / std::max(to, m_smoothUntil) + byOthers);
    }

    const Race& m_race;
    Order m_order;
    double m_tolerance;
    double m_smoothUntil = 0;
    std::vector<int> m_continuous;
    std::vector<double> m_wholeMasses; ///< of each clock, in the panel that is being halved
    Rule m_rule;
};

Race::Race(std::vector<Distribution> delays) : m_delays(std::move(delays)) {
    NINES_EXPECTS(!m_delays.empty());
    for (const Distribution& delay : m_delays) {
        m_supports.push_back(delay.support());
        m_end = std::min(m_end, std::max(m_supports.back().high, 0.0));
        m_scale = std::min(m_scale, delay.meanTime());
    }
    for (int cause = causes(); m_end > 0 && cause-- > 0;) {
        if (!isContinuous(cause) && m_supports[std::size_t(cause)].high == m_end)
            m_causeAtEnd = cause;
    }
    for (int cause = 0; cause < causes(); ++cause) {
        if (isContinuous(cause) && m_supports[std::size_t(cause)].high == m_end)
            m_causeAtEnd = noCause;
    }
}

bool Race::isContinuous(int cause) const {
    return m_supports[std::size_t(cause)].low < m_supports[std::size_t(cause)].high;
}

bool Race::canWin(int cause) const {
    return cause == m_causeAtEnd || chanceAtZero(cause) > 0 ||
           (m_end > 0 && isContinuous(cause) && m_supports[std::size_t(cause)].low < m_end);
}

bool Race::isFixed() const {
    return m_end == 0 || std::ranges::all_of(m_supports, [&](const auto& support) { return support.low >= m_end; });
}

double Race::beat() const {
    constexpr double beyondOneDeviation = 0.16;
    constexpr double narrow = 0.1;
    constexpr double often = 0.01;
    double shortest = infinity;
    for (const Distribution& delay : m_delays) {
        const double early = delay.quantile(beyondOneDeviation);
        const double late = delay.quantileAbove(beyondOneDeviation);
        if (early > 0 && late - early <= 2 * narrow * early && lasting((1 - narrow) * early) > often)
            shortest = std::min(shortest, (early + late) / 2);
    }
    return shortest < infinity ? shortest : 0;
}

double Race::othersLasting(int cause, double age) const {
    double product = 1;
    for (int other = 0; other < causes(); ++other) {
        if (other != cause && isContinuous(other))
            product *= m_delays[std::size_t(other)].at(age).up;
    }
    return product;
}

double Race::lasting(double age) const {
    return age < m_end ? othersLasting(noCause, age) : 0;
}

double Race::ending(int cause, double age) const {
    if (age >= m_end || !isContinuous(cause))
        return 0;
    return m_delays[std::size_t(cause)].density(age) * othersLasting(cause, age);
}

double Race::chanceAtZero(int cause) const {
    double product = m_delays[std::size_t(cause)].at(0).down;
    for (int other = 0; other < cause; ++other)
        product *= m_delays[std::size_t(other)].at(0).up;
    return product;
}

double Race::chanceAtEnd() const {
    return m_causeAtEnd == noCause ? 0 : othersLasting(noCause, m_end);
}

std::vector<double> Race::ladder(double fastestRate, double horizon, double negligible) const {
    constexpr double longest = 1e300;
    const double last = std::min({m_end, horizon, longest});
    double latestOnset = 0;
    for (const Distribution::Interval& support : m_supports)
        latestOnset = std::max(latestOnset, support.low);

    std::vector<double> ages = {0};
    for (double age = std::max(std::min(m_scale, 1 / fastestRate), 1 / longest); ages.back() < last; age *= 2) {
        ages.push_back(std::min(age, last));
        const double tail = lasting(age);
        if (tail == 0 || (m_end == infinity && age > 2 * latestOnset && tail * age <= negligible * m_scale))
            break;
    }
    return ages;
}

Rule Race::rule(double fastestRate, int level) const {
    const std::vector<double> rungs = ladder(fastestRate, infinity, std::pow(10.0, -std::min(24 << level, 290)));
    const int parts = 1 << std::max(level - 1, 0);
    std::vector<double> ages = rungs;
    for (std::size_t rung = 1; rung < rungs.size(); ++rung) {
        for (int part = 1; part < parts; ++part)
            ages.push_back(std::lerp(rungs[rung - 1], rungs[rung], double(part) / parts));
    }
    for (const Distribution& delay : m_delays)
        std::ranges::copy_if(delay.breaks(), std::back_inserter(ages),
                             [&](double t) { return t > 0 && t < rungs.back(); });
    std::ranges::sort(ages);
    return Quadrature(*this, level == 0 ? Quadrature::Order::Low : Quadrature::Order::High, level == 0 ? 1e-12 : 1e-14)
        .over(ages, rungs.size() > 1 ? rungs[1] : 0);
}

Rule Race::ruleOnGrid(double fastestRate, double horizon, double step, double offset,
                      const std::vector<double>& breaks) const {
    std::vector<double> ages = ladder(fastestRate, horizon, 1e-100);
    const double smoothUntil = ages.size() > 1 ? ages[1] : 0;
    const double last = ages.back();
    const auto isInside = [&](double age) { return age > 0 && age < last; };
    for (const Distribution& delay : m_delays)
        std::ranges::copy_if(delay.breaks(), std::back_inserter(ages), isInside);
    std::ranges::copy_if(breaks, std::back_inserter(ages), isInside);
    std::ranges::sort(ages);
    const auto irregular = std::ptrdiff_t(ages.size());
    for (int cell = 0; offset + cell * step < last; ++cell)
        ages.push_back(offset + cell * step);
    std::ranges::inplace_merge(ages, ages.begin() + irregular);
    return Quadrature(*this, Quadrature::Order::ByWidth, 1e-9).over(ages, smoothUntil);
}

} // namespace nines::regenerative
