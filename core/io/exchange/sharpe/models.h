#pragma once

#include "core/io/exchange/sharpe/translator.h"

// From the sections of SHARPE's models to diagrams.
namespace nines::exchange::sharpe {

Model buildChain(Translator& translator, Imported& imported, const Context& context);
Model buildNet(Translator& translator, Imported& imported, const Context& context);
/// A fault tree or a block diagram.
Model buildStructure(Translator& translator, Imported& imported, const Context& context);
Model buildGraph(Translator& translator, Imported& imported, const Context& context);

/// How a basic event or a block with this distribution fails.
Properties buildComponent(Translator& translator, Imported& owner, const Formula& distribution, const Context& context);

/// The project's name for a place or a transition. Throws if the net has none.
QString netElement(const Imported& net, const Model& model, const QString& name, bool isPlace);

/// Makes a chain or a net count as down exactly when it is absorbed, as SHARPE's time to failure has it.
void failByAbsorption(Translator& translator, Imported& imported);

/// Changes a chain so that its time runs as its reward is earned.
void measureTimeInReward(Translator& translator, Diagram& diagram);
/// Once all parameters have their values, settles how each chain starts and which of its states are up.
void completeChains(Translator& translator, const std::list<Imported>& all);

} // namespace nines::exchange::sharpe
