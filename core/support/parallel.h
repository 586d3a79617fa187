#pragma once

#include <cstddef>
#include <functional>

namespace nines {

/// How many threads a computation may use, its caller included. The default is one per core.
int threadCount();
void setThreadCount(int count);

/// Calls `task(index, worker)` for each index below `count`, on the caller and on idle threads of Qt's pool.
/// `worker` is below `threadCount()` and no two calls in progress share it. Indices start in rising order, but may
/// all run on the caller, so a task must never wait for a later one. Nesting is safe. The first exception is rethrown.
void parallelFor(std::size_t count, const std::function<void(std::size_t index, int worker)>& task);

} // namespace nines
