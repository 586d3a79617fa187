#include "core/notations/components/tested_life.h"

#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/expectation.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

/// The share of lives and of repairs that last beyond the oldest cohort.
constexpr double neglectedTail = 1e-16;
/// Covers that, and the rounding of the sums.
constexpr double errorOfSums = 1e-12;

[[noreturn]] void refuseManyTests() {
    throw NoExactMethod(Tr::tr("Its life or its repair spans too many tests for an exact sum over them."));
}

[[noreturn]] void refuseOwnRhythm() {
    throw NoExactMethod(Tr::tr("It always fails after the same number of tests, so it keeps in step with them."));
}

double longestOf(const Distribution& time) {
    return std::max(time.quantileAbove(neglectedTail), 0.0);
}

bool isFixedTime(const Distribution& time) {
    return time.family() == Distribution::Family::Deterministic;
}

} // namespace

void TestedLife::Fate::add(double share, const Fate& other) {
    working += share * other.working;
    hidden += share * other.hidden;
    inRepair += share * other.inRepair;
    failing += share * other.failing;
    mending += share * other.mending;
    error += share * other.error;
}

TestedLife::TestedLife(const Life& life)
    : m_life(life),
      m_repair(life.repair.never() ? Distribution(Distribution::Family::Deterministic, {0}) : life.repair) {
    NINES_EXPECTS(life.testInterval > 0 && !life.isReplaced());
    const double span = longestOf(m_repair) + (life.failure.isExponential() ? 0 : longestOf(life.failure));
    m_cohorts = std::floor(span / life.testInterval) + 1;
}

Reading TestedLife::read(Moment moment, bool withFlow, const Job& job) {
    if (isFixedTime(m_life.failure))
        refuseOwnRhythm();
    const auto [test, sinceTest] = lastTestBefore(m_life, moment.time);
    if (!moment.isLongRun && test < 0)
        return *readLife(withoutRepair(m_life), moment);
    if (moment.isLongRun && m_life.failure.never())
        return {};
    constexpr double mostTestsFollowed = 1e6;
    if (!moment.isLongRun && test > mostTestsFollowed)
        refuseManyTests();
    const Fate fate =
        moment.isLongRun ? inLongRun(sinceTest, withFlow, job) : afterTest(std::size_t(test), sinceTest, withFlow, job);
    const double down = fate.hidden + fate.inRepair;
    const double total = fate.working + down;
    const double relativeError = errorOfSums + (down > 0 ? fate.error / down : 0);
    return {.state = {fate.working / total, down / total},
            .failing = fate.failing / total,
            .mending = fate.mending / total,
            .error = (errorOfSums * std::min(fate.working, down) + fate.error) / total,
            .flowError = relativeError};
}

