#include "core/numerics/crews/survey.h"

#include <algorithm>
#include <tuple>

namespace nines::crews {

void Survey::read(const Code& code, int node) {
    m_cursor = 0;
    m_items.clear();
    m_jobs.clear();
    m_queues.clear();
    m_queueOf.assign(m_hierarchy->serviceCount(), none);
    readPart(code, {.node = node, .parent = none, .copies = 1});
}

void Survey::readPart(const Code& code, Item item) {
    const Hierarchy::Node& node = (*m_hierarchy)[item.node];
    const int index = int(m_items.size());
    item.begin = m_cursor;
    item.firstJob = int(m_jobs.size());
    m_items.push_back(item);
    if (node.unit) {
        for (const int task : node.unit->states[code[m_cursor++]].jobs) {
            const Hierarchy::Binding& binding = node.bindings[task];
            const int queue = binding.service == none ? none : m_queueOf[binding.service];
            const double copies = queue == none ? item.copies : item.copies / m_queues[queue].copies;
            m_jobs.push_back({m_cursor++, index, queue, binding, copies});
            if (queue != none)
                m_queues[queue].jobs += copies;
        }
    } else if (node.copies) {
        for (int groups = code[m_cursor++]; groups > 0; --groups)
            readPart(code, {.node = node.children.front(), .parent = index, .copies = item.copies * code[m_cursor++]});
    } else {
        for (const int service : node.services) {
            m_queueOf[service] = int(m_queues.size());
            m_queues.push_back({service, item.copies});
        }
        for (int place = 0; const int child : node.children)
            readPart(code, {.node = child, .parent = index, .place = place++, .copies = item.copies});
        m_cursor += node.gates ? 1 : 0;
    }
    m_items[index].end = m_cursor;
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
