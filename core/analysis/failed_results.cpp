#include "core/analysis/failed_results.h"

#include "core/expression/references.h"

#include <QElapsedTimer>

#include <cmath>
#include <utility>

namespace nines {
namespace {

QString modelsAskedBy(const SavedMeasure& measure) {
    QStringList names;
    for (const Reference& reference : references(Expression::parse(measure.expression))) {
        if (reference.role == Reference::Role::Model)
            names << reference.name;
    }
    names.removeDuplicates();
    return names.join('\n');
}

QString methodOfFailure() {
    return Tr::tr("no value");
}

Result failedResult(const SavedMeasure& measure, const QString& cause) {
    Result result{.name = measure.name.isEmpty() ? measure.expression : measure.name};
    result.estimate.value = NAN;
    result.estimate.method = methodOfFailure();
    result.estimate.notes << cause;
    return result;
}

} // namespace

/// A model that is too large fails only once it has filled the memory, and would do so anew for each of its measures.
/// So where two in a row have failed slowly and alike, the rest are given the same cause.
Result ResultGuard::attempt(const SavedMeasure& measure, const std::function<Result()>& evaluate) {
    constexpr qint64 slowMs = 2000;
    QElapsedTimer clock;
    clock.start();
    QString models;
    try {
        if (!m_slowFailures.isEmpty()) {
            models = modelsAskedBy(measure);
            if (const auto [cause, count] = m_slowFailures.value(models); count >= 2)
                return failedResult(measure, cause);
        }
        Result result = evaluate();
        m_slowFailures.remove(models);
        return result;
    } catch (const Error& error) {
        if (!m_first)
            m_first = std::current_exception();
        if (clock.hasExpired(slowMs) && error.location().item != noId) {
            auto& [cause, count] = m_slowFailures[modelsAskedBy(measure)];
            count = std::exchange(cause, error.message()) == error.message() ? count + 1 : 1;
        }
        return failedResult(measure, error.message());
    }
}

void ResultGuard::rethrow() const {
    if (m_first)
        std::rethrow_exception(m_first);
}

bool hasFailed(const Result& result) {
    return std::isnan(result.estimate.value) && result.estimate.method == methodOfFailure();
}

void warnOfFailures(Outcome& outcome) {
    for (const Result& result : outcome.results) {
        if (hasFailed(result))
            outcome.warnings << result.estimate.notes;
    }
    outcome.warnings.removeDuplicates();
}

} // namespace nines
