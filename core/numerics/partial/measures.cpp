#include "core/numerics/partial/measures.h"

#include "core/numerics/partial/home.h"
#include "core/numerics/partial/long_run.h"
#include "core/numerics/partial/over_time.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines::partial {
namespace {

/// The rate at which a state that meets one condition leads to another state that meets the other.
class FlowRate {
public:
    FlowRate(const Generator& generator, Condition from, Condition to)
        : m_generator(generator.clone()), m_from(std::move(from)), m_to(std::move(to)) {}
    FlowRate(const FlowRate& other) : FlowRate(*other.m_generator, other.m_from, other.m_to) {}
    FlowRate& operator=(const FlowRate&) = delete;

    double operator()(const Word* state) {
        if (!m_from(state))
            return 0;
        m_steps.clear();
        m_generator->addSteps(state, m_steps);
        const std::size_t words = m_generator->wordCount();
        double rate = 0;
        for (std::size_t step = 0; step < m_steps.rates.size(); ++step) {
            const Word* target = &m_steps.targets[step * words];
            if (!std::equal(target, target + words, state) && m_to(target))
                rate += m_steps.rates[step];
        }
        return rate;
    }

private:
    std::unique_ptr<Generator> m_generator;
    Condition m_from;
    Condition m_to;
    Steps m_steps;
};

} // namespace

Measures::Measures(std::unique_ptr<Generator> generator) : m_generator(std::move(generator)) {}

Measures::~Measures() = default;

/// Work that is cut short may leave a part half grown, so the next question begins afresh.
template <class Work>
auto Measures::guarded(Work work) {
    try {
        return work();
    } catch (...) {
        m_longRun.reset();
        m_overTime.reset();
        throw;
    }
}

const Home& Measures::home(const Job& job) {
    if (!m_home)
        m_home = std::make_unique<Home>(findHome(*m_generator, job));
    return *m_home;
}

bool Measures::isConcentrated(const Job& job) {
    constexpr double mostNovelty = 0.12;
    return home(job).novelty < mostNovelty;
}

bool Measures::isVeryConcentrated(const Job& job) {
    constexpr double mostNovelty = 0.012;
    return home(job).novelty < mostNovelty;
}

OverTime& Measures::overTime(const Job& job) {
    if (!m_overTime)
        m_overTime = std::make_unique<OverTime>(*m_generator, job);
    return *m_overTime;
}

LongRun* Measures::longRun(const Job& job) {
    if (overTime(job).isWhole() || home(job).state.empty())
        return nullptr;
    if (!m_longRun)
        m_longRun = std::make_unique<LongRun>(*m_generator, home(job).state, job);
    return m_longRun.get();
}

OverTime& Measures::whole(const Job& job) {
    m_longRun.reset();
    if (overTime(job).complete(job))
        return *m_overTime;
    throw NoExactMethod(Tr::tr("The model has too many states to be solved whole. Its likely states cannot stand for "
                               "the long run, because it can reach others from which it does not soon come back. Ask "
                               "about a time, or simulate the model."));
}

Estimate Measures::mean(const Reward& reward, Scale scale, double time, bool isOverInterval, const Job& job) {
    return guarded([&] {
        if (time < infinity) {
            const OverTime::Span span = isOverInterval ? OverTime::Span::Interval : OverTime::Span::Instant;
            return overTime(job).mean(reward, scale, time, span, job);
        }
        LongRun* likely = longRun(job);
        const std::optional<Estimate> estimate = likely ? likely->mean(reward, scale, job) : std::nullopt;
        return estimate ? *estimate : whole(job).longRunMean(reward, job);
    });
}

Estimate Measures::meanOf(const Condition& condition, double time, bool isOverInterval, const Job& job) {
    return markov::withComplement([&](bool side) {
        const Reward isOnSide = [condition, side](const Word* state) { return double(condition(state) == side); };
        Estimate estimate = mean(isOnSide, Scale::Probability, time, isOverInterval, job);
        estimate.value = std::clamp(estimate.value, 0.0, 1.0);
        return estimate;
    });
}

Estimate Measures::reward(const Reward& reward, double time, const Job& job) {
    return mean(reward, Scale::Unknown, time, false, job);
}

Estimate Measures::probability(const Condition& condition, double time, const Job& job) {
    return meanOf(condition, time, false, job);
}

Estimate Measures::shareOfTime(const Condition& condition, double time, const Job& job) {
    return meanOf(condition, time, true, job);
}

Estimate Measures::accumulated(const Reward& reward, double time, const Job& job) {
    NINES_EXPECTS(time < infinity);
    Estimate total = mean(reward, Scale::Unknown, time, true, job);
    total.value *= time;
    total.error *= time;
    return total;
}

Estimate Measures::flow(const Condition& from, const Condition& to, double time, const Job& job) {
    return reward(FlowRate(*m_generator, from, to), time, job);
}

std::vector<Estimate> Measures::rewards(const std::vector<Reward>& rewards, double time, const Job& job) {
    return guarded([&] {
        if (time < infinity)
            return overTime(job).means(rewards, time, job);
        LongRun* likely = longRun(job);
        if (std::optional<std::vector<Estimate>> estimates = likely ? likely->means(rewards, job) : std::nullopt)
            return *estimates;
        std::vector<Estimate> estimates;
        estimates.reserve(rewards.size());
        for (const Reward& reward : rewards)
            estimates.push_back(whole(job).longRunMean(reward, job));
        return estimates;
    });
}

std::size_t Measures::footprint() const {
    return (m_longRun ? m_longRun->footprint() : 0) + (m_overTime ? m_overTime->footprint() : 0);
}

} // namespace nines::partial
