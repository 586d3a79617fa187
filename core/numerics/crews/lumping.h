#pragma once

#include "core/numerics/crews/survey.h"

namespace nines::crews {

/// Brings codes into the one form that all equivalent ones share. It serves one thread.
class Lumping {
public:
    explicit Lumping(const Hierarchy& hierarchy) : m_hierarchy(&hierarchy), m_survey(hierarchy) {}

    /// Renumbers the tickets of a whole plant's code, keeping their order.
    void closeRanks(Code& code) {
        m_survey.read(code);
        m_survey.closeRanks(code);
    }
    /// Sorts the groups of copies at every depth, joins the equal ones, and drops the empty.
    void sortCopies(const Code& code, int node, Code& sorted);

private:
    /// Where the code of one copy stands in the output.
    struct Group {
        int copies;
        int begin;
        int end;
    };

    void write(int node, const int*& cursor, Code& out);
    void writeCopies(int copy, const int*& cursor, Code& out);

    const Hierarchy* m_hierarchy;
    Survey m_survey;
    std::vector<Group> m_groups; ///< of all the copies that are being written
    Code m_unsorted;
};

} // namespace nines::crews
