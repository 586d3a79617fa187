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

/// It must never be down for a replacement. One that takes no time starts the life again.
Reading readUnrepaired(const Life& life, Moment moment) {
    const double working = life.initiallyWorking();
    const UpDown period = life.failure.at(life.replaceAt);
    if (moment.isLongRun) {
        const UpDown state = period.down > 0 ? UpDown{0, 1} : UpDown{1, 0};
        return {.state = {working * state.up, life.initiallyFailed + working * state.down}};
    }
    const double periods = life.isReplaced() ? std::floor(moment.time / life.replaceAt) : 0;
    const double age = periods > 0 ? std::max(moment.time - periods * life.replaceAt, 0.0) : moment.time;
    const double logarithm =
        periods == 0 ? 0 : periods * (period.down < 0.5 ? std::log1p(-period.down) : std::log(period.up));
    const double renewed = working * std::exp(logarithm);
    const UpDown state = life.failure.at(age);
    return {
        .state = {renewed * state.up, life.initiallyFailed - working * std::expm1(logarithm) + renewed * state.down},
        .failing = renewed * life.failure.density(age)};
}

/// How likely a life is to end in a failure, and in a replacement that takes time.
struct Endings {
    double failure;
    double replacement;
};

Endings endingsOf(const Life& life) {
    const UpDown period = life.failure.at(life.replaceAt);
    return {period.down, life.isDownForReplacement() ? period.up : 0};
}

/// By the renewal-reward theorem, only the means matter. A failure must be repaired, if there can be one.
Reading readAlternating(const Life& life) {
    const Endings endings = endingsOf(life);
    if (endings.failure + endings.replacement == 0)
        return {};
    const auto share = [](double probability, const Distribution& time) {
        return probability > 0 ? probability * time.meanTime() : 0;
    };
    const double up = life.failure.meanTime(life.replaceAt);
    const double down = share(endings.failure, life.repair) + share(endings.replacement, life.replacement);
    const double outages = (endings.failure + endings.replacement) / (up + down);
    return {.state = {1 / (1 + down / up), 1 / (1 + up / down)}, .failing = outages, .mending = outages};
}

/// Never repaired, but down for each replacement until it fails.
std::optional<Reading> readReplacedOnly(const Life& life, Moment moment) {
    if (moment.isLongRun ? endingsOf(life).failure > 0 : moment.time < life.replaceAt)
        return readUnrepaired(life, moment);
    if (!moment.isLongRun)
        return std::nullopt;
    const Reading cycling = readAlternating(life);
    const double working = life.initiallyWorking();
    return Reading{.state = {working * cycling.state.up, life.initiallyFailed + working * cycling.state.down},
                   .failing = working * cycling.failing,
                   .mending = working * cycling.mending};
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

Reading readTested(const Life& life, Moment moment) {
    const auto [intervals, span] = lastTestBefore(life, moment.time);
    if (!moment.isLongRun && intervals < 0)
        return readUnrepaired(life, moment);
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
        return life.isDownForReplacement() ? readReplacedOnly(life, moment) : readUnrepaired(life, moment);
    const bool isMemoryless = life.failure.isExponential() && life.repair.isExponential();
    if (life.testInterval > 0)
        return isMemoryless && !life.isReplaced() ? std::optional(readTested(life, moment)) : std::nullopt;
    if (moment.isLongRun)
        return readAlternating(life);
    if (isMemoryless && !life.isDownForReplacement())
        return readTwoStateChain(life, moment.time);
    return std::nullopt;
}

/// Appends the ages at which a life is not smooth.
void appendAges(const Distribution& failure, std::vector<double>& ages) {
    std::ranges::copy(failure.breaks(), std::back_inserter(ages));
    if (failure.isExponential())
        return;
    // A narrow life is a step, which could otherwise hide between the points of a wide panel.
    const double low = failure.quantile(1e-12);
    const double high = failure.quantile(1 - 1e-12);
    if (high < 4 * low && std::isinf(failure.untruncated().support().high))
        ages.insert(ages.end(), {low, high});
}

} // namespace

