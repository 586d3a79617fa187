#pragma once

#include "core/io/exchange/nets/net_builder.h"
#include "core/io/exchange/scanner.h"

namespace nines::exchange {

/// Where the languages of GreatSPN, TimeNET and PIPE disagree. Otherwise one grammar covers the three.
struct NetDialect {
    bool dividesWholeNumbers = false; ///< `7 / 2` is 3
    bool slashMeansGiven = false;     ///< `E{x / condition}`
    /// Set for a measure, which may use `P{…}`, `E{…}`, `X{…}` and the measures before it.
    QString measureName;
    std::optional<Term> time; ///< of a transient measure
    const QHash<QString, Term>* measures = nullptr;
    const QHash<Id, Term>* capacities = nullptr; ///< for PIPE's `cap(P)`
};

Term translateNetExpression(const QString& text, NetBuilder& builder, const NetDialect& dialect = {});

/// These two read a part of a text, and stop where it ends.
Term readNetExpression(Scanner& scanner, NetBuilder& builder);
Term readNetFactor(Scanner& scanner, NetBuilder& builder);

} // namespace nines::exchange
