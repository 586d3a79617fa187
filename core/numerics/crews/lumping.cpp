#include "core/numerics/crews/lumping.h"

#include <algorithm>

namespace nines::crews {

void Lumping::sortCopies(const Code& code, int node, Code& sorted) {
    const int* cursor = code.data();
    sorted.clear();
    write(node, cursor, sorted);
}

void Lumping::write(int index, const int*& cursor, Code& out) {
    const Hierarchy::Node& node = (*m_hierarchy)[index];
    if (node.unit) {
        for (const int* end = cursor + 1 + node.unit->states[*cursor].jobs.size(); cursor != end; ++cursor)
            out.push_back(*cursor);
    } else if (node.copies) {
        writeCopies(node.children.front(), cursor, out);
    } else {
        for (const int child : node.children)
            write(child, cursor, out);
        if (node.gates)
            out.push_back(*cursor++);
    }
}

void Lumping::writeCopies(int copy, const int*& cursor, Code& out) {
    const int start = int(out.size());
    const std::size_t base = m_groups.size();
    for (int groups = *cursor++; groups > 0; --groups) {
        const int copies = *cursor++;
        const int begin = int(out.size());
        write(copy, cursor, out);
        if (copies > 0)
            m_groups.push_back({copies, begin - start, int(out.size()) - start});
    }
    m_unsorted.assign(out.begin() + start, out.end());
    const auto codeOf = [&](const Group& group) {
        return std::span(m_unsorted).subspan(group.begin, group.end - group.begin);
    };
    const std::span<Group> groups = std::span(m_groups).subspan(base);
    std::ranges::sort(groups, std::ranges::lexicographical_compare, codeOf);

    out.resize(start);
    out.push_back(0);
    std::size_t size = 0; // where that of the last group stands
    for (std::size_t next = 0; next < groups.size(); ++next) {
        if (next == 0 || !std::ranges::equal(codeOf(groups[next - 1]), codeOf(groups[next]))) {
            ++out[start];
            size = out.size();
            out.push_back(0);
            for (const int number : codeOf(groups[next]))
                out.push_back(number);
        }
        out[size] += groups[next].copies;
    }
    m_groups.resize(base);
}

} // namespace nines::crews
