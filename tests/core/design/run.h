#pragma once

#include "core/analysis/analysis.h"

namespace nines::test {

/// Runs an analysis with options given by their keys. Repeat a key for a list; write bindings as "name=value".
Outcome run(const Project& project, const QString& kind, const Bindings& options = {});

double result(const Outcome& outcome, const QString& name);
double number(const Table& table, std::size_t row, std::size_t column);

} // namespace nines::test
