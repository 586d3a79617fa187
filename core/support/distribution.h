#pragma once

#include "core/support/estimate.h"

#include <QString>

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace nines {

/// A probability distribution: of a life, a repair, a firing delay or an uncertain parameter.
class Distribution {
public:
    enum class Family {
        Exponential,
        Weibull,
        Lognormal,
        Normal,
        Gamma,
        Erlang,
        Deterministic,
        Uniform,
        Triangular,
        Truncated, ///< another one, conditioned on an interval whose ends are its parameters
    };

    /// How a family is written in an expression: `weibull(shape, scale)`.
    struct Signature {
        Family family;
        const char* name;
        const char* title;                     ///< marked for translation
        std::array<const char*, 3> parameters; ///< null beyond the last
        int required;                          ///< the parameters after these default to 0
    };

    struct Interval {
        double low;
        double high;
    };

    /// A sum of exponential delays of one rate.
    struct Phases {
        int count;
        double rate;
    };

    static const Signature* findSignature(const QString& name);

    /// The event that never happens: exponential at rate 0.
    Distribution() = default;
    /// Throws if a parameter is out of its range.
    Distribution(Family family, std::array<double, 3> parameters);
    static Distribution exponential(double rate) { return {Family::Exponential, {rate}}; }

    /// Conditioned on a value from `low` to `high`. It keeps its family where that can express the result.
    /// Throws if the interval holds no probability.
    Distribution truncated(double low, double high) const;
    /// What it was before it was truncated.
    Distribution untruncated() const;
    /// The distribution of the value times a positive factor.
    Distribution scaled(double factor) const;

    Family family() const { return m_family; }
    const Signature& signature() const;
    double parameter(int index) const { return m_parameters.at(index); }
    bool isExponential() const { return m_family == Family::Exponential; }
    bool never() const { return isExponential() && m_parameters[0] == 0; }

    /// `down` is the probability of a value up to `t`, and `up` of one beyond it.
    UpDown at(double t) const;
    /// The probability of a value beyond `from` and up to `to`, with all its digits in either tail.
    double between(double from, double to) const;
    double density(double t) const;
    double mean() const;
    /// The mean of a delay, where a negative value counts as 0 and one beyond `limit` as that.
    double meanTime(double limit = infinity) const;
    /// The value that a share `probability` of the distribution lies below.
    double quantile(double probability) const;
    /// The value that a share `probability` lies above, which stays precise far out in the tail.
    double quantileAbove(double probability) const;
    /// The least and the greatest value, either of which may be infinite.
    Interval support() const;
    /// The finite values at which the density is not smooth, in rising order.
    std::vector<double> breaks() const;
    /// Nothing unless it is exponential or Erlang, under whatever name, with at most 10,000 phases.
    std::optional<Phases> phases() const;
    /// As an expression.
    QString text() const;

    bool operator==(const Distribution&) const = default;

private:
    Family m_family = Family::Exponential;
    std::array<double, 3> m_parameters{};

    // Only of a truncated one.
    Family m_wholeFamily = Family::Exponential;
    std::array<double, 3> m_wholeParameters{};
    double m_mass = 1; ///< what the interval holds of the whole
    double m_mean = 0;
};

} // namespace nines
