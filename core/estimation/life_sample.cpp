#include "core/estimation/life_sample.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace nines::estimation {
namespace {

using Tally = LifeSample::Tally;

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
    constexpr std::size_t shortEnough = 5000;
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

void LifeSample::sort() {
    for (std::vector<Tally>* tallies : {&failures, &survivors, &earlier})
        sortAndMerge(*tallies, [](const Tally& tally) { return tally.time; });
    sortAndMerge(between, [](const Bracket& bracket) { return std::pair(bracket.lower, bracket.upper); });
}

double LifeSample::units() const {
    return failed() + unitsOf(survivors);
}

double LifeSample::failed() const {
    return unitsOf(failures) + unitsOf(earlier) + unitsOf(between);
}

Interval LifeSample::range() const {
    Interval range{infinity, 0};
    const auto include = [&](double time) {
        if (time > 0)
            range = {std::min(range.lower, time), std::max(range.upper, time)};
    };
    for (const std::vector<Tally>* tallies : {&failures, &survivors, &earlier}) {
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
    return {.failures = failed(),
            .totalTime = double(total),
            .endsAtFailure = !failures.empty() && (survivors.empty() || survivors.back().time <= failures.back().time)};
}

LifeSample LifeSample::condensed() const {
    LifeSample result{condense(failures), condense(survivors), condense(earlier), between};
    result.sort();
    return result;
}

} // namespace nines::estimation
