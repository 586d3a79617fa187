#pragma once

#include "core/numerics/estimation/life_fit.h"
#include "core/numerics/estimation/survival.h"
#include "core/presentation/outcome.h"

namespace nines::estimation {

/// A fit beside the data that it came from.
struct LifeEvidence {
    const LifeSample& sample;
    const SurvivalCurve& curve;
    const LifeFit& fit;
    double level;
    QString timeUnit;
    QString timeName;
};

/// The estimated survival with its confidence band, and the fitted one.
Figure survivalFigure(const LifeEvidence& evidence);
/// The bars hold the probability that the estimated survival gives them, so censoring does not distort them.
Figure histogramFigure(const LifeEvidence& evidence);
/// On the paper of the fitted family. Nothing where there are too few points for a line.
std::optional<Figure> probabilityPlot(const LifeEvidence& evidence);
Table survivalTable(const LifeEvidence& evidence);

} // namespace nines::estimation
