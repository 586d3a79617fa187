#include "core/numerics/crews/listing.h"

#include "core/numerics/crews/stepper.h"
#include "core/support/tr.h"

namespace nines::crews {
namespace {

/// Collects the states and steps of a plant with clocks.
class TimedCollector {
public:
    void addState(const Unit::Task* running) {
        if (running && !m_clocks.contains(running))
            m_clocks[running] = m_process.addClock({*running->clock, running->clock->text(), running->location});
        m_process.addState(running ? std::vector{m_clocks[running]} : std::vector<int>());
    }

    void addStep(markov::State from, markov::State to, const Stepper::Step& step) {
        if (step.isRing)
            m_process.addFiring(from, 0, to, step.rate);
        else
            m_process.addMove(from, to, step.rate, step.keepsClock ? std::vector{0} : std::vector<int>());
    }

    regenerative::Process finish(markov::Start start) {
        m_process.setStart(std::move(start));
        return std::move(m_process);
    }

private:
    regenerative::Process m_process;
    std::map<const Unit::Task*, int> m_clocks;
};

} // namespace

std::optional<Listing> listStates(const Hierarchy& hierarchy, const Start& start, ListingRequest request,
                                  const Job& job) {
    constexpr std::size_t bytesPerArc = 40; ///< while the chain is built
    constexpr markov::State statesPerReport = 256;
    Listing listing;
    markov::Start masses;
    for (const auto& [code, probability] : start)
        masses.push_back({listing.states.numberOf(code), probability});

    Stepper stepper(hierarchy);
    markov::ChainBuilder chain;
    TimedCollector timed;
    std::size_t arcs = 0;
    markov::State from = 0;
    const Stepper::Visit addStep = [&](const Stepper::Step& step) {
        const markov::State to = listing.states.numberOf(step.target);
        ++arcs;
        if (hierarchy.hasClocks())
            timed.addStep(from, to, step);
        else
            chain.add(from, to, step.rate);
    };
    for (Code code; from < listing.states.size(); ++from) {
        if (listing.states.size() > request.mostStates)
            return std::nullopt;
        if (from % statesPerReport == 0) {
            job.report(Tr::tr("Generating the joint chain: %1 states").arg(listing.states.size()));
            job.requireMemory(listing.states.footprint() + bytesPerArc * arcs, Tr::tr("the joint chain of its parts"));
        }
        listing.states.read(from, code);
        listing.levels.push_back(stepper.levelOf(code));
        const bool goesOn = listing.levels.back().isUp || !request.stopsWhenDown;
        if (hierarchy.hasClocks())
            timed.addState(goesOn ? stepper.runningClock(code) : nullptr);
        if (goesOn)
            stepper.forEachStep(code, addStep);
    }
    if (hierarchy.hasClocks())
        listing.process = timed.finish(std::move(masses));
    else
        listing.process = markov::Process{chain.build(listing.states.size(), job), std::move(masses)};
    return listing;
}

} // namespace nines::crews
