#pragma once

#include <functional>

namespace nines::test {

/// Runs the event loop until the condition holds. The limit only ends a hang: no test depends on speed.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition);

} // namespace nines::test
