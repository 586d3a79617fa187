#include "core/notations/crews/plant_system.h"

#include "core/notations/chain/markov_system.h"
#include "core/notations/chain/timed_system.h"
#include "core/notations/joint/chain_system.h"
#include "core/numerics/dynamic/unit.h"
#include "core/numerics/markov/solution.h"
#include "core/support/tr.h"

namespace nines::crews {
namespace {

/// Up to this size a chain is listed at once.
constexpr std::size_t fewStates = 5000;
/// And up to this, if its likely part does not give all the digits. It takes a few seconds.
constexpr std::size_t manyStates = 400'000;

/// A chain whose one reward is whatever was last put into it.
class RewardedChain final : public MarkovSystem {
public:
    RewardedChain(markov::Process process, markov::StateSet up) : m_process(std::move(process)), m_up(std::move(up)) {}

    const markov::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& /*job*/) override { return m_up; }
    const markov::Vector& values(const Expression& /*subject*/, const Scope& /*scope*/) override { return m_rewards; }
    std::size_t footprint() const override { return MarkovSystem::footprint() + m_process.chain.footprint(); }

    Estimate mean(markov::Vector rewards, double time, const Scope& scope) {
        m_rewards = std::move(rewards);
        return solve({.measure = Measure::Reward, .time = time}, scope);
    }

private:
    markov::Process m_process;
    markov::StateSet m_up;
    markov::Vector m_rewards;
};

Estimate ofJointChain(Estimate estimate) {
    estimate.method = Tr::tr("joint Markov chain, %1").arg(estimate.method);
    return estimate;
}

} // namespace

struct PlantSystem::Listed {
    StateTable states;
    std::shared_ptr<System> system;
    RewardedChain* chain = nullptr; ///< the same, unless there are clocks

    explicit Listed(Listing listing) : states(std::move(listing.states)) {
        markov::StateSet up;
        for (const Level& level : listing.levels)
            up.push_back(level.isUp);
        if (auto* process = std::get_if<markov::Process>(&listing.process)) {
            auto rewarded = std::make_shared<RewardedChain>(std::move(*process), std::move(up));
            chain = rewarded.get();
            system = std::move(rewarded);
        } else {
            system = makeTimedSystem(std::get<regenerative::Process>(std::move(listing.process)), std::move(up),
                                     [](markov::State) { return Tr::tr("a joint state of its parts"); });
        }
    }
};

PlantSystem::PlantSystem(Maker maker) : m_maker(std::move(maker)) {}

PlantSystem::~PlantSystem() = default;

const Hierarchy& PlantSystem::hierarchy(const Job& job) {
    if (!m_hierarchy) {
        auto made = std::make_shared<const Hierarchy>(m_maker(job));
        m_start = startOf(*made, job);
        m_hierarchy = std::move(made);
    }
    return *m_hierarchy;
}

PlantSystem::Listed* PlantSystem::list(Span span, std::size_t mostStates, const Job& job) {
    Attempts& attempts = m_attempts.at(std::size_t(span));
    if (attempts.listed || attempts.exceeds >= mostStates)
        return attempts.listed.get();
    if (attempts.refusal)
        throw NoExactMethod(*attempts.refusal);
    try {
        const Hierarchy& plant = hierarchy(job);
        std::optional<Listing> listing = listStates(plant, m_start, {span == Span::ToFirstFailure, mostStates}, job);
        if (listing)
            attempts.listed = std::make_unique<Listed>(std::move(*listing));
        else
            attempts.exceeds = mostStates;
    } catch (const NoExactMethod& refusal) {
        attempts.refusal = refusal;
        throw;
    }
    return attempts.listed.get();
}

PlantSystem::Listed& PlantSystem::listAll(Span span, const Job& job) {
    constexpr double bytesPerState = 400;
    const double room = double(job.memoryLimit()) / bytesPerState;
    const bool isHopeless = span == Span::ForEver && hierarchy(job).roughStateCount() > room;
    const std::size_t most = isHopeless || hasClocks(job) ? manyStates : std::size_t(room);
    if (Listed* all = list(span, most, job))
        return *all;
    throw NoExactMethod(
        Tr::tr("This measure needs every joint state of its parts, and there are more than %1. Simulate it instead.")
            .arg(most));
}

