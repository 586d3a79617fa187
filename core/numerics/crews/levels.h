#pragma once

#include "core/numerics/crews/hierarchy.h"

#include <unordered_map>

namespace nines::crews {

/// Reads the levels of codes for one thread, and remembers what it has combined.
class LevelReader {
public:
    explicit LevelReader(const Hierarchy& hierarchy) : m_hierarchy(&hierarchy), m_known(hierarchy.size()) {}

    /// Of the part whose code begins at `position`.
    Level levelOf(const Code& code, int node = Hierarchy::root, int position = 0) {
        const int* cursor = code.data() + position;
        return read(node, cursor);
    }

private:
    struct Hash {
        std::size_t operator()(const std::vector<Count>& counts) const;
    };

    Level read(int index, const int*& cursor);
    Level combine(int index);

    const Hierarchy* m_hierarchy;
    std::vector<Count> m_stack; ///< the parts read so far, of all the nodes that are being read
    std::vector<Count> m_parts;
    std::vector<std::unordered_map<std::vector<Count>, Level, Hash>> m_known; ///< for each node
};

} // namespace nines::crews
