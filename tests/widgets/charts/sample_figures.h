#pragma once

#include "core/presentation/figure.h"

#include <map>

namespace nines::test {

/// An availability near six nines against a failure rate, with its target, nominal point and critical point.
Figure sensitivityFigure();

/// One figure of every kind, by name.
std::map<QString, Figure> sampleFigures();

} // namespace nines::test
