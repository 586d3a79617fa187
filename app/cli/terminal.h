#pragma once

#include "core/support/job.h"

namespace nines::cli {

/// To standard output. Throws if it cannot be written.
void print(const QString& text);
/// A line on standard error, after the program's name.
void printMessage(const QString& text);

/// A job that shows its progress if standard error is a terminal, and that the first Ctrl+C cancels.
Job terminalJob(std::size_t memoryLimit);

} // namespace nines::cli
