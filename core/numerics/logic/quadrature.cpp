#include "core/numerics/logic/quadrature.h"

#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

constexpr double tolerance = 1e-10;
constexpr int mostPasses = 60;
/// Noise in the functions would otherwise be refined for ever.
constexpr std::size_t mostSplits = 2000;

struct Panel {
    double from;
    double to;
    Integral integral;
};

/// Boost gives the rule. Its own driver takes one function, and visits the points from the middle outwards.
Panel integratePanel(const std::function<Pair(double)>& functions, double from, double to) {
    using Kronrod = boost::math::quadrature::gauss_kronrod<double, 21>;
    using Gauss = boost::math::quadrature::gauss<double, 10>;
    const double half = (to - from) / 2;
    const int last = int(Kronrod::abscissa().size()) - 1;
    Pair fine{};
    Pair coarse{};
    for (int point = -last; point <= last; ++point) {
        const int index = std::abs(point);
        const Pair values = functions(from + half + std::copysign(half * Kronrod::abscissa()[index], point));
        for (const int side : {0, 1}) {
            fine[side] += half * Kronrod::weights()[index] * values[side];
            coarse[side] += index % 2 == 1 ? half * Gauss::weights()[index / 2] * values[side] : 0;
        }
    }
    return {from, to, {fine, {std::abs(fine[0] - coarse[0]), std::abs(fine[1] - coarse[1])}}};
}

Integral sumOf(const std::vector<Panel>& panels) {
    Integral sum;
    for (const Panel& panel : panels) {
        for (const int side : {0, 1}) {
            sum.values[side] += panel.integral.values[side];
            sum.errors[side] += panel.integral.errors[side];
        }
    }
    return sum;
}

} // namespace

Integral integrate(const std::function<Pair(double)>& functions, const std::vector<double>& breaks, const Job& job) {
    return integrateNoisy(functions, breaks, [] { return 0.0; }, job);
}

Integral integrateNoisy(const std::function<Pair(double)>& functions, const std::vector<double>& breaks,
                        const std::function<double()>& noise, const Job& job) {
    std::vector<Panel> panels;
    const auto append = [&](double from, double to) {
        job.checkpoint();
        panels.push_back(integratePanel(functions, from, to));
    };
    for (std::size_t i = 1; i < breaks.size(); ++i) {
        if (breaks[i] > breaks[i - 1])
            append(breaks[i - 1], breaks[i]);
    }
    const std::size_t mostPanels = 4 * panels.size() + mostSplits;
    Integral sum = sumOf(panels);
    const double length = panels.empty() ? 0 : panels.back().to - panels.front().from;
    const auto exceeds = [&](const Pair& errors, double share) {
        const double futile = noise() * length / 8;
        return errors[0] > share * std::max(tolerance * sum.values[0], futile) ||
               errors[1] > share * std::max(tolerance * sum.values[1], futile);
    };
    for (int pass = 0; pass < mostPasses && panels.size() < mostPanels && exceeds(sum.errors, 1); ++pass) {
        const double share = 1 / double(panels.size());
        for (const Panel& panel : std::exchange(panels, {})) {
            if (exceeds(panel.integral.errors, share)) {
                append(panel.from, (panel.from + panel.to) / 2);
                append((panel.from + panel.to) / 2, panel.to);
            } else {
                panels.push_back(panel);
            }
        }
        sum = sumOf(panels);
    }
    return sum;
}

} // namespace nines::logic
