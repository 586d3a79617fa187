#include "core/support/stack_room.h"

#include <QThread>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <memory>
#include <new>

namespace nines {
namespace {

constexpr std::uintptr_t freshStackSize = 64 << 20;
constexpr std::uintptr_t stackReserve = 8 << 20;

thread_local std::uintptr_t outermostFrame = 0;
thread_local std::uintptr_t stackAllowance = 512 << 10; // on a thread whose size is not known

} // namespace

bool hasStackRoom() {
    const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    outermostFrame = std::max(outermostFrame, frame);
    return outermostFrame - frame < stackAllowance;
}

void runOnFreshStack(const std::function<void()>& work) {
    std::exception_ptr fault = std::make_exception_ptr(std::bad_alloc()); // if the thread cannot start
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        stackAllowance = freshStackSize - stackReserve;
        try {
            work();
            fault = nullptr;
        } catch (...) {
            fault = std::current_exception();
        }
    }));
    thread->setStackSize(freshStackSize);
    thread->start();
    thread->wait();
    if (fault)
        std::rethrow_exception(fault);
}

} // namespace nines
