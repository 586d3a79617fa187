#pragma once

#include <cstddef>

/// Solvers compare what they are about to need with their job's limit, but none knows what the others hold. This is the
/// limit for all of them together, measured on the process.
namespace nines {

/// From now on, large arrays and checkpoints throw `OutOfMemory` rather than let the process pass so many bytes.
/// If it holds more than a tenth of them already, the other nine tenths are still free. 0 lifts the limit.
void limitProcessMemory(std::size_t bytes);
/// What is left under that limit.
std::size_t processMemoryLeft();
/// Throws `OutOfMemory` if the process has passed it. It looks a hundred times a second at most.
void watchProcessMemory();

/// `platform::allocatePages` within the limit.
void* allocateLarge(std::size_t bytes);
void releaseLarge(void* memory, std::size_t bytes);

} // namespace nines
