#pragma once

#include "core/io/exchange/sharpe/polynomial.h"
#include "core/io/exchange/sharpe/translator.h"

namespace nines::exchange::sharpe {

/// The terms of a `gen`, `cgen`, `tgen` or `hyperexp`, and nothing for any other distribution.
/// `now` gives the time, and is asked only for a term that has a wave.
std::optional<std::vector<PolynomialTerm>> termsOf(Translator& translator, const Formula& distribution,
                                                   const Context& context, const std::function<Term()>& now);

} // namespace nines::exchange::sharpe
