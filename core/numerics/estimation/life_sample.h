#pragma once

#include "core/numerics/estimation/confidence.h"

#include <vector>

namespace nines::estimation {

/// The lives of some units, as far as they are known. Each list is sorted and holds no time twice.
struct LifeSample {
    struct Tally {
        double time;
        double count;
    };

    struct Bracket {
        double lower;
        double upper;
        double count;
    };

    std::vector<Tally> failures;
    std::vector<Tally> survivors; ///< right-censored: still working at the time
    std::vector<Tally> earlier;   ///< left-censored: found failed at the time
    std::vector<Bracket> between; ///< interval-censored
    std::vector<Tally> entries;   ///< left-truncated: of the units above, those that were watched only from the time

    /// Adds units that failed after `lower` and by `upper`, which may be equal, or infinite. Call `sort` afterwards.
    void add(double lower, double upper, double count = 1);
    /// Says that so many of the units were first watched at that age, and would be unknown had they failed before.
    void addEntry(double time, double count = 1);
    void sort();

    double units() const;
    /// The units that are known to have failed, at a known time or not.
    double failed() const;
    /// Whether the time of every failure is known.
    bool isRightCensored() const { return earlier.empty() && between.empty(); }
    /// The earliest age at which a unit was watched. The data tell nothing of the lives before it.
    double firstEntry() const;
    /// The least positive and the greatest time that the sample names.
    Interval range() const;
    /// A failure at an unknown time counts as one in the middle of its interval.
    Exposure exposure() const;

    /// A short stand-in for a long sample. Close times give way to a few with their count, mean and variance, which
    /// changes a smooth log-likelihood only in the third order.
    LifeSample condensed() const;
};

template <class Entry>
double unitsOf(const std::vector<Entry>& entries) {
    double total = 0;
    for (const Entry& entry : entries)
        total += entry.count;
    return total;
}

} // namespace nines::estimation
