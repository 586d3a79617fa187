#include "core/numerics/logic/bdd/memory.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace nines::logic {
namespace {

using platform::hugePage;

constexpr std::size_t leastOnHugePages = hugePage / 8;

/// Pieces come in sizes of this times a power of two, which tables of three 32-bit numbers fill exactly.
constexpr std::size_t smallestPiece = 48;
constexpr std::size_t largestPiece = 3 * hugePage;

int sizeClassOf(std::size_t bytes) {
    return int(std::bit_width((std::max(bytes, smallestPiece) - 1) / smallestPiece));
}

} // namespace

void* Arena::do_allocate(std::size_t bytes, std::size_t /*alignment*/) {
    if (bytes > largestPiece) {
        m_bytes += bytes;
        return platform::allocatePages(bytes);
    }
    if (void*& spare = m_spare[sizeClassOf(bytes)]; spare)
        return std::exchange(spare, *static_cast<void**>(spare));
    const std::size_t size = smallestPiece << sizeClassOf(bytes);
    if (size > m_left) {
        constexpr std::size_t firstBlock = 1024;
        m_left = std::bit_ceil(std::max(size, std::clamp(m_bytes, firstBlock, 16 * hugePage)));
        m_left = m_left < leastOnHugePages ? m_left : std::max(m_left, hugePage);
        m_next = m_blocks.emplace_back(m_left).data();
        m_bytes += m_left;
    }
    m_left -= size;
    return std::exchange(m_next, m_next + size);
}

void Arena::do_deallocate(void* memory, std::size_t bytes, std::size_t /*alignment*/) {
    if (bytes > largestPiece) {
        m_bytes -= bytes;
        platform::releasePages(memory, bytes);
    } else {
        *static_cast<void**>(memory) = std::exchange(m_spare[sizeClassOf(bytes)], memory);
    }
}

} // namespace nines::logic
