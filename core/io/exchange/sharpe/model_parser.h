#pragma once

#include "core/io/exchange/sharpe/lines.h"

namespace nines::exchange::sharpe {

enum ChainSection { Transitions, Rewards, InitialProbabilities };
enum NetSection { Places, TimedTransitions, ImmediateTransitions, InputArcs, OutputArcs, InhibitorArcs };

/// Reads the sections of the model whose head has just been read.
void parseSections(Lines& lines, Statement& model, bool readsProbabilities);

} // namespace nines::exchange::sharpe
