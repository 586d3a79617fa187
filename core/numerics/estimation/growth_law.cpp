#include "core/numerics/estimation/growth_law.h"

#include "core/support/estimate.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace nines::estimation {
namespace {

/// The first time from `start` at which a falling function is at most the goal, to the last bit.
double timeToFall(const std::function<double(double)>& falling, double goal, double start) {
    if (falling(start) <= goal)
        return start;
    double before = start;
    double after = 2 * start;
    while (std::isfinite(after) && falling(after) > goal)
        before = std::exchange(after, 2 * after);
    for (double middle = std::midpoint(before, after); before < middle && middle < after;) {
        (falling(middle) > goal ? before : after) = middle;
        middle = std::midpoint(before, after);
    }
    return after;
}

double logFactorials(const History& history) {
    double sum = 0;
    for (const double count : history.counts)
        sum += std::lgamma(count + 1);
    return sum;
}

/// The integral of `decay * exp(−decay * t)` over a span.
Jet decayedShare(const Jet& decay, double from, double span) {
    return exp(-from * decay) * oneMinusExp(span * decay);
}

/// A Poisson process whose intensity changes with time alone.
class PoissonLaw : public GrowthLaw {
public:
    explicit PoissonLaw(const History& history) : GrowthLaw(history) {}

    Jet logLikelihood(const Jet& first, const Jet& second) const override {
        if (first.value <= 0 || second.value <= 0)
            return -infinity;
        const History& data = history();
        Jet sum = -expectedIn(first, second, 0, data.end) - logFactorials(data);
        for (std::size_t i = 0; i < data.times.size(); ++i) {
            if (!data.isGrouped())
                sum += logIntensity(first, second, data.times[i]);
            else if (data.counts[i] > 0)
                sum +=
                    data.counts[i] * log(expectedIn(first, second, data.startOf(i), data.times[i] - data.startOf(i)));
        }
        return sum;
    }

    Point profile(double decay) const override {
        return {history().failures() / expectedFailures({1, decay}, history().end), decay};
    }
    double expectedFailures(const Point& p, double time) const override {
        return expectedIn(p[0], p[1], 0, time).value;
    }
    double intensity(const Point& p, double time) const override {
        return std::exp(logIntensity(p[0], p[1], time).value);
    }
    double faultsLeft(const Point& p, double time) const override { return p[0] * std::exp(-p[1] * time); }
    double failuresBy(const Point& p, double time) const override {
        return history().failures() + expectedIn(p[0], p[1], history().end, time - history().end).value;
    }
    double reliability(const Point& p, double time, double duration) const override {
        return std::exp(-expectedIn(p[0], p[1], time, duration).value);
    }

protected:
    virtual Jet expectedIn(const Jet& first, const Jet& second, double from, double span) const = 0;
    virtual Jet logIntensity(const Jet& first, const Jet& second, double time) const = 0;
};

/// m(t) = a (1 − exp(−b t)).
class GoelOkumotoLaw final : public PoissonLaw {
public:
    using PoissonLaw::PoissonLaw;

    std::array<const char*, 2> parameterNames() const override { return {"a", "b"}; }

protected:
    Jet expectedIn(const Jet& a, const Jet& b, double from, double span) const override {
        return a * decayedShare(b, from, span);
    }
    Jet logIntensity(const Jet& a, const Jet& b, double time) const override { return log(a * b) - time * b; }
};

/// m(t) = a (1 − (1 + b t) exp(−b t)).
class DelayedSLaw final : public PoissonLaw {
public:
    using PoissonLaw::PoissonLaw;

