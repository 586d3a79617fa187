#pragma once

#include "core/numerics/crews/hierarchy.h"
#include "core/support/job.h"

#include <map>

namespace nines::crews {

/// States with their probabilities.
using Start = std::map<Code, double>;

/// How the plant starts. The jobs that are there at time 0 queue in the order of their parts.
/// Throws `NoExactMethod` if there are too many ways.
Start startOf(const Hierarchy& hierarchy, const Job& job);

} // namespace nines::crews
