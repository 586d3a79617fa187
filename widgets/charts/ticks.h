#pragma once

#include "core/presentation/figure.h"

namespace nines {

/// At most about `most` round values that cover the range, with labels that all differ and share one form.
std::vector<Axis::Tick> roundTicks(const Axis& axis, double minimum, double maximum, int most);

/// The values 1 to 9 times each power of ten in the range, or none where they would crowd.
std::vector<double> minorLogTicks(double minimum, double maximum, double pixels);

} // namespace nines