    std::array<const char*, 2> parameterNames() const override { return {"a", "b"}; }
    double faultsLeft(const Point& p, double time) const override {
        return (1 + p[1] * time) * PoissonLaw::faultsLeft(p, time);
    }

protected:
    double peak(const Point& p) const override { return 1 / p[1]; }
    Jet expectedIn(const Jet& a, const Jet& b, double from, double span) const override {
        return a * (exp(-from * b) * secondPhase(span * b) + from * b * decayedShare(b, from, span));
    }
    Jet logIntensity(const Jet& a, const Jet& b, double time) const override {
        return log(time * a * b * b) - time * b;
    }

private:
    /// 1 − (1 + x) exp(−x). For a small x that would cancel, so it is summed as a series.
    static Jet secondPhase(const Jet& jet) {
        const double x = jet.value;
        const double rest = std::exp(-x);
        double sum = 0;
        double term = x * x / 2;
        for (int k = 3; x < 1 && term > roundoff * sum; ++k) {
            sum += term;
            term *= x / k;
        }
        return compose(jet, x < 1 ? sum * rest : 1 - (1 + x) * rest, x * rest, (1 - x) * rest);
    }
};

/// m(t) = ln(1 + λ₀ θ t) / θ.
class MusaOkumotoLaw final : public PoissonLaw {
public:
    using PoissonLaw::PoissonLaw;

    std::array<const char*, 2> parameterNames() const override { return {"lambda0", "theta"}; }
    Point profile(double decay) const override {
        const double theta = std::log1p(decay * history().end) / history().failures();
        return {decay / theta, theta};
    }
    double totalFaults(const Point&) const override { return infinity; }
    double faultsLeft(const Point&, double) const override { return infinity; }

protected:
    Jet expectedIn(const Jet& initial, const Jet& theta, double from, double span) const override {
        const Jet decay = initial * theta;
        return log1p(span * decay / (1 + from * decay)) / theta;
    }
    Jet logIntensity(const Jet& initial, const Jet& theta, double time) const override {
        return log(initial) - log1p(time * initial * theta);
    }
};

/// After a failure at t, the next lifetime is exponential with hazard N φ exp(−φ A t). Counts per period do not tell
/// when the hazard changed, so they are taken as Poisson with that intensity.
class MusaLaw final : public PoissonLaw {
public:
    MusaLaw(const History& history, const MusaFactors& factors) : PoissonLaw(history), m_factors(factors) {}

    std::array<const char*, 2> parameterNames() const override { return {"N", "phi"}; }

    Jet logLikelihood(const Jet& faults, const Jet& phi) const override {
        const History& data = history();
        if (data.isGrouped() || faults.value <= 0 || phi.value <= 0)
            return PoissonLaw::logLikelihood(faults, phi);
        const double starts = std::accumulate(data.times.begin(), data.times.end() - 1, 0.0);
        return data.failures() * log(faults * phi) - m_factors.compression * starts * phi -
               faults * hazardPerFault(phi);
    }

    Point profile(double decay) const override {
        const double phi = decay / m_factors.compression;
        return history().isGrouped() ? PoissonLaw::profile(phi)
                                     : Point{history().failures() / hazardPerFault(phi).value, phi};
    }
    double faultsLeft(const Point& p, double time) const override { return intensity(p, time) / p[1]; }
    double failuresBy(const Point& p, double time) const override {
        return (p[0] - faultsLeft(p, time)) / m_factors.reduction;
    }
    double reliability(const Point& p, double time, double duration) const override {
        return std::exp(-intensity(p, time) * duration);
    }

protected:
    Jet expectedIn(const Jet& faults, const Jet& phi, double from, double span) const override {
        return 1 / m_factors.compression * faults * decayedShare(m_factors.compression * phi, from, span);
    }
    Jet logIntensity(const Jet& faults, const Jet& phi, double time) const override {
        return log(faults * phi) - m_factors.compression * time * phi;
    }

private:
    /// The cumulative hazard of the whole test, over N.
    Jet hazardPerFault(const Jet& phi) const {
        const History& data = history();
        Jet sum;
        for (std::size_t i = 0; i <= data.times.size(); ++i) {
            const double lifetime = (i < data.times.size() ? data.times[i] : data.end) - data.startOf(i);
            sum += lifetime * exp(-m_factors.compression * data.startOf(i) * phi);
        }
        return phi * sum;
    }

