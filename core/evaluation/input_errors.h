#pragma once

#include "core/evaluation/quantity.h"

#include <QMap>

namespace nines {

/// How far the numbers that went into a model, or into a question about it, may be off.
struct InputErrors {
    /// An input that misses the target accuracy, so that its effect is worth solving again for.
    struct Doubt {
        double error = 0;
        double relativeError = 0;
    };

    double relativeError = 0;    ///< the largest among the other inputs
    QMap<QString, Doubt> doubts; ///< by expression
    QStringList cycles;          ///< the notes of the fixed points behind them

    void add(const QString& expression, const Quantity& input);
    void addCycles(const QStringList& notes);
    void add(const InputErrors& others);
};

} // namespace nines
