#pragma once

#include "core/io/exchange/nets/net_builder.h"

namespace nines::exchange {

/// The delay of a general transition of GreatSPN or TimeNET, as one of our distributions. It is given by name, as in
/// `I[2]` or `UNIFORM(0, 1);`, or as a density in x, as in `4 * x * Exp[-2 * x]` or `0.5 R[1, 3]`.
Term translateDensity(const QString& text, NetBuilder& builder);

} // namespace nines::exchange
