#pragma once

#include "core/analysis/solve.h"

#include <map>

namespace nines {

/// A result, or why there is none.
template <class Value>
struct Attempt {
    std::optional<Value> value;
    QString failure;
};

/// All the numbers of a report. They outlast changes to its order, captions and notes.
struct StudyResults {
    std::map<QString, Attempt<double>> parameters;
    std::map<Id, Attempt<Solution>> solutions;
    std::map<Id, Attempt<Outcome>> outcomes;
};

/// Solves what the included sections need and `known` lacks. Only cancellation ends it early.
StudyResults solveStudy(const Project& project, const Job& job = Job(), StudyResults known = {});

} // namespace nines
