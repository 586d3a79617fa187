#pragma once

#include "core/numerics/crews/survey.h"

namespace nines::crews {

/// Brings codes into the one form that all equivalent ones share. It serves one thread.
class Lumping {
public:
    explicit Lumping(const Hierarchy& hierarchy) : m_hierarchy(&hierarchy), m_survey(hierarchy) {}

    /// Renumbers the tickets of a whole plant's code, keeping their order.
    void closeRanks(Code& code) {
        m_survey.readJobs(code);
        m_survey.closeRanks(code);
    }
    /// Sorts the groups of copies at every depth, joins the equal ones, and drops the empty.
    void sortCopies(const Code& code, int node, Code& sorted);

private:
    /// The code of one copy, and how many have it.
    struct Group {
        int copies;
        const int* begin;
        const int* end;
    };

    /// Both pointers move on. No more is written than is read.
    void write(int index, const int*& in, int*& out);
    void writeCopies(int copy, const int*& in, int*& out);

    const Hierarchy* m_hierarchy;
    Survey m_survey;
    std::vector<Group> m_groups; ///< of all the copies that are being written
    Code m_unsorted;
};

} // namespace nines::crews
