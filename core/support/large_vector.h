#pragma once

#include "core/platform/memory.h"
#include "core/support/memory_limit.h"

#include <memory>
#include <new>
#include <vector>

namespace nines {

/// Puts arrays of megabytes on huge pages, and returns them to the system when they are freed. With millions of states
/// or nodes, page faults and misses in the address cache would otherwise cost as much as the arithmetic.
template <class T>
struct LargeAllocator {
    using value_type = T;

    LargeAllocator() = default;
    template <class Other>
    LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    static bool isLarge(std::size_t count) { return count * sizeof(T) >= platform::hugePage / 2; }

    T* allocate(std::size_t count) {
        return isLarge(count) ? static_cast<T*>(allocateLarge(count * sizeof(T))) : std::allocator<T>().allocate(count);
    }

    void deallocate(T* memory, std::size_t count) {
        if (isLarge(count))
            releaseLarge(memory, count * sizeof(T));
        else
            std::allocator<T>().deallocate(memory, count);
    }

    bool operator==(const LargeAllocator&) const = default;
};

/// Leaves the new elements of a growing array unset, so that the threads that fill it are the first to touch it.
template <class T>
struct UnsetAllocator : LargeAllocator<T> {
    using LargeAllocator<T>::LargeAllocator;

    template <class Element>
    void construct(Element* element) {
        ::new (static_cast<void*>(element)) Element;
    }
};

template <class T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

} // namespace nines
