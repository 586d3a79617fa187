#include "core/numerics/simulation/dispatch.h"

#include "core/numerics/simulation/engine.h"

#include <algorithm>

namespace nines::simulation {

void CrewWork::setJobs(int count, const Distribution& delay, bool driftsSlowly) {
    m_delay = delay;
    m_driftsSlowly = driftsSlowly;
    while (std::ssize(m_jobs) > count)
        remove(std::prev(m_jobs.end()));
    while (std::ssize(m_jobs) < count)
        m_queue.join(m_jobs.emplace_back(Job{this, m_engine.instant()}));
    setClock();
}

void CrewWork::finishJob() {
    auto done = m_jobs.begin();
    if (!m_delay.isExponential()) {
        done = std::ranges::min_element(m_jobs, {}, &Job::due);
    } else if (m_jobs.size() > 1) {
        // Those in service come first, and all go at one speed.
        const auto served = std::ranges::count_if(m_jobs, [](const Job& job) { return job.speed > 0; });
        std::advance(done, m_engine.random().below(int(served)));
    }
    remove(done);
    setClock();
}

void CrewWork::remove(std::list<Job>::iterator job) {
    std::list<Job> gone;
    gone.splice(gone.begin(), m_jobs, job);
    m_queue.leave(gone.front());
}

void CrewWork::setSpeed(Job& job, double speed) {
    const double now = m_engine.now();
    if (job.left)
        job.left = std::max(0.0, *job.left - job.speed * (now - job.since));
    else if (!m_delay.isExponential())
        job.left = m_engine.random().draw(m_delay) + (m_driftsSlowly ? m_engine.stagger() : 0);
    job.since = now;
    job.speed = speed;
}

void CrewWork::setClock() {
    double speed = 0;
    double due = infinity;
    for (const Job& job : m_jobs) {
        speed += job.speed;
        due = job.left ? std::min(due, job.due()) : due;
    }
    if (m_delay.isExponential())
        m_engine.agenda().setRate(m_clock, speed * m_delay.parameter(0));
    else
        m_engine.agenda().setTime(m_clock, due);
}

bool CrewQueue::goesBefore(const Job& a, const Job& b) const {
    if (m_crew.order == crews::Order::Priority && a.work->m_priority != b.work->m_priority)
        return a.work->m_priority > b.work->m_priority;
    return a.instant != b.instant ? a.instant < b.instant : a.work->m_place < b.work->m_place;
}

void CrewQueue::join(Job& job) {
    const auto behind = std::ranges::upper_bound(m_line, &job, [this](Job* a, Job* b) { return goesBefore(*a, *b); });
    m_line.insert(behind, &job);
    assignMembers();
    if (m_listener)
        m_listener(int(m_line.size()), true);
}

void CrewQueue::leave(const Job& job) {
    std::erase(m_line, &job);
    assignMembers();
    if (m_listener)
        m_listener(int(m_line.size()), false);
}

void CrewQueue::assignMembers() {
    const bool isShared = m_crew.order == crews::Order::Shared;
    const double share = m_line.empty() ? 1 : std::min(1.0, m_crew.size / double(m_line.size()));
    // One job comes or goes at a time, so only the edge of those in service can move.
    const auto reach = isShared ? m_line.size() : std::min(m_line.size(), std::size_t(m_crew.size) + 1);
    CrewWork* changed = nullptr;
    for (std::size_t ahead = 0; ahead < reach; ++ahead) {
        Job& job = *m_line[ahead];
        const double speed = isShared ? share : double(ahead < std::size_t(m_crew.size));
        if (speed == job.speed)
            continue;
        if (changed && changed != job.work)
            changed->setClock();
        changed = job.work;
        changed->setSpeed(job, speed);
    }
    if (changed)
        changed->setClock();
}

bool CrewQueue::hasMemory() const {
    return std::ranges::any_of(m_line, [this](const Job* job) {
        return job->left || (m_crew.order != crews::Order::Shared && job->work != m_line.front()->work);
    });
}

void CrewQueue::clear() {
    std::vector<CrewWork*> works;
    for (const Job* job : m_line)
        works.push_back(job->work);
    m_line.clear();
    for (CrewWork* work : works)
        work->m_jobs.clear();
}

void Dispatch::withCrews(const std::vector<crews::Crew>& crews, const std::function<void()>& work) {
    for (const crews::Crew& crew : crews)
        m_inScope.push_back(&m_queues.emplace_back(crew));
    work();
    m_inScope.resize(m_inScope.size() - crews.size());
}

void Dispatch::withinElement(int element, const std::function<void()>& work) {
    m_place.push_back(element);
    work();
    m_place.pop_back();
}

CrewWork* Dispatch::addWork(Engine& engine, const crews::Duty& duty, int clock, int element) {
    const auto nearest = std::find_if(m_inScope.rbegin(), m_inScope.rend(),
                                      [&](const CrewQueue* queue) { return queue->crew().name == duty.crew; });
    if (nearest == m_inScope.rend())
        return nullptr;
    std::vector<int> place = m_place;
    place.push_back(element);
    return &m_works.emplace_back(engine, **nearest, clock, duty.priority, std::move(place));
}

CrewQueue* Dispatch::outermost(const QString& name) {
    const auto found =
        std::ranges::find_if(m_queues, [&](const CrewQueue& queue) { return queue.crew().name == name; });
    return found == m_queues.end() ? nullptr : &*found;
}

void Dispatch::clear() {
    std::ranges::for_each(m_queues, &CrewQueue::clear);
}

bool Dispatch::hasMemory() const {
    return std::ranges::any_of(m_queues, &CrewQueue::hasMemory);
}

} // namespace nines::simulation
