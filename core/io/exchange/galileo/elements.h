#pragma once

#include "core/io/exchange/galileo/statements.h"
#include "core/model/diagram.h"

namespace nines::exchange::galileo {

/// A gate or a basic event as its statement defines it.
struct Element {
    Node node;
    QList<Word> inputs;
    Location location;
    QString keyword; ///< of a gate, in lower case
    bool statesDormancy = false;
    QStringList remarks; ///< for the summary
};

/// A number within its range, or an expression of the declared parameters. An error quotes the `key`.
QString checkedValue(const QString& key, const QString& text, Range range, const QStringList& parameters);

/// Values may use the `parameters` that the file declares. An error has no location.
Element parseElement(const Statement& statement, const QStringList& parameters);

} // namespace nines::exchange::galileo
