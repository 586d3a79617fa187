#include "core/model/dimensions.h"

#include "core/expression/functions.h"
#include "core/expression/names.h"
#include "core/expression/units.h"
#include "core/model/timing.h"
#include "core/support/estimate.h"

#include <QRegularExpression>
#include <QScopedValueRollback>

#include <array>
#include <cmath>

namespace nines {
namespace {

using Kind = Expression::Kind;

/// Keeps the recursion through parameters inside a thread's stack.
constexpr int deepestInference = 200;
constexpr Power pureNumber{};
constexpr Power bareFactor{.slack = 1};

/// A letter an argument: V like the values, R like their inverse, N a pure number, L the logarithm of a value.
constexpr auto lawArguments = std::to_array<std::pair<const char*, std::string_view>>({{"exponential", "R"},
                                                                                       {"weibull", "NVV"},
                                                                                       {"lognormal", "LN"},
                                                                                       {"normal", "VV"},
                                                                                       {"gamma", "NV"},
                                                                                       {"erlang", "NR"},
                                                                                       {"deterministic", "V"},
                                                                                       {"uniform", "VV"},
                                                                                       {"triangular", "VVV"},
                                                                                       {"truncated", "VVV"}});

std::optional<double> exponentFromName(const QString& name) {
    static const QRegularExpression time("mttf|mttr|mtbf|time|delay", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression rate("^(lambda|mu(_|\\d|$))|(^|_|fail|failure|repair)rate",
                                         QRegularExpression::CaseInsensitiveOption);
    if (name.contains(time))
        return 1;
    return name.contains(rate) ? std::optional(-1.0) : std::nullopt;
}

Dimension dimensionWith(std::optional<double> exponent) {
    return exponent == 1.0 ? Dimension::Time : exponent == -1.0 ? Dimension::Rate : Dimension::None;
}

/// Of two that should be alike, the one that says more.
Power surerOf(const Power& a, const Power& b) {
    if (a.isBare != b.isBare)
        return a.isBare ? b : a;
    return (a.slack <= b.slack) != a.isBare ? a : b;
}

Power ofEstimate(const QString& name) {
    static const QStringList times = {"mean", "median", "B10", "scale", "goal_time", "further_time"};
    static const QStringList rates = {"rate", "phi", "intensity"};
    static const QStringList numbers = {"N", "shape", "faults_left", "goal_failures"};
    if (times.contains(name) || rates.contains(name))
        return Power::exactly(times.contains(name) ? 1 : -1);
    return numbers.contains(name) ? pureNumber : bareFactor;
}

} // namespace

bool Power::fits(const Power& other) const {
    return isBare || other.isBare || std::abs(exponent - other.exponent) <= std::max(slack, other.slack) + 1e-9;
}

Homogeneity homogeneityOf(Operator op) {
    using enum Operator;
    switch (op) {
    case Negate:
    case Abs:
    case Add:
    case Subtract:
    case Mod:
    case Min:
    case Max: return Homogeneity::Alike;
    case If: return Homogeneity::Choice;
    case Less:
    case LessOrEqual:
    case Greater:
    case GreaterOrEqual:
    case Equal:
    case NotEqual: return Homogeneity::Comparison;
    case Multiply: return Homogeneity::Product;
    case Divide: return Homogeneity::Quotient;
    case Power:
    case Sqrt: return Homogeneity::Raising;
    case Exp:
    case Expm1:
    case Log1p:
    case Sin:
    case Cos:
    case Tan: return Homogeneity::Pure;
    case Ln:
    case Log10:
    case Floor:
    case Ceil:
    case Round:
    case Not:
    case And:
    case Or: break;
    }
    return Homogeneity::Loose;
}

std::optional<double> constantPower(const Expression& raising) {
    if (raising.op() == Operator::Sqrt)
        return 0.5;
    const Expression& power = raising.operand(1);
    const bool isNegated = power.kind() == Kind::Operation && power.op() == Operator::Negate;
    const Expression& size = isNegated ? power.operand(0) : power;
    if (size.kind() != Kind::Number || !std::isfinite(size.number()))
        return std::nullopt;
    return isNegated ? -size.number() : size.number();
}

bool isLaw(const Expression& expression) {
    if (expression.kind() != Kind::Call)
        return false;
    const Function::Kind kind = expression.function().kind;
    return kind == Function::Kind::Distribution ||
           (kind == Function::Kind::Fitted && expression.operands().size() == 1);
}

std::optional<double> argumentExponent(const Expression& call, std::size_t index, double ofValues) {
    return call.function().role(index) == 'T' ? 1 : lawArgumentExponent(call.name(), index, ofValues);
}

std::optional<double> lawArgumentExponent(const QString& family, std::size_t index, double ofValues) {
    for (const auto& [name, letters] : lawArguments) {
        if (family == QLatin1String(name) && index < letters.size() && letters[index] != 'L')
            return letters[index] == 'V' ? ofValues : letters[index] == 'R' ? -ofValues : 0;
    }
    return std::nullopt;
}

Dimensions::Dimensions(const Project& project) : m_project(project), m_resolver(project) {
    for (const Parameter& parameter : project.parameters)
        m_parameters.insert(canonicalName(parameter.name), &parameter);
}

const std::vector<Site>& Dimensions::sites() {
    if (!m_sites)
        m_sites = sitesOf(m_project);
    return *m_sites;
}

Dimensions::Locals Dimensions::localsAt(const Site& site) {
    return site.field && site.field->seesTime ? Locals{{"t", Power::exactly(1)}} : Locals();
}

Dimensions::Locals Dimensions::localsWithin(const Expression& call, Locals locals) {
    const Locals outer = locals;
    for (const Expression& binding : call.operands()) {
        if (binding.kind() == Kind::Binding && !m_parameters.contains(binding.name()))
            locals.insert(binding.name(), of(binding.operand(0), outer));
    }
    return locals;
}

Power Dimensions::of(const Expression& expression, const Locals& locals) {
    switch (expression.kind()) {
    case Kind::Number: return expression.number() == 1 ? pureNumber : bareFactor;
    case Kind::Tokens: return pureNumber;
    case Kind::Name:
        return locals.contains(expression.name()) ? locals.value(expression.name()) : ofParameter(expression.name());
    case Kind::Unit: {
        const Power amount = of(expression.operand(0), locals);
        return {.exponent = amount.exponent + (findUnit(expression.name())->isRate ? -1 : 1),
                .slack = amount.isBare ? 0 : amount.slack,
                .isBare = false};
    }
    case Kind::Operation: return ofOperation(expression, locals);
    case Kind::Call: return ofCall(expression, locals);
    case Kind::Binding: break;
    }
    return of(expression.operand(0), locals);
}

Power Dimensions::ofParameter(const QString& name) {
    const QString key = canonicalName(name);
    const Parameter* parameter = m_parameters.value(key);
    if (!parameter || m_defined.contains(key) || m_depth > deepestInference)
        return m_defined.value(key, bareFactor);
    const QScopedValueRollback deeper(m_depth, m_depth + 1);
    m_defined.insert(key, bareFactor); // Ends a cycle.
    const Expression definition = parsedOrNothing(parameter->expression);
    Power power = definition ? of(definition) : bareFactor;
    if (power.isBare && m_assumed.contains(parameter->name))
        power = Power::exactly(m_assumed.value(parameter->name));
    else if (power.isBare)
        power.slack = std::max(power.slack, 1.0);
    return m_defined[key] = power;
}

Power Dimensions::ofOperation(const Expression& operation, const Locals& locals) {
    const auto operand = [&](std::size_t index) { return of(operation.operand(index), locals); };
    const Homogeneity rule = homogeneityOf(operation.op());
    switch (rule) {
    case Homogeneity::Alike: return operation.operands().size() == 1 ? operand(0) : surerOf(operand(0), operand(1));
    case Homogeneity::Choice: return surerOf(operand(1), operand(2));
    case Homogeneity::Product:
    case Homogeneity::Quotient: {
        const Power a = operand(0);
        const Power b = operand(1);
        return {.exponent = a.exponent + (rule == Homogeneity::Product ? b.exponent : -b.exponent),
                .slack = a.slack + b.slack,
                .isBare = a.isBare && b.isBare};
    }
    case Homogeneity::Raising: {
        const std::optional<double> power = constantPower(operation);
        const Power base = operand(0);
        if (!power)
            return {.slack = infinity};
        const double slack = *power == 0 ? 0 : base.slack * std::abs(*power);
        return {.exponent = base.exponent * *power, .slack = slack, .isBare = base.isBare};
    }
    case Homogeneity::Comparison: return pureNumber;
    case Homogeneity::Pure:
    case Homogeneity::Loose: break;
    }
    return bareFactor;
}

Power Dimensions::ofCall(const Expression& call, const Locals& locals) {
    switch (call.function().kind) {
    case Function::Kind::Measure: return ofMeasure(call);
    case Function::Kind::With: return of(call.operands().back(), localsWithin(call, locals));
    case Function::Kind::Fitted: return isLaw(call) ? bareFactor : ofEstimate(call.operand(1).name());
    case Function::Kind::Rate: return Power::exactly(-1);
    case Function::Kind::Enabled: return pureNumber;
    case Function::Kind::Distribution:
    case Function::Kind::Operator: break;
    }
    return bareFactor;
}

Power Dimensions::ofMeasure(const Expression& call) {
    const Model* model = m_resolver.measured(call.operand(0).name()).model;
    if (model && countsSteps(*model))
        return bareFactor;
    const Function& function = call.function();
    if (function.form == Function::Form::Downtime)
        return Power::exactly(1);
    switch (function.measure) {
    case Measure::Frequency: return Power::exactly(function.form == Function::Form::Plain ? -1 : 1);
    case Measure::Hazard:
    case Measure::RepairRate:
    case Measure::Throughput: return Power::exactly(-1);
    case Measure::Mttf:
    case Measure::MeanWait:
    case Measure::Sojourn: return Power::exactly(1);
    case Measure::TtfVariance:
    case Measure::SojournVariance: return Power::exactly(2);
    case Measure::Capacity:
    case Measure::Reward: return bareFactor;
    case Measure::Accumulated: return {.exponent = 1, .slack = 2};
    case Measure::Unavailability:
    case Measure::IntervalUnavailability:
    case Measure::Unreliability:
    case Measure::Shortfall:
    case Measure::Maintainability:
    case Measure::Probability:
    case Measure::EverVisited:
    case Measure::Firings:
    case Measure::States:
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    return pureNumber;
}

std::optional<double> Dimensions::wanted(const Demand& demand, const Expression& expression) {
    if (demand.takesLaw)
        return isLaw(expression) ? 1 : -1;
    if (demand.likeParameter.isEmpty())
        return demand.exponent;
    if (const std::optional<double> asked = askedOf(demand.likeParameter))
        return asked;
    const Power own = ofParameter(demand.likeParameter);
    return own.isBare || own.slack > 0 ? std::nullopt : std::optional(own.exponent);
}

std::optional<double> Dimensions::askedOf(const QString& parameter) {
    const QString key = canonicalName(parameter);
    if (key == QLatin1String(study::missionParameter))
        return 1;
    if (m_asked.contains(key) || key.isEmpty() || m_depth > deepestInference)
        return m_asked.value(key);
    const QScopedValueRollback deeper(m_depth, m_depth + 1);
    m_asked.insert(key, std::nullopt); // Ends a cycle.
    QList<double> asked;
    for (const Site* site : sitesNaming(key)) {
        const Expression expression = parsedOrNothing(site->text);
        collectAsked(expression, site->defines.isEmpty() ? wanted(site->demand, expression) : askedOf(site->defines),
                     key, asked);
    }
    const bool agree = !asked.isEmpty() && asked.count(asked.first()) == asked.size();
    return m_asked[key] = agree ? std::optional(asked.first()) : std::nullopt;
}

QList<const Site*> Dimensions::sitesNaming(const QString& name) {
    if (!m_sitesByName) {
        m_sitesByName.emplace();
        for (const Site& site : sites()) {
            QSet<QString> names;
            for (std::vector<Expression> open{site.applies ? parsedOrNothing(site.text) : Expression()};
                 !open.empty();) {
                const Expression part = std::move(open.back());
                open.pop_back();
                if (part && part.kind() == Kind::Name)
                    names << part.name();
                else if (part)
                    open.insert(open.end(), part.operands().begin(), part.operands().end());
            }
            for (const QString& named : names)
                (*m_sitesByName)[named] << &site;
        }
    }
    return m_sitesByName->value(name);
}

void Dimensions::collectAsked(const Expression& expression, std::optional<double> exponent, const QString& parameter,
                              QList<double>& asked) {
    if (expression.kind() == Kind::Name && expression.name() == parameter && exponent)
        asked << *exponent;
    for (std::size_t i = 0; i < expression.operands().size(); ++i) {
        std::optional<double> share;
        if (expression.kind() == Kind::Unit) {
            share = 0;
        } else if (expression.kind() == Kind::Call) {
            if (exponent || !isLaw(expression))
                share = argumentExponent(expression, i, exponent.value_or(0));
        } else if (expression.kind() == Kind::Operation && exponent) {
            const Homogeneity rule = homogeneityOf(expression.op());
            if (rule == Homogeneity::Alike || (rule == Homogeneity::Choice && i > 0))
                share = exponent;
            else if (rule == Homogeneity::Product || rule == Homogeneity::Quotient)
                share = shareOfFactor(expression, i, *exponent);
        }
        collectAsked(expression.operand(i), share, parameter, asked);
    }
}

/// What is left for one operand of a product or a quotient, where the other leaves little doubt.
std::optional<double> Dimensions::shareOfFactor(const Expression& product, std::size_t index, double exponent) {
    const Expression& factor = product.operand(index);
    const Expression& other = product.operand(1 - index);
    const Power known = of(other);
    // A whole number beside a name is a count, as in `2 * lambda`, unless the two make a probability.
    const bool isCount = other.kind() == Kind::Number && other.number() == std::floor(other.number()) && exponent != 0;
    const bool isQuotient = product.op() == Operator::Divide;
    const double share = !isQuotient  ? exponent - known.exponent
                         : index == 0 ? exponent + known.exponent
                                      : known.exponent - exponent;
    const bool isNamedSo = factor.kind() == Kind::Name && exponentFromName(factor.name()) == share;
    return known.slack == 0 || isCount || isNamedSo ? std::optional(share) : std::nullopt;
}

Dimension Dimensions::dimensionOf(const QString& parameter) {
    const Power own = ofParameter(parameter);
    if (!own.isBare && own.slack == 0)
        return dimensionWith(own.exponent);
    if (const std::optional<double> asked = askedOf(parameter); asked && own.fits(*asked))
        return dimensionWith(asked);
    return dimensionWith(own.isBare ? exponentFromName(parameter) : own.exponent);
}

Dimension Dimensions::dimensionFor(const QString& parameter) {
    const std::optional<double> asked = askedOf(parameter);
    return asked ? dimensionWith(asked) : dimensionOf(parameter);
}

} // namespace nines