Estimate PlantSystem::answer(Span span, const std::function<Estimate(Listed&)>& inFull,
                             const std::function<Estimate()>& inPart, const Job& job) {
    if (!inPart || hasClocks(job))
        return ofJointChain(inFull(listAll(span, job)));
    if (Listed* small = list(span, fewStates, job))
        return ofJointChain(inFull(*small));
    std::optional<Estimate> likely;
    try {
        likely = ofJointChain(inPart());
    } catch (const NoExactMethod&) {
        return ofJointChain(inFull(listAll(span, job)));
    }
    const bool fallsShort = likely->relativeError() > job.precision().value_or(targetAccuracy);
    try {
        if (Listed* all =
                fallsShort && hierarchy(job).roughStateCount() < manyStates ? list(span, manyStates, job) : nullptr)
            return ofJointChain(inFull(*all));
    } catch (const NoExactMethod&) {
        return *likely; // Its error says how good it is.
    }
    return *likely;
}

ImplicitChain& PlantSystem::implicitChain() {
    return m_implicitChain ? *m_implicitChain : m_implicitChain.emplace(m_hierarchy, m_start);
}

partial::Measures& PlantSystem::likelyPart() {
    return m_likelyPart ? *m_likelyPart : m_likelyPart.emplace(implicitChain().generator());
}

partial::Passage& PlantSystem::life() {
    return m_life ? *m_life : m_life.emplace(implicitChain().generator(), implicitChain().isUp(false));
}

std::function<Estimate()> PlantSystem::partialSolver(const Query& query, const Job& job) {
    const double time = query.time.value_or(infinity);
    const Measure measure = query.measure;
    if (measure == Measure::Unavailability)
        return [this, time, &job] { return likelyPart().probability(implicitChain().isUp(false), time, job); };
    if (measure == Measure::IntervalUnavailability)
        return [this, time, &job] { return likelyPart().shareOfTime(implicitChain().isUp(false), time, job); };
    if (measure == Measure::Frequency)
        return [this, time, &job] {
            return likelyPart().flow(implicitChain().isUp(true), implicitChain().isUp(false), time, job);
        };
    if (measure == Measure::Mttf)
        return [this, &job] { return life().mean(job); };
    if (measure == Measure::Unreliability && time < infinity)
        return [this, time, &job] { return life().endedBy(time, job); };
    if (measure == Measure::Hazard && time < infinity)
        return [this, time, &job] { return life().hazard(time, job); };
    return {};
}

Estimate PlantSystem::solve(const Query& query, const Scope& scope) {
    const Span span = joint::endsAtFirstFailure(query.measure) ? Span::ToFirstFailure : Span::ForEver;
    const auto inFull = [&](Listed& all) {
        return all.system->solve({query.measure, query.time, query.subject, noId, query.tolerance}, scope);
    };
    return answer(span, inFull, partialSolver(query, scope.job()), scope.job());
}

Estimate PlantSystem::mean(const Observation& observation, double time, const Scope& scope) {
    const Job& job = scope.job();
    const auto inFull = [&](Listed& all) {
        Stepper stepper(*m_hierarchy);
        markov::Vector rewards(all.states.size());
        Code code;
        for (markov::State state = 0; state < all.states.size(); ++state) {
            job.checkpoint();
            all.states.read(state, code);
            rewards[state] = observation(stepper, code);
        }
        return all.chain ? all.chain->mean(std::move(rewards), time, scope)
                         : all.system->asStates()->distribution(job, time).weighted(rewards);
    };
    const auto inPart = [&] { return likelyPart().reward(implicitChain().reward(observation), time, job); };
    return answer(Span::ForEver, inFull, inPart, job);
}

Estimate PlantSystem::flow(bool fromUp, bool toUp, double time, const Job& job) {
    const auto inFull = [&](Listed& all) { return all.system->flow(fromUp, toUp, time, job); };
    const auto inPart = [&] {
        return likelyPart().flow(implicitChain().isUp(fromUp), implicitChain().isUp(toUp), time, job);
    };
    return answer(Span::ForEver, inFull, inPart, job);
}

System& PlantSystem::listed(const Job& job) {
    return *listAll(Span::ForEver, job).system;
}

logic::Unit PlantSystem::unit(const Job& job) {
    return listed(job).unit(job);
}

double PlantSystem::clockworkCount(const Job& job) {
    return hasClocks(job) ? listed(job).clockworkCount(job) : 0;
}

Simulated PlantSystem::simulated(const Query& /*query*/, const Scope& /*scope*/, SimulatedSystems& /*known*/) {
    throw Error(Tr::tr("A joint chain cannot be simulated. Simulate the model that it comes from."));
}

std::size_t PlantSystem::footprint() const {
    std::size_t bytes = sizeof(*this) + (m_implicitChain ? m_implicitChain->footprint() : 0) +
                        (m_likelyPart ? m_likelyPart->footprint() : 0) + (m_life ? m_life->footprint() : 0);
    for (const Attempts& attempts : m_attempts)
        bytes += attempts.listed ? attempts.listed->states.footprint() + attempts.listed->system->footprint() : 0;
    return bytes;
}

} // namespace nines::crews
