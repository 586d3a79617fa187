#pragma once

#include "core/numerics/dynamic/wiring.h"

#include <cstdint>
#include <span>
#include <vector>

namespace nines::logic {

/// The parts of a structure that can trade places without changing its behaviour. Each trade is checked edge by edge,
/// so one that is missed costs states and never accuracy.
class Symmetry {
public:
    /// No part trades places.
    Symmetry() = default;
    /// Components behave alike if their entries of `kinds` are equal.
    Symmetry(const Wiring& wiring, std::span<const int> kinds);

    bool isTrivial() const { return m_families.empty(); }
    /// Rearranges one value a vertex, so that most states that differ only by trades become equal.
    void normalise(std::vector<std::uint32_t>& values);
    /// The sets of single events that can trade places.
    std::vector<std::vector<int>> twins() const;

private:
    /// Blocks of vertices, all of one length and aligned: any two of them can trade places.
    struct Family {
        std::size_t length = 0;
        std::vector<int> vertices;
        std::vector<std::uint64_t> colours; ///< of the vertices of any one block
        bool keepsOtherBlocks = false;      ///< its trades move no vertex into or out of a block of another family
    };
    class Search;

    struct Sorting {
        bool hasMoved = false;
        bool hasTie = false; ///< two unequal blocks had the same signature
    };

    void findCrossings(int vertexCount);
    Sorting sortBlocks(const Family& family, std::vector<std::uint32_t>& values);

    std::vector<Family> m_families; ///< the shortest blocks first
    std::vector<std::pair<std::uint64_t, std::size_t>> m_order;
    std::vector<std::uint32_t> m_copy;
};

} // namespace nines::logic
