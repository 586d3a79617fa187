#include "core/notations/components/life_reading.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

using Family = Distribution::Family;

/// Quadrature takes a panel for each test.
constexpr double mostTests = 1e6;

Reading readUnrepaired(const Life& life, Moment moment) {
    const double working = life.initiallyWorking();
    const UpDown state = life.failure.at(moment.isLongRun ? infinity : moment.time);
    return {.state = {working * state.up, life.initiallyFailed + working * state.down},
            .failing = moment.isLongRun ? 0 : working * life.failure.density(moment.time)};
}

/// The mean where a negative time counts as 0, as it does in `Distribution::at` and in simulation.
double meanTime(const Distribution& time) {
    const double a = time.parameter(0);
    const double b = time.parameter(1);
    const double c = time.parameter(2);
    if (time.family() == Family::Normal)
        return std::max(a * time.at(0).up + b * b * time.density(0), 0.0);
    if (a >= 0 || (time.family() != Family::Uniform && time.family() != Family::Triangular))
        return time.mean();
    if (time.family() == Family::Uniform)
        return time.at(0).up * std::max(b, 0.0) / 2;
    return b <= 0 ? time.at(0).up * std::max(c, 0.0) / 3 : time.mean() - time.at(0).down * a / 3;
}

/// By the renewal-reward theorem, only the means matter.
Reading readAlternating(const Life& life) {
    if (life.failure.never())
        return {};
    const double up = meanTime(life.failure);
    const double down = meanTime(life.repair);
    return {
        .state = {1 / (1 + down / up), 1 / (1 + up / down)}, .failing = 1 / (up + down), .mending = 1 / (up + down)};
}

Reading readTwoStateChain(const Life& life, double time) {
    const double lambda = life.failure.parameter(0);
    const double mu = life.repair.parameter(0);
    const double remembered = std::exp(-(lambda + mu) * time);
    const double forgotten = -std::expm1(-(lambda + mu) * time) / (lambda + mu);
    const UpDown state{mu * forgotten + life.initiallyWorking() * remembered,
                       lambda * forgotten + life.initiallyFailed * remembered};
    return {.state = state, .failing = lambda * state.up, .mending = mu * state.down};
}

/// What becomes of a working and of a failed component.
struct Passage {
    UpDown fromUp{1, 0};
    UpDown fromDown{0, 1};

    UpDown operator()(UpDown state) const {
        return {state.up * fromUp.up + state.down * fromDown.up, state.up * fromUp.down + state.down * fromDown.down};
    }
};

/// From a test, which starts the repair of a failed component, until `span` later. New failures stay hidden.
Passage passageAfterTest(const Life& life, double span) {
    const UpDown fresh = life.failure.at(span);
    if (life.repair.never())
        return {fresh, fresh};
    const double lambda = life.failure.parameter(0);
    const double mu = life.repair.parameter(0);
    const double gap = std::abs(mu - lambda);
    const double mended =
        mu * std::exp(-std::min(lambda, mu) * span) * (gap == 0 ? span : -std::expm1(-gap * span) / gap);
    return {fresh, {mended, std::max(1 - mended, std::exp(-mu * span))}};
}

/// At the very time of a test, the state is the one that the test finds.
Reading readTested(const Life& life, Moment moment) {
    const double slack = 4 * roundoff * std::max(moment.time / life.testInterval, 1.0);
    const double begun = std::ceil((moment.time - life.firstTest) / life.testInterval - slack);
    if (!moment.isLongRun && begun < 1)
        return readUnrepaired(life, moment);
    const double intervals = begun - 1;
    const double span = moment.time - life.firstTest - intervals * life.testInterval;
    Passage cycle = passageAfterTest(life, life.testInterval);
    UpDown tested = readUnrepaired(life, {life.firstTest}).state;
    if (moment.isLongRun) {
        const double changes = cycle.fromDown.up + cycle.fromUp.down;
        tested = changes > 0 ? UpDown{cycle.fromDown.up / changes, cycle.fromUp.down / changes} : UpDown{0, 1};
    } else {
        for (double left = intervals; left >= 1; left = std::floor(left / 2)) {
            tested = std::fmod(left, 2) == 1 ? cycle(tested) : tested;
            cycle = {cycle(cycle.fromUp), cycle(cycle.fromDown)};
        }
    }
    const UpDown state = passageAfterTest(life, span)(tested);
    const double mu = life.repair.parameter(0);
    return {.state = state,
            .failing = life.failure.parameter(0) * state.up,
            .mending = mu * std::exp(-mu * span) * tested.down};
}

std::optional<Reading> closedFormOf(const Life& life, Moment moment) {
    if (!life.isRepaired())
        return readUnrepaired(life, moment);
    const bool isMemoryless = life.failure.isExponential() && life.repair.isExponential();
    if (life.testInterval > 0)
        return isMemoryless ? std::optional(readTested(life, moment)) : std::nullopt;
    if (moment.isLongRun)
        return readAlternating(life);
    return isMemoryless ? std::optional(readTwoStateChain(life, moment.time)) : std::nullopt;
}

} // namespace

std::optional<Reading> readLife(const Life& life, Moment moment) {
    std::optional<Reading> reading = closedFormOf(life, moment);
    if (!reading)
        return reading;
    const double smaller = std::min(reading->state.up, reading->state.down);
    reading->error = 4 * roundoff * smaller;
    // Far out in a tail, the rounding of rate × time counts many times over. A step has no slope to go by.
    constexpr double steepest = 1e4;
    if (!life.isRepaired() && moment.time > 0)
        reading->error += 2 * roundoff * std::fmin(moment.time * reading->failing, steepest * smaller);
    return reading;
}

Life withoutRepair(Life life) {
    life.repair = Distribution();
    life.testInterval = 0;
    return life;
}

void appendBreaks(const Life& life, Moment end, std::vector<double>& breaks) {
    const auto append = [&](double time) {
        if (time > 0 && time < end.time)
            breaks.push_back(time);
    };
    const Distribution& failure = life.failure;
    if (failure.family() == Family::Weibull)
        append(failure.parameter(2));
    if (failure.family() == Family::Triangular)
        append(failure.parameter(1));
    if (!failure.isExponential()) {
        // A narrow life is a step, which could otherwise hide between the points of a wide panel.
        const bool isBounded = failure.family() == Family::Deterministic || failure.family() == Family::Uniform ||
                               failure.family() == Family::Triangular;
        const double low = failure.quantile(isBounded ? 0 : 1e-12);
        const double high = failure.quantile(isBounded ? 1 : 1 - 1e-12);
        if (isBounded || high < 4 * low)
            std::ranges::for_each(std::array{low, high}, append);
    }
    if (life.testInterval == 0)
        return;
    if (end.time / life.testInterval > mostTests)
        throw NoExactMethod(Tr::tr("There are more than a million tests in that time. Ask about a shorter one."));
    const double first =
        end.isLongRun ? std::fmod(life.firstTest, life.testInterval) - life.testInterval : life.firstTest;
    for (int test = 0; first + test * life.testInterval < end.time; ++test) {
        append(first + test * life.testInterval);
        for (const double repairs : {5, 40}) {
            if (repairs * life.repair.mean() < life.testInterval)
                append(first + test * life.testInterval + repairs * life.repair.mean());
        }
    }
}

} // namespace nines::logic
