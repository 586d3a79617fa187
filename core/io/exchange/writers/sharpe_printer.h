#pragma once

#include "core/io/exchange/writers/printer.h"

namespace nines::exchange {

/// SHARPE has conditions only at the head of an `if`, and `if` only in functions, so both become functions.
class SharpePrinter final : public Printer {
public:
    SharpePrinter(const Scope& scope, QStringList& summary);

    /// Declares a function without arguments, and returns its name.
    QString function(const QString& wantedName, const QString& expression);
    /// A value for a line of a net: a function if it depends on the marking.
    QString field(const QString& wantedName, const QString& expression);
    /// `exp(rate)`, or an Erlang delay as a `gen`, which every version of SHARPE reads alike.
    QString distribution(const QString& delay);

private:
    Piece operation(Operator op, const std::vector<Piece>& operands) override;
    Piece tokens(const QString& place) override { return {"#(" + place + ')'}; }
    Piece enabled(const Node& transition) override { return logical({"?(" + nameOf(transition) + ')'}); }
    void declareParameter(const QString& name, const QString& value) override;
    Piece declareReward(const QString& name, const Piece& value) override;
    Piece declareChoice(const QString& name, const std::vector<Piece>& operands);
};

/// A line inside a model.
inline QString sharpeLine(const QStringList& words) {
    return "  " + words.join(' ') + '\n';
}

} // namespace nines::exchange
