#include "core/numerics/estimation/life_sample.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

namespace nines::estimation {
namespace {

using Tally = LifeSample::Tally;
using Bracket = LifeSample::Bracket;

constexpr std::size_t shortEnough = 5000;

template <class Entry, class Key>
void sortAndMerge(std::vector<Entry>& entries, Key key) {
    std::ranges::sort(entries, {}, key);
    std::size_t kept = 0;
    for (const Entry& entry : entries) {
        if (kept > 0 && key(entries[kept - 1]) == key(entry))
            entries[kept - 1].count += entry.count;
        else
            entries[kept++] = entry;
    }
    entries.resize(kept);
}

void appendStandIns(std::span<const Tally> group, std::vector<Tally>& result) {
    if (group.size() <= 2) {
        result.insert(result.end(), group.begin(), group.end());
        return;
    }
    const double origin = group.front().time;
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const Tally& tally : group) {
        const double offset = tally.time - origin;
        count += tally.count;
        sum += tally.count * offset;
        squares += tally.count * offset * offset;
    }
    const double mean = sum / count;
    const double deviation = std::sqrt(std::max(squares / count - mean * mean, 0.0));
    result.push_back({origin + mean - deviation, count / 2});
    result.push_back({origin + mean + deviation, count / 2});
}

std::vector<Tally> condense(const std::vector<Tally>& tallies) {

    constexpr double closeness = 0.005;
    if (tallies.size() <= shortEnough)
        return tallies;
    const double quartileRange = tallies[tallies.size() * 3 / 4].time - tallies[tallies.size() / 4].time;
    std::vector<Tally> result;
    for (auto first = tallies.begin(); first != tallies.end();) {
        const double limit = first->time + closeness * std::min(first->time, quartileRange);
        const auto last = std::ranges::upper_bound(first, tallies.end(), limit, {}, &Tally::time);
        appendStandIns({first, last}, result);
        first = last;
    }
    return result;
}

/// The moments of some brackets in the logarithms of their start and their width, where every point is a bracket.
struct Cloud {
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;

    void add(double logStart, double logWidth, double weight) {
        const double dx = logStart - x;
        const double dy = logWidth - y;
        count += weight;
        x += weight / count * dx;
        y += weight / count * dy;
        xx += weight * dx * (logStart - x);
        xy += weight * dx * (logWidth - y);
        yy += weight * dy * (logWidth - y);
    }

    /// Four points with the same mean and covariance, along the columns of its Cholesky factor.
    void appendStandIns(std::vector<Bracket>& result) const {
        const double a = std::sqrt(2 * std::max(xx, 0.0) / count);
        const double b = a > 0 ? 2 * xy / count / a : 0;
        const double c = std::sqrt(std::max(2 * yy / count - b * b, 0.0));
        for (const auto& [dx, dy] : {std::pair(a, b), std::pair(-a, -b), std::pair(0.0, c), std::pair(0.0, -c)})
            result.push_back({std::exp(x + dx), std::exp(x + dx) + std::exp(y + dy), count / 4});
    }
};

std::vector<Bracket> condense(const std::vector<Bracket>& brackets) {
    if (brackets.size() <= shortEnough)
        return brackets;
    constexpr double closeness = 0.05;
    const double quartileRatio = brackets[brackets.size() * 3 / 4].lower / brackets[brackets.size() / 4].lower;
    const double cell = closeness * (quartileRatio > 1 ? std::min(std::log(quartileRatio), 1.0) : 1);
    std::vector<Bracket> result;
    std::map<std::pair<double, double>, Cloud> clouds;
    for (const Bracket& bracket : brackets) {
        const double logStart = std::log(bracket.lower);
        const double logWidth = std::log(bracket.upper - bracket.lower);
        if (bracket.lower == 0)
            result.push_back(bracket);
        else
            clouds[{std::floor(logStart / cell), std::floor(logWidth / (2 * cell))}].add(logStart, logWidth,
                                                                                         bracket.count);
    }
    for (const auto& [place, cloud] : clouds)
        cloud.appendStandIns(result);
    return result.size() < brackets.size() / 2 ? result : brackets;
}

} // namespace

void LifeSample::add(double lower, double upper, double count) {
    if (count == 0)
        return;
    if (lower == upper)
        failures.push_back({lower, count});
    else if (std::isinf(upper))
        survivors.push_back({lower, count});
    else if (std::isinf(lower))
        earlier.push_back({upper, count});
    else
        between.push_back({lower, upper, count});
}

void LifeSample::addEntry(double time, double count) {
    if (time > 0 && count > 0)
        entries.push_back({time, count});
}

void LifeSample::sort() {
    for (std::vector<Tally>* tallies : {&failures, &survivors, &earlier, &entries})
        sortAndMerge(*tallies, [](const Tally& tally) { return tally.time; });
    sortAndMerge(between, [](const Bracket& bracket) { return std::pair(bracket.lower, bracket.upper); });
}

double LifeSample::units() const {
    return failed() + unitsOf(survivors);
}

double LifeSample::failed() const {
    return unitsOf(failures) + unitsOf(earlier) + unitsOf(between);
}

double LifeSample::firstEntry() const {
    return entries.empty() || unitsOf(entries) < units() ? 0 : entries.front().time;
}

Interval LifeSample::range() const {
    Interval range{infinity, 0};
    const auto include = [&](double time) {
        if (time > 0)
            range = {std::min(range.lower, time), std::max(range.upper, time)};
    };
    for (const std::vector<Tally>* tallies : {&failures, &survivors, &earlier, &entries}) {
        for (const Tally& tally : *tallies)
            include(tally.time);
    }
    for (const Bracket& bracket : between) {
        include(bracket.lower);
        include(bracket.upper);
    }
    return range;
}

Exposure LifeSample::exposure() const {
    long double total = 0;
    for (const std::vector<Tally>* tallies : {&failures, &survivors}) {
        for (const Tally& tally : *tallies)
            total += tally.count * tally.time;
    }
    for (const Tally& tally : earlier)
        total += tally.count * tally.time / 2;
    for (const Bracket& bracket : between)
        total += bracket.count * (bracket.lower + bracket.upper) / 2;
    for (const Tally& tally : entries)
        total -= tally.count * tally.time;
    return {.failures = failed(),
            .totalTime = double(total),
            .endsAtFailure = !failures.empty() && (survivors.empty() || survivors.back().time <= failures.back().time)};
}

LifeSample LifeSample::condensed() const {
    LifeSample result{condense(failures), condense(survivors), condense(earlier), condense(between), condense(entries)};
    result.sort();
    return result;
}

} // namespace nines::estimation
