#include "core/support/memory_limit.h"

#include "core/platform/memory.h"
#include "core/support/job.h"
#include "core/support/tr.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <limits>
#include <new>

namespace nines {
namespace {

constexpr std::size_t noCeiling = std::numeric_limits<std::size_t>::max();

std::atomic<std::size_t> statedLimit = 0;
std::atomic<std::size_t> memoryCeiling = noCeiling;
std::atomic<std::size_t> programBytes = 0; ///< what the process held beside large arrays when the limit was set
std::atomic<std::size_t> largeBytes = 0;
std::atomic<std::chrono::steady_clock::time_point> nextLook;

/// A large array becomes resident only as it is filled, so those that exist count in full.
std::size_t committedBytes() {
    return std::max(platform::residentMemory(), programBytes + largeBytes);
}

bool hasRoomFor(std::size_t bytes) {
    if (memoryCeiling == noCeiling || committedBytes() + bytes <= memoryCeiling)
        return true;
    platform::returnFreeMemory();
    return committedBytes() + bytes <= memoryCeiling;
}

} // namespace

void limitProcessMemory(std::size_t bytes) {
    const std::size_t resident = platform::residentMemory();
    statedLimit = bytes;
    programBytes = resident - std::min<std::size_t>(resident, largeBytes);
    constexpr std::size_t leastRoom = 16 << 20; // for the code and the stacks that any work brings in
    memoryCeiling = bytes == 0 ? noCeiling : std::max(bytes, programBytes + std::max(bytes / 10 * 9, leastRoom));
}

std::size_t processMemoryLeft() {
    const std::size_t ceiling = memoryCeiling;
    return ceiling == noCeiling ? noCeiling : ceiling - std::min(ceiling, committedBytes());
}

void watchProcessMemory() {
    if (memoryCeiling == noCeiling)
        return;
    const auto now = std::chrono::steady_clock::now();
    if (now < nextLook.load())
        return;
    nextLook = now + std::chrono::milliseconds(10);
    if (!hasRoomFor(0))
        throw OutOfMemory(statedLimit, Tr::tr("this model"));
}

void* allocateLarge(std::size_t bytes) {
    if (!hasRoomFor(bytes))
        throw OutOfMemory(statedLimit, Tr::tr("this model"));
    try {
        void* memory = platform::allocatePages(bytes);
        largeBytes += bytes;
        return memory;
    } catch (const std::bad_alloc&) {
        throw OutOfMemory();
    }
}

void releaseLarge(void* memory, std::size_t bytes) {
    platform::releasePages(memory, bytes);
    largeBytes -= bytes;
}

} // namespace nines
