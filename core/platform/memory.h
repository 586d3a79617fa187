#pragma once

#include <cstddef>

namespace nines::platform {

inline constexpr std::size_t hugePage = std::size_t(2) << 20;

/// Zeroed memory straight from the operating system, on huge pages where it has them. Throws `std::bad_alloc`.
void* allocatePages(std::size_t bytes);
/// `bytes` is what was asked for.
void releasePages(void* memory, std::size_t bytes);

/// The machine's memory, in bytes.
std::size_t physicalMemory();
/// How much of it this process holds now; 0 where the system does not tell.
std::size_t residentMemory();
/// Gives back what the heap keeps of freed blocks.
void returnFreeMemory();

} // namespace nines::platform
