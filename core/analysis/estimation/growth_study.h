#pragma once

#include "core/analysis/estimation/quantity.h"
#include "core/evaluation/scope.h"
#include "core/numerics/estimation/growth_fit.h"

namespace nines::estimation {

/// The two-sided level at which a trend counts as shown.
inline constexpr double trendSignificance = 0.05;

/// The history that the settings of a growth analysis name, and the model that they ask for, fitted to it.
class GrowthStudy {
public:
    /// Throws a plain statement where the model has no estimate.
    GrowthStudy(const Scope& scope, const Properties& settings);
    GrowthStudy(const GrowthStudy&) = delete;
    GrowthStudy& operator=(const GrowthStudy&) = delete;

    const History& history() const { return m_history; }
    const GrowthLaw& law() const { return *m_law; }
    const GrowthFit& fit() const { return m_fit; }
    const Point& point() const { return m_fit.maximum.point; }
    const QStringList& doubts() const { return m_doubts; }
    const QString& columnsUsed() const { return m_columnsUsed; }
    const QString& timeUnit() const { return m_timeUnit; }
    GrowthModel model() const { return m_model; }
    QString method() const;

    /// The two parameters, then the intensity now and, if the model has a last fault, the faults left.
    std::vector<Quantity> quantities() const;
    /// What Laplace's test finds.
    QString trendInWords() const;

    struct Rival {
        GrowthModel model;
        std::optional<GrowthFit> fit;
    };
    /// Every model, from the lowest AIC; those with no estimate come last.
    std::vector<Rival> ranking(const Job& job) const;

private:
    QString whyNoFit(NoGrowthFit reason, const Job& job) const;

    QStringList m_doubts;
    QString m_columnsUsed;
    History m_history;
    GrowthModel m_model = GrowthModel::Musa;
    MusaFactors m_factors;
    std::unique_ptr<GrowthLaw> m_law;
    GrowthFit m_fit;
    QString m_timeUnit;
    QString m_rateUnit;
};

QString titleOf(GrowthModel model);

} // namespace nines::estimation
