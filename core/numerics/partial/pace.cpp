#include "core/numerics/partial/pace.h"

#include "core/support/memory_limit.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::partial {

double Pace::precision() const {
    return std::max(m_job.precision().value_or(0), targetAccuracy);
}

State Pace::largestSize(const Part& part, double passes) const {
    // The share of the steps that stay inside rises as the part grows.
    const double steps = double(part.stepCount()) / part.size() + 1;
    const double arcs = std::min(1.5 * double(part.chain().graph().arcCount()) / part.size(), steps) + 1;
    constexpr double bytesPerArc = 16;
    constexpr double bytesForSolving = 240;
    const double bytes = bytesPerArc * arcs + 2 * sizeof(Word) * double(part.wordCount()) + bytesForSolving;
    const double room = std::min(double(m_job.memoryLimit()), double(processMemoryLeft()) + double(part.footprint()));
    double largest = std::min(room / bytes, 5e8);
    if (!m_job.precision()) {
        // Each of these is a second or two.
        constexpr double mostStates = 2e6;
        constexpr double mostWords = 5e7;
        constexpr double mostVisits = 2e9;
        const double words = steps * double(part.wordCount() + 1);
        largest = std::min({largest, mostStates, mostWords / words, mostVisits / (arcs * passes)});
    }
    return State(largest);
}

bool Pace::mayGrow(const Part& part, double passes) const {
    constexpr double leastGrowth = 1.5; // that is worth another solution
    return !part.isClosed() && largestSize(part, passes) >= leastGrowth * part.size();
}

State Pace::nextSize(const Part& part, double passes, double excess) {
    // The logarithm of the error falls about with the depth of the part, taken to be the square root of its size.
    constexpr double mostGrowth = 5;
    const double size = part.size();
    double growth = mostGrowth;
    if (m_lastSize > 0 && excess < m_lastExcess) {
        const double slope = std::log(m_lastExcess / excess) / (std::sqrt(size) - std::sqrt(m_lastSize));
        const double depth = std::sqrt(size) + std::log(2 * excess) / slope;
        growth = std::clamp(depth * depth / size, 1.3, mostGrowth);
    }
    m_lastSize = size;
    m_lastExcess = excess;
    const double largest = largestSize(part, passes);
    return State(growth * size * 2 > largest ? largest : growth * size);
}

double rangeOf(std::span<const double> values, double mean, Scale scale) {
    if (scale == Scale::Probability)
        return std::max(mean, 1 - mean);
    const auto [lowest, highest] = std::ranges::minmax(values);
    return lowest < highest ? std::max(highest - mean, mean - lowest) : std::max(std::abs(mean), 1.0);
}

void attribute(Estimate& estimate, const Part& part, ErrorKind kind) {
    estimate.method = Tr::tr("partial state space") + (estimate.method.isEmpty() ? "" : "; " + estimate.method);
    estimate.size = part.size();
    estimate.errorKind = std::max(estimate.errorKind, kind);
}

} // namespace nines::partial
