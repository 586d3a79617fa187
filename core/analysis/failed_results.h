#pragma once

#include "core/presentation/outcome.h"

#include <exception>
#include <functional>

namespace nines {

/// Evaluates measures so that one without a value costs only its own result. It serves one thread.
class ResultGuard {
public:
    /// What `evaluate` gives or, if that throws an `Error`, a failed result that keeps the measure's place.
    Result attempt(const SavedMeasure& measure, const std::function<Result()>& evaluate);
    /// Throws the first error, if there was one.
    void rethrow() const;

private:
    std::exception_ptr m_first;
    /// Why a model could not be solved, by its name, and how often in a row that took long to find.
    QHash<QString, std::pair<QString, int>> m_slowFailures;
};

/// Its value is NaN, and its note says why.
bool hasFailed(const Result& result);

/// Adds the causes of the failed results to the warnings.
void warnOfFailures(Outcome& outcome);

} // namespace nines
