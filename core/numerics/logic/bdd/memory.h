#pragma once

#include <array>
#include <cstdlib>
#include <memory>
#include <memory_resource>
#include <vector>

// Decision diagrams read their memory at random, so page faults and misses of the TLB are much of what they cost.
namespace nines::logic {

/// Memory for `std::free`, on huge pages if it is large.
void* allocateLarge(std::size_t bytes);

template <class T>
struct LargeAllocator {
    using value_type = T;

    LargeAllocator() = default;
    template <class Other>
    explicit LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocateLarge(count * sizeof(T))); }
    void deallocate(T* memory, std::size_t /*count*/) { std::free(memory); }
    bool operator==(const LargeAllocator&) const = default;
};

template <class T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

/// Serves the many middling tables of one diagram from a few large blocks, and reuses what they outgrow.
class Arena final : public std::pmr::memory_resource {
public:
    std::size_t bytes() const { return m_bytes; }

private:
    struct Free {
        void operator()(char* memory) const { std::free(memory); }
    };

    void* do_allocate(std::size_t bytes, std::size_t alignment) override;
    void do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) override;
    bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

    std::vector<std::unique_ptr<char, Free>> m_blocks;
    std::array<void*, 64> m_spare{}; ///< for each size, a list that runs through the spare pieces themselves
    char* m_next = nullptr;
    std::size_t m_left = 0;
    std::size_t m_bytes = 0;
};

} // namespace nines::logic
