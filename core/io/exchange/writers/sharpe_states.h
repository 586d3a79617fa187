#pragma once

#include "core/io/exchange/writers/sharpe_printer.h"

// Chains and nets in the SHARPE language. The printer has entered the model.
namespace nines::exchange {

struct SharpeModel {
    QString text;
    QString distribution; ///< of a component that the model describes
    QStringList results;
};

/// The exported model has the reward 1 while it is up, and its named rewards too. A submodel has it while it is down,
/// since a small probability of failure would lose its digits in a subtraction.
enum class SharpeRole { Exported, Submodel };

SharpeModel sharpeChain(SharpePrinter& printer, const Model& model, SharpeRole role);
SharpeModel sharpeNet(SharpePrinter& printer, const Model& model, SharpeRole role);

} // namespace nines::exchange
