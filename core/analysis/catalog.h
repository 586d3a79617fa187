#pragma once

#include "core/analysis/analysis.h"

// Each folder of analyses lists its own, in its catalog.cpp.
namespace nines {

AnalysisGroup designAnalyses();
AnalysisGroup markovAnalyses();
AnalysisGroup logicAnalyses();
AnalysisGroup simulationAnalyses();
AnalysisGroup estimationAnalyses();

} // namespace nines
