#include "core/numerics/crews/survey.h"

#include <algorithm>
#include <tuple>

namespace nines::crews {

void Survey::reset() {
    m_cursor = 0;
    m_items.clear();
    m_jobs.clear();
    m_queues.clear();
    m_queueOf.resize(m_hierarchy->serviceCount());
    std::ranges::fill(m_queueOf, none);
}

template <bool ListsItems>
void Survey::readPart(const Code& code, int node, int parent, int place, double copies) {
    const Hierarchy::Node& part = (*m_hierarchy)[node];
    const int item = int(m_items.size());
    if constexpr (ListsItems)
        m_items.push_back({node, parent, place, m_cursor, 0, copies, int(m_jobs.size())});
    if (part.unit) {
        for (const int task : part.unit->states[code[m_cursor++]].jobs) {
            const Hierarchy::Binding& binding = part.bindings[task];
            const int queue = binding.service == none ? none : m_queueOf[binding.service];
            const double alike = queue == none ? copies : copies / m_queues[queue].copies;
            m_jobs.push_back({m_cursor++, item, queue, binding, alike});
            if (queue != none)
                m_queues[queue].jobs += alike;
        }
    } else if (part.copies) {
        for (int groups = code[m_cursor++]; groups > 0; --groups) {
            const int size = code[m_cursor++];
            readPart<ListsItems>(code, part.children.front(), item, 0, copies * size);
        }
    } else {
        for (const int service : part.services) {
            m_queueOf[service] = int(m_queues.size());
            m_queues.push_back({service, copies});
        }
        for (int index = 0; const int child : part.children)
            readPart<ListsItems>(code, child, item, index++, copies);
        m_cursor += part.gates ? 1 : 0;
    }
    if constexpr (ListsItems)
        m_items[item].end = m_cursor;
}

void Survey::read(const Code& code, int node) {
    reset();
    readPart<true>(code, node, none, 0, 1);
}

void Survey::readJobs(const Code& code) {
    reset();
    readPart<false>(code, Hierarchy::root, none, 0, 1);
}

template <class Visit>
void Survey::forEachInTurn(const Code& code, Visit visit) {
    m_order.clear();
    for (int index = 0; index < std::ssize(m_jobs); ++index) {
        if (m_jobs[index].queue != none && m_hierarchy->takesTicket(m_jobs[index].binding))
            m_order.push_back(index);
    }
    std::ranges::sort(m_order, {}, [&](int index) {
        const Job& job = m_jobs[index];
        return std::tuple(job.queue, -job.binding.priority, code[job.position]);
    });
    int queue = none;
    double ahead = 0;
    for (const int index : m_order) {
        ahead = m_jobs[index].queue == queue ? ahead : 0;
        queue = m_jobs[index].queue;
        visit(index, ahead);
        ahead += m_jobs[index].copies;
    }
}

void Survey::findSpeeds(const Code& code, std::vector<double>& speeds) {
    const auto members = [&](const Job& job) { return double(m_hierarchy->service(job.binding.service).crew.size); };
    speeds.clear();
    for (const Job& job : m_jobs)
        speeds.push_back(job.queue == none ? 1 : std::min(1.0, members(job) / m_queues[job.queue].jobs));
    forEachInTurn(code, [&](int index, double ahead) { speeds[index] = ahead < members(m_jobs[index]) ? 1 : 0; });
}

void Survey::closeRanks(Code& code) {
    double priority = 0;
    int ticket = 0;
    forEachInTurn(code, [&](int index, double ahead) {
        const Job& job = m_jobs[index];
        if (ahead == 0 || job.binding.priority != priority)
            ticket = 0;
        priority = job.binding.priority;
        const bool isSafe =
            m_hierarchy->isForemost(job.binding) && ahead < m_hierarchy->service(job.binding.service).crew.size;
        code[job.position] = isSafe ? 0 : ++ticket;
    });
}

} // namespace nines::crews
