#pragma once

#include "core/notations/components/life_reading.h"
#include "core/support/job.h"

#include <vector>

namespace nines::logic {

/// A component with periodic tests and any life and repair. A test that finds it working leaves it as old as it is. One
/// that finds it failed starts its repair and so *renews* it, and those tests form a renewal process in discrete time
/// (Barlow and Proschan, 1965). Its state is the sum over *cohorts*: the cases in which it was last renewed 0, 1, 2…
/// tests ago.
class TestedLife {
public:
    explicit TestedLife(const Life& life);

    /// Throws `NoExactMethod` where there are too many cohorts, or where it keeps a rhythm of its own.
    Reading read(Moment moment, bool withFlow, const Job& job);

private:
    /// What has become of one cohort.
    struct Fate {
        double working = 0;
        double hidden = 0; ///< failed since the last test
        double inRepair = 0;
        double failing = 0;
        double mending = 0;
        double error = 0; ///< of `hidden`

        void add(double share, const Fate& other);
    };

    Fate fateOf(int cohort, double sinceTest, bool withFlow) const;
    /// Of those that have not been renewed, or with an exponential life not for longer than any repair takes.
    Fate fateOfVeterans(std::size_t test, double sinceTest) const;
    Fate inLongRun(double sinceTest, bool withFlow, const Job& job) const;
    Fate afterTest(std::size_t test, double sinceTest, bool withFlow, const Job& job);
    void findRenewalsUpTo(std::size_t test, const Job& job);
    int affordableCohorts(double wanted) const;

    Life m_life;
    Distribution m_repair;
    double m_cohorts; ///< beyond these, nothing is left of one but veterans

    std::vector<Fate> m_atNextTest; ///< of each cohort
    std::vector<double> m_renewals; ///< the probability that each test finds it failed
    std::vector<double> m_veterans; ///< at each test, with an exponential life
};

} // namespace nines::logic
