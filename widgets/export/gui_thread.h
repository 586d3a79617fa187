#pragma once

#include "core/support/job.h"

#include <functional>

namespace nines {

/// Has the GUI thread run one short step of a background job, such as painting a chart, and waits for it.
/// Throws what the step throws, or `Cancelled`, in which case the step never runs.
void onGuiThread(const Job& job, const std::function<void()>& step);

/// Call it before starting work that sets text off the GUI thread. The application then waits for such work to stop
/// before it takes its fonts down.
void keepFontsForWorkers();

} // namespace nines
