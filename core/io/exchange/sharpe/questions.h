#pragma once

#include "core/io/exchange/sharpe/translator.h"

namespace nines::exchange::sharpe {

/// One of SHARPE's measure functions, in terms of ours.
Term translateQuestion(Translator& translator, const Formula& question, const Context& context);

/// The value at a time of the distribution `cdf(model[, state][; arguments])`, or at an amount of `reward(model)`.
Term distributionAt(Translator& translator, const Formula& cdf, const Term& time, const Context& context);

/// Asks for the `Mean`, the `Variance` or the `StateProbability` of such a distribution.
Term aboutDistribution(Translator& translator, const Formula& cdf, Question::Kind kind, const Context& context);

} // namespace nines::exchange::sharpe
