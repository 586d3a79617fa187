#pragma once

#include "core/numerics/crews/hierarchy.h"

namespace nines::crews {

/// A code taken apart: where each part stands in it, and who waits for whom.
class Survey {
public:
    static constexpr int none = Hierarchy::none;

    /// One part, which under copies stands for a whole group of them.
    struct Item {
        int node;
        int parent; ///< an item, or `none`
        int place;  ///< among the parts of its parent
        int begin;
        int end;
        double copies; ///< that it stands for, through all the groups above it
        int firstJob;
    };
    struct Job {
        int position; ///< of its ticket
        int item;
        int queue; ///< or `none`
        Hierarchy::Binding binding;
        double copies; ///< that it stands for in one queue
    };

    explicit Survey(const Hierarchy& hierarchy) : m_hierarchy(&hierarchy) {}

    /// The crews above `node` have no queues in its code.
    void read(const Code& code, int node = Hierarchy::root);
    /// The same, without the items.
    void readJobs(const Code& code);
    const std::vector<Item>& items() const { return m_items; }
    const std::vector<Job>& jobs() const { return m_jobs; }

    /// The share of its full speed at which each job goes.
    void findSpeeds(const Code& code, std::vector<double>& speeds);
    /// Gives each job of the code the lowest ticket that keeps the order of its queue.
    void closeRanks(Code& code);

private:
    struct Queue {
        int service;
        double copies;
        double jobs = 0;
    };

    void reset();
    template <bool ListsItems>
    void readPart(const Code& code, int node, int parent, int place, double copies);
    /// Calls `visit(job, ahead)` for those that take tickets, queue by queue and in the order of service.
    template <class Visit>
    void forEachInTurn(const Code& code, Visit visit);

    const Hierarchy* m_hierarchy;
    int m_cursor = 0;
    std::vector<Item> m_items;
    std::vector<Job> m_jobs;
    std::vector<Queue> m_queues;
    std::vector<int> m_queueOf; ///< for each service, that of the copy being read
    std::vector<int> m_order;
};

} // namespace nines::crews
