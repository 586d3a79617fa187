#pragma once

#include "core/numerics/crews/crew.h"
#include "core/support/distribution.h"

#include <cstdint>
#include <deque>
#include <functional>
#include <list>
#include <optional>
#include <vector>

// Repair crews as the simulator runs them. They only start, stop and slow the clocks of the agenda, so the likelihood
// ratios of importance sampling hold as they are.
namespace nines::simulation {

class CrewQueue;
class Engine;

/// The jobs of one repair or one transition, which share a clock. Work that is done on a job is kept while it waits.
class CrewWork {
public:
    /// Of jobs that come at one instant, those of the lower `place` go first.
    CrewWork(Engine& engine, CrewQueue& queue, int clock, double priority, std::vector<int> place)
        : m_engine(engine), m_queue(queue), m_clock(clock), m_priority(priority), m_place(std::move(place)) {}

    /// New jobs join the queue, or the latest leave it. `driftsSlowly` says that the delay may be staggered.
    void setJobs(int count, const Distribution& delay, bool driftsSlowly = false);
    void dropJobs() { setJobs(0, m_delay, m_driftsSlowly); }
    /// Its clock has rung, so one job is done.
    void finishJob();
    bool hasJobs() const { return !m_jobs.empty(); }

private:
    friend class CrewQueue;

    struct Job {
        CrewWork* work;
        std::int64_t instant; ///< at which it came
        double speed = 0;
        std::optional<double> left; ///< at the time `since`; drawn when it is first served, unless it is exponential
        double since = 0;

        double due() const { return speed > 0 ? since + *left / speed : infinity; }
    };

    void setSpeed(Job& job, double speed);
    void setClock();
    void remove(std::list<Job>::iterator job);

    Engine& m_engine;
    CrewQueue& m_queue;
    int m_clock;
    double m_priority;
    std::vector<int> m_place;
    Distribution m_delay;
    bool m_driftsSlowly = false;
    std::list<Job> m_jobs; ///< the oldest first
};

/// One running crew.
class CrewQueue {
public:
    /// Hears how many jobs there are after each change, and whether one came.
    using Listener = std::function<void(int jobs, bool isArrival)>;

    explicit CrewQueue(crews::Crew crew) : m_crew(std::move(crew)) {}

    const crews::Crew& crew() const { return m_crew; }
    void setListener(Listener listener) { m_listener = std::move(listener); }
    /// Whether its future depends on more than which jobs there are: on their order, or on work that is half done.
    bool hasMemory() const;
    void clear();

private:
    friend class CrewWork;
    using Job = CrewWork::Job;

    void join(Job& job);
    void leave(const Job& job);
    void assignMembers();
    bool goesBefore(const Job& a, const Job& b) const;

    crews::Crew m_crew;
    std::vector<Job*> m_line; ///< in the order of service
    Listener m_listener;
};

/// The crews of one engine. While the actors are made, it knows which crews are above the one in the making.
class Dispatch {
public:
    /// Within `work`, the crews serve all that names them. They hide any further up of the same name.
    void withCrews(const std::vector<crews::Crew>& crews, const std::function<void()>& work);
    /// Within `work`, the actors that are made belong to the element of that number.
    void withinElement(int element, const std::function<void()>& work);
    /// For the element of that number in the present actor. Null if no crew above has that name.
    CrewWork* addWork(Engine& engine, const crews::Duty& duty, int clock, int element);
    /// The first crew of that name that was made, or null.
    CrewQueue* outermost(const QString& name);

    void clear();
    bool hasMemory() const;

private:
    std::deque<CrewQueue> m_queues;
    std::deque<CrewWork> m_works;
    std::vector<CrewQueue*> m_inScope; ///< the nearest last
    std::vector<int> m_place;
};

} // namespace nines::simulation
