// Every analysis, under the question that it answers. The menu, the commands and the schema follow from this list.

#include "core/analysis/design/analyses.h"
#include "core/analysis/estimation/analyses.h"
#include "core/analysis/markov/analyses.h"
#include "core/analysis/simulation/analyses.h"
#include "core/analysis/solve.h"
#include "core/analysis/structural/analyses.h"

namespace nines {

const std::vector<AnalysisGroup>& analysisGroups() {
    using namespace design;
    using namespace logic;
    static const std::vector<AnalysisGroup> groups = {
        {Tr::mark("How available is it, and what is enough?"),
         {&solveAnalysis(), &sweepAnalysis(), &criticalAnalysis(), &optimizeAnalysis(), &simulateAnalysis()}},
        {Tr::mark("Where is it weak?"),
         {&rankAnalysis(), &marginsAnalysis(), &causesAnalysis(), &importanceAnalysis(), &cutSetsAnalysis(),
          &pathSetsAnalysis()}},
        {Tr::mark("What if it were different?"),
         {&familyAnalysis(), &mapAnalysis(), &scenariosAnalysis(), &uncertaintyAnalysis(), &duplicationAnalysis()}},
        {Tr::mark("How does it behave?"),
         {&curveAnalysis(), &statesAnalysis(), &tokensAnalysis(), &bandsAnalysis(), &ergodicityAnalysis()}},
        {Tr::mark("Is the model right?"),
         {&crossCheckAnalysis(), &netStructureAnalysis(), &generatorAnalysis(), &reachabilityAnalysis(),
          &equivalentAnalysis()}},
        {Tr::mark("What do the data say?"), {&estimation::lifeAnalysis(), &estimation::growthAnalysis()}},
        {Tr::mark("What can I practise on?"), {&randomTreeAnalysis(), &estimation::growthSimulationAnalysis()}}};
    return groups;
}

} // namespace nines
