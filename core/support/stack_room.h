#pragma once

#include <functional>
#include <optional>

namespace nines {

/// Whether this thread's stack, measured from the outermost call of this, is still far from its end.
bool hasStackRoom();
/// Runs `work` on a thread with a large stack while this one waits. Exceptions pass through.
void runOnFreshStack(const std::function<void()>& work);

/// For a recursion whose depth the input decides: runs `work`, on a fresh stack if this one is getting full.
template <class Work>
auto withStackRoom(Work&& work) {
    if (hasStackRoom())
        return work();
    std::optional<decltype(work())> result;
    runOnFreshStack([&] { result.emplace(work()); });
    return std::move(*result);
}

} // namespace nines
