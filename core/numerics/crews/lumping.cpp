#include "core/numerics/crews/lumping.h"

#include <algorithm>

namespace nines::crews {

void Lumping::sortCopies(const Code& code, int node, Code& sorted) {
    sorted.resize(code.size());
    const int* in = code.data();
    int* out = sorted.data();
    write(node, in, out);
    sorted.resize(std::size_t(out - sorted.data()));
}

void Lumping::write(int index, const int*& in, int*& out) {
    const Hierarchy::Node& node = (*m_hierarchy)[index];
    if (node.unit) {
        for (const int* end = in + 1 + node.unit->states[*in].jobs.size(); in != end;)
            *out++ = *in++;
    } else if (node.copies) {
        writeCopies(node.children.front(), in, out);
    } else {
        for (const int child : node.children)
            write(child, in, out);
        if (node.gates)
            *out++ = *in++;
    }
}

void Lumping::writeCopies(int copy, const int*& in, int*& out) {
    // The code of a unit is as it should be. Any other is first written where the result will stand.
    const Unit* unit = (*m_hierarchy)[copy].unit;
    int* const start = out;
    const std::size_t base = m_groups.size();
    for (int groups = *in++; groups > 0; --groups) {
        Group group{*in++, nullptr, nullptr};
        group.begin = unit ? in : out;
        if (unit)
            in += 1 + unit->states[*in].jobs.size();
        else
            write(copy, in, out);
        group.end = unit ? in : out;
        if (group.copies > 0)
            m_groups.push_back(group);
    }
    const std::span<Group> groups = std::span(m_groups).subspan(base);
    if (!unit) {
        m_unsorted.assign(start, out);
        for (Group& group : groups)
            group = {group.copies, m_unsorted.data() + (group.begin - start), m_unsorted.data() + (group.end - start)};
    }
    // No code is the beginning of another, so two are equal if they agree for as long as the first lasts.
    const auto compare = [](const Group& a, const Group& b) {
        const auto [left, right] = std::mismatch(a.begin, a.end, b.begin);
        return left == a.end ? 0 : *left - *right;
    };
    // Nearly all are in order already, which suits sorting by insertion.
    for (std::size_t next = 1; next < groups.size(); ++next) {
        for (std::size_t place = next; place > 0 && compare(groups[place - 1], groups[place]) > 0; --place)
            std::swap(groups[place - 1], groups[place]);
    }

    out = start;
    *out++ = 0;
    int* size = nullptr; // of the last group written
    for (std::size_t next = 0; next < groups.size(); ++next) {
        if (next == 0 || compare(groups[next - 1], groups[next]) != 0) {
            ++*start;
            size = out;
            *out++ = 0;
            for (const int* number = groups[next].begin; number != groups[next].end; ++number)
                *out++ = *number;
        }
        *size += groups[next].copies;
    }
    m_groups.resize(base);
}

} // namespace nines::crews
