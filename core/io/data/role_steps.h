#pragma once

#include "core/io/data/candidates.h"

// The steps of `guessRoles`, in their order.
namespace nines::data {

/// The times, and the numbers that count or flag them, as far as their titles tell.
void guessNumberRoles(Candidates& candidates);
/// Flags in words, kinds of censoring, and failure modes.
void guessFateRoles(Candidates& candidates);
/// The dates of an outage log or of a service record, and their assets.
void guessLogRoles(Candidates& candidates);
/// Late entry and counts; then a question for each column that is left and could change the meaning.
void guessRemainingRoles(Candidates& candidates);

} // namespace nines::data