std::optional<Reading> readLife(const Life& life, Moment moment) {
    std::optional<Reading> reading = closedFormOf(life, moment);
    if (!reading)
        return reading;
    const double smaller = std::min(reading->state.up, reading->state.down);
    // The mean of a time that is cut off anywhere comes from quadrature.
    const auto isCut = [](const Distribution& time) {
        return time.family() == Family::Truncated || time.support().low < 0;
    };
    const bool isIntegrated = life.isReplaced() || isCut(life.failure) || isCut(life.repair);
    reading->error = (isIntegrated ? 1e-12 : 4 * roundoff) * smaller;
    // Far out in a tail, the rounding of rate × time counts many times over. A step has no slope to go by.
    constexpr double steepest = 1e4;
    if (!life.isRepaired() && moment.time > 0)
        reading->error += 2 * roundoff * std::fmin(moment.time * reading->failing, steepest * smaller);
    return reading;
}

Reading readFirstOutage(const Life& life, Moment moment) {
    if (life.isDownForReplacement() && (moment.isLongRun || moment.time >= life.replaceAt))
        return {.state = {0, 1}};
    return *readLife(withoutRepair(life), moment);
}

std::optional<Reading> readEndOfOutage(const Life& life, double time) {
    if (life.testInterval > 0 || life.repair.never())
        return std::nullopt;
    const Endings endings = life.isDownForReplacement() ? endingsOf(life) : Endings{1, 0};
    const UpDown repair = life.repair.at(time);
    const UpDown replacement = life.replacement.at(time);
    const auto mixed = [&](double ofRepair, double ofReplacement) {
        return (endings.failure > 0 ? endings.failure * ofRepair : 0) +
               (endings.replacement > 0 ? endings.replacement * ofReplacement : 0);
    };
    return Reading{.state = {mixed(repair.up, replacement.up), mixed(repair.down, replacement.down)},
                   .failing = mixed(life.repair.density(time), life.replacement.density(time))};
}

LastTest lastTestBefore(const Life& life, double time) {
    const double slack = 4 * roundoff * std::max(time / life.testInterval, 1.0);
    const double number = std::ceil((time - life.firstTest) / life.testInterval - slack) - 1;
    return {number, time - life.firstTest - number * life.testInterval};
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
    std::vector<double> ages;
    appendAges(life.failure, ages);
    std::ranges::for_each(ages, append);
    if (life.isReplaced()) {
        // Beyond so many, one period changes so little that its kinks are left to the quadrature.
        constexpr int mostPeriods = 20'000;
        const int periods = life.isDownForReplacement() ? 1 : mostPeriods;
        std::erase_if(ages, [&](double age) { return age <= 0 || age >= life.replaceAt; });
        ages.push_back(life.replaceAt);
        for (int period = 0; period < periods && period * life.replaceAt < end.time; ++period)
            std::ranges::for_each(ages, [&](double age) { append(period * life.replaceAt + age); });
    }
    if (life.testInterval == 0)
        return;
    if (end.time / life.testInterval > mostTests)
        throw NoExactMethod(Tr::tr("There are more than a million tests in that time. Ask about a shorter one."));
    const double first =
        end.isLongRun ? std::fmod(life.firstTest, life.testInterval) - life.testInterval : life.firstTest;
    std::vector<double> offsets = {0};
    for (const double repairs : {5, 40}) {
        if (repairs * life.repair.mean() < life.testInterval)
            offsets.push_back(repairs * life.repair.mean());
    }
    for (const double repair : life.repair.breaks()) {
        if (repair > 0)
            offsets.push_back(std::fmod(repair, life.testInterval));
    }
    for (int test = 0; first + test * life.testInterval < end.time; ++test)
        std::ranges::for_each(offsets, [&](double offset) { append(first + test * life.testInterval + offset); });
}

} // namespace nines::logic
