#include "core/support/estimate.h"

#include <QStringTokenizer>

#include <algorithm>
#include <cmath>

namespace nines {

Estimate Estimate::flipped() const {
    Estimate opposite = *this;
    opposite.value = complement.value_or(1 - value);
    opposite.complement = value;
    return opposite;
}

double Estimate::relativeError() const {
    if (error == 0)
        return 0;
    return error / std::min(std::abs(value), std::abs(complement.value_or(infinity)));
}

void Estimate::inherit(const Estimate& source) {
    errorKind = std::max(errorKind, source.errorKind);
    size = std::max(size, source.size);
    if (method.isEmpty())
        method = source.method;
    for (const QStringView part : qTokenize(source.method, u"; ")) {
        if (!method.contains(part))
            method.append("; ").append(part);
    }
    for (const QString& note : source.notes) {
        if (!notes.contains(note))
            notes << note;
    }
}

double difference(const Estimate& a, const Estimate& b) {
    if (a.value > 0.5 && b.value > 0.5 && (a.complement || b.complement))
        return b.complement.value_or(1 - b.value) - a.complement.value_or(1 - a.value);
    return a.value - b.value;
}

} // namespace nines
