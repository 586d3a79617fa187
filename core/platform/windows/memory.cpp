#include "core/platform/memory.h"

#include <windows.h>
// It needs the types of the header above.
#include <psapi.h>

#include <new>

namespace nines::platform {

void* allocatePages(std::size_t bytes) {
    // Huge pages need a privilege that users do not have.
    void* memory = VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
    if (!memory)
        throw std::bad_alloc();
    return memory;
}

void releasePages(void* memory, std::size_t /*bytes*/) {
    VirtualFree(memory, 0, MEM_RELEASE);
}

std::size_t physicalMemory() {
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
}

std::size_t residentMemory() {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof(counters));
    return counters.WorkingSetSize;
}

void returnFreeMemory() {
    HeapCompact(GetProcessHeap(), 0);
}

} // namespace nines::platform
