#include "core/numerics/markov/array.h"

#include <sys/mman.h>

#include <new>

namespace nines::markov {
namespace {

std::size_t wholeHugePages(std::size_t bytes) {
    constexpr std::size_t hugePage = std::size_t(2) << 20;
    return (bytes + hugePage - 1) / hugePage * hugePage;
}

} // namespace

void* allocateLarge(std::size_t bytes) {
    void* memory = mmap(nullptr, wholeHugePages(bytes), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        throw std::bad_alloc();
    madvise(memory, wholeHugePages(bytes), MADV_HUGEPAGE); // only advice: ordinary pages serve if it is refused
    return memory;
}

void releaseLarge(void* memory, std::size_t bytes) {
    munmap(memory, wholeHugePages(bytes));
}

} // namespace nines::markov
