#pragma once

#include "core/analysis/design/goal.h"

namespace nines::design {

/// Above this size every solve counts, so an analysis does no more of them than it needs.
inline constexpr qint64 largeModel = 5000;

/// A goal's measure as a function of one parameter, with the others as the scope has them.
class Probe {
public:
    /// Throws if the project has no such parameter. The goal must outlive the probe.
    Probe(const Scope& scope, const Goal& goal, const QString& parameter);

    const Scope& scope() const { return m_scope; }
    const Goal& goal() const { return *m_goal; }
    const QString& parameter() const { return m_parameter; }
    double nominal() const { return m_nominal.value(); }
    /// Whether the models take only whole numbers for it, as for copies and tokens.
    bool isWhole() const;
    /// The same parameter under other values of the others.
    Probe within(const Scope& scope) const;

    /// An error says at which value it arose.
    Estimate at(double value) const;
    /// By another way of measuring than the goal's.
    Estimate at(double value, const Measurer& measurer) const;
    /// Nothing where the models refuse the value.
    std::optional<Estimate> tryAt(double value) const;

private:
    Scope scopeAt(double value) const;

    Scope m_scope;
    const Goal* m_goal;
    QString m_parameter;
    Quantity m_nominal;
    mutable std::optional<bool> m_isWhole;
};

struct Span {
    double from;
    double to;
};

struct Sample {
    double x;
    Estimate y;
};

/// The measure at each value, with progress.
std::vector<Sample> sample(const Probe& probe, const std::vector<double>& values);

} // namespace nines::design