/// A random repair takes an integral for each cohort.
int TestedLife::affordableCohorts(double wanted) const {
    if (wanted > (isFixedTime(m_repair) ? 200'000 : 500))
        refuseManyTests();
    return int(wanted);
}

TestedLife::Fate TestedLife::fateOf(int cohort, double sinceTest, bool withFlow) const {
    const Distribution& life = m_life.failure;
    const double lastTest = cohort * m_life.testInterval;
    const double now = lastTest + sinceTest;
    std::vector<double> kinks;
    if (!isFixedTime(m_repair)) {
        kinks = {0, lastTest};
        for (const double age : life.breaks())
            kinks.insert(kinks.end(), {lastTest - age, now - age});
    }
    const auto overRepairs = [&](const auto& ofRepair) {
        return expectation(
            m_repair, [&](double repair) { return ofRepair(std::max(repair, 0.0)); },
            {-infinity, std::min(now, longestOf(m_repair))}, kinks);
    };
    const Expectation hidden = overRepairs([&](double repair) {
        const bool isNewSinceTest = cohort == 0 || repair > lastTest;
        return life.between(isNewSinceTest ? -infinity : lastTest - repair, now - repair);
    });
    Fate fate{.working = overRepairs([&](double repair) { return life.at(now - repair).up; }).value,
              .hidden = hidden.value,
              .inRepair = m_repair.at(now).up,
              .error = hidden.error};
    if (withFlow) {
        const auto finite = [](double density) { return std::isfinite(density) ? density : 0; };
        fate.failing = overRepairs([&](double repair) { return finite(life.density(now - repair)); }).value;
        fate.mending = finite(m_repair.density(now));
    }
    return fate;
}

TestedLife::Fate TestedLife::fateOfVeterans(std::size_t test, double sinceTest) const {
    const Distribution& life = m_life.failure;
    const double age = life.isExponential() ? 0 : m_life.firstTest + double(test) * m_life.testInterval;
    Fate fate;
    fate.add(life.isExponential() ? m_veterans[test] : m_life.initiallyWorking(),
             {.working = life.at(age + sinceTest).up,
              .hidden = life.between(age, age + sinceTest),
              .failing = life.density(age + sinceTest)});
    return fate;
}

/// By the renewal theorem every test is as likely to renew it as any other. The result is in units of that probability.
TestedLife::Fate TestedLife::inLongRun(double sinceTest, bool withFlow, const Job& job) const {
    const Distribution& life = m_life.failure;
    const double shortest = std::max(life.support().low, 0.0) + std::max(m_repair.support().low, 0.0);
    const double testsPassed = std::floor(shortest / m_life.testInterval);
    if (testsPassed > 0 && life.support().high + m_repair.support().high <= (testsPassed + 1) * m_life.testInterval)
        refuseOwnRhythm();
    const int cohorts = affordableCohorts(m_cohorts);
    Fate all;
    for (int cohort = cohorts - 1; cohort >= 0; --cohort) {
        job.checkpoint();
        all.add(1, fateOf(cohort, sinceTest, withFlow));
    }
    if (life.isExponential()) {
        const double veterans =
            fateOf(cohorts - 1, m_life.testInterval, false).working / life.at(m_life.testInterval).down;
        const UpDown state = life.at(sinceTest);
        all.add(veterans, {.working = state.up, .hidden = state.down, .failing = life.density(sinceTest)});
    }
    return all;
}

TestedLife::Fate TestedLife::afterTest(std::size_t test, double sinceTest, bool withFlow, const Job& job) {
    findRenewalsUpTo(test, job);
    Fate all = fateOfVeterans(test, sinceTest);
    for (std::size_t cohort = 0; cohort <= test && double(cohort) < m_cohorts; ++cohort) {
        job.checkpoint();
        // As with a test, the very instant at which a fixed repair ends still shows the state before it.
        const double elapsed = double(cohort) * m_life.testInterval + sinceTest;
        const bool endsNow = isFixedTime(m_repair) && std::abs(elapsed - m_repair.mean()) <= 16 * roundoff * elapsed;
        all.add(m_renewals[test - cohort], endsNow ? Fate{.inRepair = 1} : fateOf(int(cohort), sinceTest, withFlow));
    }
    return all;
}

/// The renewal equation: a test finds what has failed in any cohort since the test before.
void TestedLife::findRenewalsUpTo(std::size_t test, const Job& job) {
    constexpr double mostTerms = 2e8;
    const int cohorts = affordableCohorts(std::min(m_cohorts, double(test) + 1));
    if (double(test) * cohorts > mostTerms)
        refuseManyTests();
    while (std::ssize(m_atNextTest) < cohorts) {
        job.checkpoint();
        m_atNextTest.push_back(fateOf(int(m_atNextTest.size()), m_life.testInterval, false));
    }
    if (m_renewals.empty()) {
        const UpDown first = readLife(withoutRepair(m_life), {m_life.firstTest})->state;
        m_renewals = {first.down};
        m_veterans = {first.up};
    }
    while (m_renewals.size() <= test) {
        job.checkpoint();
        const std::size_t last = m_renewals.size() - 1;
        Fate found = fateOfVeterans(last, m_life.testInterval);
        for (std::size_t cohort = 0; cohort <= last && cohort < m_atNextTest.size(); ++cohort)
            found.hidden += m_renewals[last - cohort] * m_atNextTest[cohort].hidden;
        if (const double oldest = double(last) + 1 - m_cohorts; oldest >= 0)
            found.working += m_renewals[std::size_t(oldest)] * m_atNextTest.back().working;
        m_renewals.push_back(found.hidden);
        m_veterans.push_back(found.working);
    }
}

} // namespace nines::logic
