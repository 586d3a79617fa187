#pragma once

#include "core/support/large_vector.h"

#include <array>
#include <memory_resource>
#include <vector>

// Decision diagrams read their memory at random, so page faults and misses of the TLB are much of what they cost.
namespace nines::logic {

/// Serves the many middling tables of one diagram from a few large blocks, and reuses what they outgrow.
class Arena final : public std::pmr::memory_resource {
public:
    std::size_t bytes() const { return m_bytes; }

private:
    void* do_allocate(std::size_t bytes, std::size_t alignment) override;
    void do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) override;
    bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

    std::vector<std::vector<char, UnsetAllocator<char>>> m_blocks;
    std::array<void*, 64> m_spare{}; ///< for each size, a list that runs through the spare pieces themselves
    char* m_next = nullptr;
    std::size_t m_left = 0;
    std::size_t m_bytes = 0;
};

} // namespace nines::logic
