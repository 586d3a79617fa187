#include "core/io/data/role_guess.h"

#include "core/io/data/role_steps.h"
#include "core/io/data/time_columns.h"

#include <algorithm>

namespace nines::data {

void guessRoles(DataSet& dataSet) {
    Candidates candidates(dataSet);
    guessNumberRoles(candidates);
    guessFateRoles(candidates);
    guessLogRoles(candidates);
    guessRemainingRoles(candidates);
    for (const Candidate& candidate : candidates.all()) {
        if (!candidate.isGiven)
            candidate.column->role = roleKey(candidate.role);
    }
}

void giveRole(DataSet::Column& column, Role role) {
    // Spelt out, "unused" tells the user's choice from a column that has no role yet.
    column.role = estimation::roleChoices()[std::size_t(role)].key;
    if (column.holdsWords() && holdsTimes(role))
        convertDurations(column);
    else if (isMoment(role) && !column.holdsWords() && !column.holdsDates())
        recogniseDateNumbers(column, true);
}

void answerRole(DataSet& dataSet, qsizetype column, Role role) {
    const bool wasAsking =
        std::ranges::any_of(std::as_const(dataSet.columns), estimation::isQuestion, estimation::roleOf);
    giveRole(dataSet.columns[column], role);
    if (!wasAsking || isQuestion(role))
        return;
    for (DataSet::Column& other : dataSet.columns) {
        if (isQuestion(estimation::roleOf(other)))
            other.role.clear();
    }
    guessRoles(dataSet);
}

} // namespace nines::data
