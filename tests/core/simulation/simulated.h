#pragma once

#include "core/analysis/analysis.h"

namespace nines::test {

/// Runs an analysis, with settings given by their keys.
Outcome analyse(const Project& project, const QString& kind, const Bindings& settings, const Job& job = Job(),
                const std::function<void(const Outcome&)>& publish = {});

Estimate simulated(const Project& project, const QString& measure, const Bindings& settings = {});
double resultOf(const Outcome& outcome, const QString& name);

} // namespace nines::test