    MusaFactors m_factors;
};

/// Each of N faults shows itself after an exponential time of rate φ, and is then removed.
class JelinskiMorandaLaw final : public GrowthLaw {
public:
    explicit JelinskiMorandaLaw(const History& history) : GrowthLaw(history), m_seen(history.failures()) {}

    std::array<const char*, 2> parameterNames() const override { return {"N", "phi"}; }
    double floor() const override { return m_seen; }

    Jet logLikelihood(const Jet& faults, const Jet& phi) const override {
        if (faults.value < m_seen || phi.value <= 0)
            return -infinity;
        const History& data = history();
        Jet sum = -data.end * phi * (faults - m_seen) - logFactorials(data);
        for (qint64 removed = 0; removed < qint64(m_seen); ++removed)
            sum += log(faults - double(removed));
        if (!data.isGrouped())
            return sum + m_seen * log(phi) - std::accumulate(data.times.begin(), data.times.end(), 0.0) * phi;
        for (std::size_t i = 0; i < data.times.size(); ++i) {
            const double from = data.startOf(i);
            sum += data.counts[i] * (log(oneMinusExp((data.times[i] - from) * phi)) - from * phi);
        }
        return sum;
    }

    /// Solves Σ 1 / (N − i) = φ T. The reciprocal of the sum is nearly linear in N, so Newton's method is quick on it.
    Point profile(double phi) const override {
        constexpr int mostSteps = 30;
        double faults = m_seen;
        for (int step = 0; step < mostSteps; ++step) {
            double sum = 0;
            double squares = 0;
            for (qint64 removed = 0; removed < qint64(m_seen); ++removed) {
                const double inverse = 1 / (faults - double(removed));
                sum += inverse;
                squares += inverse * inverse;
            }
            const double gain = (1 / (phi * history().end) - 1 / sum) * sum * sum / squares;
            if (gain <= 1e-10 * faults)
                break;
            faults += gain;
        }
        return {faults, phi};
    }

    double expectedFailures(const Point& p, double time) const override { return -p[0] * std::expm1(-p[1] * time); }
    double intensity(const Point& p, double time) const override { return p[1] * faultsLeft(p, time); }
    double faultsLeft(const Point& p, double time) const override {
        const History& data = history();
        if (time >= data.end)
            return (p[0] - m_seen) * std::exp(-p[1] * (time - data.end));
        const auto past = std::ranges::upper_bound(data.times, time) - data.times.begin();
        return p[0] - (data.isGrouped() ? std::accumulate(data.counts.begin(), data.counts.begin() + past, 0.0)
                                        : double(past));
    }
    double failuresBy(const Point& p, double time) const override { return p[0] - faultsLeft(p, time); }
    double reliability(const Point& p, double time, double duration) const override {
        return std::exp(-intensity(p, time) * duration);
    }

private:
    double m_seen;
};

} // namespace

std::unique_ptr<GrowthLaw> GrowthLaw::create(GrowthModel model, const History& history, const MusaFactors& factors) {
    switch (model) {
    case GrowthModel::Musa: return std::make_unique<MusaLaw>(history, factors);
    case GrowthModel::JelinskiMoranda: return std::make_unique<JelinskiMorandaLaw>(history);
    case GrowthModel::GoelOkumoto: return std::make_unique<GoelOkumotoLaw>(history);
    case GrowthModel::MusaOkumoto: return std::make_unique<MusaOkumotoLaw>(history);
    case GrowthModel::DelayedS: return std::make_unique<DelayedSLaw>(history);
    }
    return nullptr;
}

double GrowthLaw::timeToRemove(const Point& p, double share) const {
    return timeToFall([&](double time) { return faultsLeft(p, time); }, (1 - share) * totalFaults(p), m_history.end);
}

double GrowthLaw::timeToIntensity(const Point& p, double goal) const {
    const double start = std::max(m_history.end, peak(p));
    const double time = timeToFall([&](double at) { return intensity(p, at); }, goal, start);
    return time == start ? m_history.end : time;
}

} // namespace nines::estimation
