#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace nines::markov {

void* allocateLarge(std::size_t bytes);
void releaseLarge(void* memory, std::size_t bytes);

/// Puts arrays of megabytes on huge pages, and returns them to the system when they are freed. With millions of
/// states, page faults and misses in the address cache would otherwise cost as much as the arithmetic.
template <class T>
struct LargeAllocator {
    using value_type = T;
    static constexpr std::size_t threshold = std::size_t(1) << 20;

    LargeAllocator() = default;
    template <class Other>
    LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    T* allocate(std::size_t count) {
        const std::size_t bytes = count * sizeof(T);
        return bytes < threshold ? std::allocator<T>().allocate(count) : static_cast<T*>(allocateLarge(bytes));
    }

    void deallocate(T* memory, std::size_t count) {
        if (count * sizeof(T) < threshold)
            std::allocator<T>().deallocate(memory, count);
        else
            releaseLarge(memory, count * sizeof(T));
    }

    /// Growing an array leaves the new elements unset, so that the threads that fill it are the first to touch it.
    template <class Element>
    void construct(Element* element) {
        ::new (static_cast<void*>(element)) Element;
    }

    bool operator==(const LargeAllocator&) const = default;
};

/// Unlike a plain vector, it starts with zeros only if it is told to: `Array<int>(size, 0)`.
template <class T>
using Array = std::vector<T, LargeAllocator<T>>;

/// One number for each state.
using Vector = Array<double>;

} // namespace nines::markov
