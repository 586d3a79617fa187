#include "core/platform/memory.h"

#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <cstdint>
#include <fstream>
#include <new>

namespace nines::platform {
namespace {

std::size_t wholeHugePages(std::size_t bytes) {
    return (bytes + hugePage - 1) / hugePage * hugePage;
}

} // namespace

void* allocatePages(std::size_t bytes) {
    // A huge page must lie on a multiple of its size, so one more is mapped and the ends are given back.
    const std::size_t size = wholeHugePages(bytes);
    void* mapped = mmap(nullptr, size + hugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        throw std::bad_alloc();
    const auto address = reinterpret_cast<std::uintptr_t>(mapped);
    const std::size_t before = wholeHugePages(address) - address;
    char* memory = static_cast<char*>(mapped) + before;
    if (before > 0)
        munmap(mapped, before);
    munmap(memory + size, hugePage - before);
#ifdef MADV_HUGEPAGE
    madvise(memory, size, MADV_HUGEPAGE); // only advice: ordinary pages serve if it is refused
#endif
    return memory;
}

void releasePages(void* memory, std::size_t bytes) {
    munmap(memory, wholeHugePages(bytes));
}

std::size_t physicalMemory() {
    return std::size_t(sysconf(_SC_PHYS_PAGES)) * std::size_t(sysconf(_SC_PAGESIZE));
}

std::size_t residentMemory() {
    std::size_t mappedPages = 0;
    std::size_t residentPages = 0;
    std::ifstream("/proc/self/statm") >> mappedPages >> residentPages;
    return residentPages * std::size_t(sysconf(_SC_PAGESIZE));
}

void returnFreeMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace nines::platform
