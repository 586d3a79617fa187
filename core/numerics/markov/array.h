#pragma once

#include "core/support/large_vector.h"

namespace nines::markov {

/// Unlike a plain vector, it starts with zeros only if it is told to: `Array<int>(size, 0)`.
template <class T>
using Array = std::vector<T, UnsetAllocator<T>>;

/// One number for each state.
using Vector = Array<double>;

} // namespace nines::markov
