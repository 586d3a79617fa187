#include "core/evaluation/input_errors.h"

namespace nines {
namespace {

void widen(InputErrors::Doubt& doubt, const InputErrors::Doubt& other) {
    doubt = {std::max(doubt.error, other.error), std::max(doubt.relativeError, other.relativeError)};
}

} // namespace

void InputErrors::add(const QString& expression, const Quantity& input) {
    // A sum that comes to 0 or 1 but for its rounding, such as 0.4 + 0.6, is meant to.
    const double size = input.smallerSide();
    if (size == 0 && input.error == 0)
        return;
    const double error = input.totalError();
    if (error > targetAccuracy * size)
        widen(doubts[expression], {error, size > 0 ? error / size : 1});
    else
        relativeError = std::max(relativeError, error / size);
}

void InputErrors::addCycles(const QStringList& notes) {
    for (const QString& note : notes) {
        if (!cycles.contains(note))
            cycles << note;
    }
}

void InputErrors::add(const InputErrors& others) {
    addCycles(others.cycles);
    relativeError = std::max(relativeError, others.relativeError);
    for (const auto& [expression, doubt] : others.doubts.asKeyValueRange())
        widen(doubts[expression], doubt);
}

} // namespace nines
