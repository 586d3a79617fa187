#pragma once

#include <QString>

namespace nines {

/// The classes of delay that have symbols of their own in the literature on stochastic Petri nets.
enum class DelayKind { Exponential, Deterministic, General };

/// By how it is written, whatever the values of its parameters. Text that does not parse counts as a rate.
DelayKind delayKindOf(const QString& delay);

} // namespace nines
