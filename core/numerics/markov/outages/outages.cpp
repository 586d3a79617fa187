#include "core/numerics/markov/outages/outages.h"

#include <algorithm>
#include <cmath>

namespace nines::markov {
namespace {

/// A product, and the sum of the products in which one factor has given way to its own term.
struct ProductRule {
    double product = 1;
    double sum = 0;

    void include(double factor, double term, int copies) {
        const double others = std::pow(factor, copies - 1);
        sum = (sum * factor + product * copies * term) * others;
        product *= factor * others;
    }
};

/// The probability that the rest of an outage, from a moment picked at random, lasts beyond each node.
Curve residualOf(const Outages& part, const GradedGrid& grid) {
    Curve residual = grid.integralOf(part.survival);
    for (double& value : residual)
        value = std::max(1 - value / part.meanLength, 0.0);
    return residual;
}

/// The probability of being down at an edge, after being up at time 0.
double downAfterUp(const Outages& part, std::size_t edge) {
    return std::clamp(part.state.down / part.state.up * (1 - part.downAfterDown[edge]), 0.0, 1.0);
}

/// The largest probability of being down again in a later outage, after a failure or after any moment of an outage.
double relapseOf(const Outages& part, const GradedGrid& grid, bool afterFailure) {
    const Curve lasting = afterFailure ? part.survival : residualOf(part, grid);
    const std::vector<double>& down = afterFailure ? part.downAfterFailure : part.downAfterDown;
    double relapse = 0;
    for (std::size_t edge = 0; edge < down.size(); ++edge)
        relapse = std::max(relapse, down[edge] - grid.valueAt(lasting, grid.edges()[edge]));
    return relapse;
}

/// Sets what a series has exactly: all but the survival. Returns the largest probability of being down after being up.
double setSeriesState(Outages& all, const std::vector<Outages>& parts, int copies, std::size_t edgeCount) {
    double logUp = 0;
    double failureRate = 0;
    for (const Outages& part : parts) {
        logUp += copies * (part.state.down < 0.5 ? std::log1p(-part.state.down) : std::log(part.state.up));
        failureRate += copies * part.failureRate();
    }
    all.state = {std::exp(logUp), -std::expm1(logUp)};
    all.meanLength = all.state.down / all.state.up / failureRate;

    double overlap = 0;
    for (std::size_t edge = 0; edge < edgeCount; ++edge) {
        ProductRule up;
        double logStaysUp = 0;
        for (const Outages& part : parts) {
            const double down = downAfterUp(part, edge);
            up.include(1 - down, part.failureRate() / failureRate * (1 - part.downAfterFailure[edge]), copies);
            logStaysUp += copies * std::log1p(-down);
        }
        overlap = std::max(overlap, -std::expm1(logStaysUp));
        all.downAfterFailure.push_back(1 - up.sum);
        all.downAfterDown.push_back(1 + std::expm1(logStaysUp) * all.state.up / all.state.down);
    }
    return overlap;
}

} // namespace

Outages outagesInParallel(const std::vector<Outages>& parts, int copies, const GradedGrid& grid) {
    Outages all{.hasMemory = true};
    double logDown = 0;
    double repairRate = 0;
    for (const Outages& part : parts) {
        logDown += copies * (part.state.up < 0.5 ? std::log1p(-part.state.up) : std::log(part.state.down));
        repairRate += copies / part.meanLength;
        all.rateError += copies * part.rateError;
        all.origin.inherit(part.origin);
    }
    all.state = {-std::expm1(logDown), std::exp(logDown)};
    all.meanLength = 1 / repairRate;

    // A part begins its share of the outages, and finds each of the others at a random moment of one of theirs.
    std::vector<ProductRule> lasting(grid.nodes().size());
    std::vector<ProductRule> down(grid.edges().size());
    const double count = double(parts.size()) * copies;
    for (const Outages& part : parts) {
        const double share = all.meanLength / part.meanLength;
        const Curve residual = residualOf(part, grid);
        for (std::size_t node = 0; node < lasting.size(); ++node)
            lasting[node].include(residual[node], share * part.survival[node], copies);
        for (std::size_t edge = 0; edge < down.size(); ++edge)
            down[edge].include(part.downAfterDown[edge], share * part.downAfterFailure[edge], copies);
        all.error += count * copies * share * (part.error + 2 * part.rateError);
        all.roughness = std::max(all.roughness, part.roughness);
    }
    for (const ProductRule& rule : lasting)
        all.survival.push_back(rule.sum);
    for (const ProductRule& rule : down) {
        all.downAfterFailure.push_back(rule.sum);
        all.downAfterDown.push_back(rule.product);
    }
    all.roughness = std::max(all.roughness, grid.roughnessOf(all.survival));
    all.error += all.roughness;
    return all;
}

// Let something fail at the rate λ while it is up, and let its outages have the survival function S. If it is up at
// time 0, its probability of being down grows at the rate λ d, where S = d + λ d ∗ S. That gives d for each part; the
// parts are independent, which gives d for the series; and the same equation then gives the S of the series.
Outages outagesInSeries(const std::vector<Outages>& parts, int copies, const GradedGrid& grid, const Job& job) {
    if (std::ranges::all_of(parts, [](const Outages& part) { return part.state.down == 0; }))
        return parts.front();
    Outages all;
    const double overlap = setSeriesState(all, parts, copies, grid.edges().size());
    const double failureRate = all.failureRate();

    std::vector<ProductRule> up(grid.nodes().size());
    double ofFirstPart = 0;  // the chance that the part which began an outage is down again, in the chain or the model
    double ofLaterParts = 0; // that another has been down shortly before
    for (const Outages& part : parts) {
        const double rate = part.failureRate();
        const double share = rate / failureRate;
        const Curve growth = grid.solveRenewal(part.survival, -rate, job);
        const Curve grown = grid.integralOf(growth);
        for (std::size_t node = 0; node < up.size(); ++node)
            up[node].include(1 - rate * grown[node], share * growth[node], copies);
        if (part.hasMemory) {
            const double modelled = rate * std::ranges::max(grown);
            ofFirstPart += copies * share * (relapseOf(part, grid, true) + modelled);
            ofLaterParts += copies * part.state.down / part.state.up * (relapseOf(part, grid, false) + modelled);
        }
        all.hasMemory |= part.hasMemory;
        all.error += copies * share * (part.error + 4 * part.rateError + 16 * roundoff);
        all.rateError = std::max(all.rateError, 4 * part.rateError);
        all.roughness = std::max({all.roughness, part.roughness, grid.roughnessOf(growth)});
        all.origin.inherit(part.origin);
    }
    Curve growth;
    for (const ProductRule& rule : up)
        growth.push_back(rule.sum);
    all.survival = grid.solveRenewal(growth, failureRate, job);
    all.roughness = std::max({all.roughness, grid.roughnessOf(growth), grid.roughnessOf(all.survival)});

    // The first error lengthens outages and the second shortens them. Each further overlap may repeat either.
    const double ended = std::max(1 - all.survival.back(), 0.0);
    const double ofMemory = std::max(overlap * ofFirstPart, ended * ofLaterParts);
    all.error = (all.error + all.roughness + ofMemory) / std::pow(1 - overlap, 2);
    return all;
}

} // namespace nines::markov
