#include "core/analysis/design/probe.h"

#include "core/expression/names.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::design {

Probe::Probe(const Scope& scope, const Goal& goal, const QString& parameter)
    : m_scope(scope), m_goal(&goal), m_parameter(requireParameter(scope.project(), parameter).name),
      m_nominal(scope.quantity(Expression::parse(quotedName(m_parameter)))) {}

bool Probe::isWhole() const {
    if (!m_isWhole)
        m_isWhole = nominal() == std::floor(nominal()) && !tryAt(nominal() + 0.5) && !tryAt(nominal() - 0.5);
    return *m_isWhole;
}

Probe Probe::within(const Scope& scope) const {
    Probe other = *this;
    other.m_scope = scope;
    return other;
}

Scope Probe::scopeAt(double value) const {
    // The nominal value has digits and an error that its double lacks.
    return value == nominal() ? m_scope.with(m_parameter, m_nominal) : m_scope.with(m_parameter, value);
}

Estimate Probe::at(double value) const {
    return at(value, m_goal->measurer());
}

Estimate Probe::at(double value, const Measurer& measurer) const {
    try {
        return measurer.estimate(scopeAt(value), m_goal->measure());
    } catch (const NoExactMethod&) {
        throw;
    } catch (const Error& error) {
        throw Error(error.cause() + ' ' + Tr::tr("This is with %1 = %2.").arg(m_parameter, roundedText(value)),
                    error.location());
    }
}

std::optional<Estimate> Probe::tryAt(double value) const {
    try {
        return m_goal->at(scopeAt(value));
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::vector<Sample> sample(const Probe& probe, const std::vector<double>& values) {
    const Job& job = probe.scope().job();
    std::vector<Sample> samples;
    for (const double value : values) {
        if (job.wantsProgress())
            job.report(Tr::tr("Sweeping %1").arg(probe.parameter()), double(samples.size()) / double(values.size()));
        samples.push_back({value, probe.at(value)});
    }
    return samples;
}

} // namespace nines::design
