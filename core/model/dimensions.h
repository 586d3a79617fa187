#pragma once

#include "core/model/sites.h"
#include "core/model/usage.h"

// What expressions measure. The only dimension is time, so each is a power of it: 1 for a time and −1 for a rate.
namespace nines {

/// What the units in an expression say about its dimension.
struct Power {
    double exponent = 0; ///< if every factor without a unit is a pure number
    /// How far off that may be, since each such factor may itself be a time or a rate. In `lambda^2 * 8 h` it is 2.
    double slack = 0;
    bool isBare = true; ///< it has no unit in it, and so fits anything

    static Power exactly(double exponent) { return {.exponent = exponent, .isBare = false}; }
    bool fits(const Power& other) const;
    bool fits(double wanted) const { return fits(exactly(wanted)); }
};

/// How an operator treats dimensions.
enum class Homogeneity {
    Alike,      ///< the operands and the result share one: a sum, `min`, `abs`
    Choice,     ///< `if`: the branches and the result share one
    Comparison, ///< the operands share one
    Product,
    Quotient,
    Raising, ///< `^` and `sqrt`
    Pure,    ///< of a pure number: `exp`, `sin`
    Loose,   ///< of any number, and not homogeneous: `ln`, `floor`, logic
};
Homogeneity homogeneityOf(Operator op);
/// The power that `^` or `sqrt` raises to, if it is written as a number.
std::optional<double> constantPower(const Expression& raising);

/// Whether the expression is a distribution that is written with its arguments, or that of a fit.
bool isLaw(const Expression& expression);
/// The exponent of an argument of a measure, or of a distribution of values with the exponent `ofValues`.
/// Nothing for a name, and for the logarithm that `lognormal` takes.
std::optional<double> argumentExponent(const Expression& call, std::size_t index, double ofValues);
std::optional<double> lawArgumentExponent(const QString& family, std::size_t index, double ofValues);

/// Infers dimensions within a project, which must outlive it.
class Dimensions {
public:
    /// The names that `with` binds around an expression, and the time `t` of a curve.
    using Locals = QHash<QString, Power>;

    explicit Dimensions(const Project& project);

    const std::vector<Site>& sites();
    static Locals localsAt(const Site& site);
    /// Those that the body of a `with` sees.
    Locals localsWithin(const Expression& call, Locals locals);

    Power of(const Expression& expression, const Locals& locals = {});
    /// From its definition.
    Power ofParameter(const QString& name);
    /// Makes a parameter without units count as having these. Call it before anything is inferred.
    void assume(const QString& parameter, double exponent) { m_assumed.insert(parameter, exponent); }

    /// The exponent that the expression should have in that place; for a distribution, that of its values.
    std::optional<double> wanted(const Demand& demand, const Expression& expression);
    /// What its uses ask of a parameter, whatever its definition is.
    std::optional<double> askedOf(const QString& parameter);
    /// Told from its units, or else from its uses, or else from its name.
    Dimension dimensionOf(const QString& parameter);
    /// What a new value for it should be: told from its uses first.
    Dimension dimensionFor(const QString& parameter);

private:
    Power ofOperation(const Expression& operation, const Locals& locals);
    Power ofCall(const Expression& call, const Locals& locals);
    Power ofMeasure(const Expression& call);
    /// The sites whose expressions hold the name.
    QList<const Site*> sitesNaming(const QString& name);
    void collectAsked(const Expression& expression, std::optional<double> exponent, const QString& parameter,
                      QList<double>& asked);
    std::optional<double> shareOfFactor(const Expression& product, std::size_t index, double exponent);

    const Project& m_project;
    NameResolver m_resolver;
    QHash<QString, const Parameter*> m_parameters;
    std::optional<std::vector<Site>> m_sites;
    std::optional<QHash<QString, QList<const Site*>>> m_sitesByName;
    QHash<QString, Power> m_defined;
    QHash<QString, std::optional<double>> m_asked;
    QHash<QString, double> m_assumed;
    int m_depth = 0;
};

} // namespace nines
