#include "core/analysis/time_conversion.h"

#include "core/analysis/estimation/analyses.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/life_options.h"
#include "core/analysis/estimation/samples.h"
#include "core/analysis/short_table.h"
#include "core/expression/functions.h"
#include "core/model/dimensions.h"
#include "core/model/timing.h"
#include "core/support/numbers.h"

#include <cmath>
#include <map>

namespace nines {
namespace {

/// Makes one expression strictly homogeneous, with every bare number a pure one, by multiplying its parts by powers of
/// one old unit. Those factors are 1 until the unit changes, and a homogeneous expression means the same in any unit.
/// So the result is right whatever was inferred: inference only decides where the factors read best.
class Homogenizer {
public:
    Homogenizer(Dimensions& dimensions, QString oldUnit, QStringList& doubts)
        : m_dimensions(dimensions), m_unit(std::move(oldUnit)), m_doubts(doubts) {}

    QString rewritten(QString text, const Expression& whole, double exponent, const Dimensions::Locals& locals) {
        m_locals = locals;
        bring(whole, exponent);
        for (auto insertion = m_insertions.rbegin(); insertion != m_insertions.rend(); ++insertion)
            text.insert(insertion->first, insertion->second);
        return text;
    }

private:
    using Kind = Expression::Kind;

    double own(const Expression& expression) { return m_dimensions.of(expression, m_locals).exponent; }

    /// Parts are enclosed before what holds them.
    void enclose(const Expression& expression, const QString& before, const QString& after) {
        m_insertions[expression.begin()].prepend(before);
        m_insertions[expression.end()].append(after);
    }

    void bring(const Expression& expression, double exponent) {
        const bool isOperation = expression.kind() == Kind::Operation;
        const Homogeneity rule = isOperation ? homogeneityOf(expression.op()) : Homogeneity::Loose;
        if (rule == Homogeneity::Alike || rule == Homogeneity::Choice) {
            for (std::size_t i = 0; i < expression.operands().size(); ++i)
                bring(expression.operand(i), rule == Homogeneity::Choice && i == 0 ? 0 : exponent);
        } else if (isLaw(expression)) {
            bringLaw(expression, exponent);
        } else if (expression.kind() == Kind::Call && expression.function().kind == Function::Kind::With) {
            bringWith(expression, exponent);
        } else {
            bringOperands(expression, rule);
            scale(expression, exponent - own(expression));
        }
    }

    void bringOperands(const Expression& expression, Homogeneity rule) {
        if (expression.kind() == Kind::Call) {
            bringArguments(expression);
            return;
        }
        const bool keepsOwn = expression.kind() == Kind::Unit || rule == Homogeneity::Product ||
                              rule == Homogeneity::Quotient ||
                              (rule == Homogeneity::Raising && constantPower(expression));
        double shared = 0;
        if (rule == Homogeneity::Comparison)
            shared = own(expression.operand(0)) != 0 ? own(expression.operand(0)) : own(expression.operand(1));
        for (const Expression& operand : expression.operands()) {
            const double exponent = keepsOwn ? own(operand) : shared;
            bring(operand, exponent);
            if (rule == Homogeneity::Raising && exponent != own(operand))
                enclose(operand, "(", ")");
        }
    }

    void bringArguments(const Expression& call) {
        const Function& function = call.function();
        if (function.kind == Function::Kind::Measure && function.measure == Measure::Accumulated)
            m_doubts << Tr::tr("Rewards are earned per time unit, so “%1” follows the unit.").arg(call.text());
        if (function.kind == Function::Kind::Fitted && m_dimensions.of(call).slack > 0)
            m_doubts << Tr::tr("“%1” may follow the unit. Check where it is used.").arg(call.text());
        for (std::size_t i = 0; i < call.operands().size(); ++i) {
            if (function.role(i) == 'T' || (function.role(i) == 'S' && call.operand(i).kind() != Kind::Name))
                bring(call.operand(i), function.role(i) == 'T' ? 1 : 0);
        }
    }

    void bringLaw(const Expression& law, double exponent) {
        for (std::size_t i = 0; law.function().kind == Function::Kind::Distribution && i < law.operands().size(); ++i) {
            const Expression& argument = law.operand(i);
            if (const std::optional<double> wanted = argumentExponent(law, i, exponent)) {
                bring(argument, *wanted);
            } else if (argument.kind() == Kind::Operation && argument.op() == Operator::Ln) {
                bring(argument.operand(0), exponent);
            } else {
                bring(argument, 0);
                if (exponent != 0)
                    enclose(argument, {}, QString(" + ln(%1)").arg(unitToThe(exponent)));
            }
        }
    }

    void bringWith(const Expression& call, double exponent) {
        const Dimensions::Locals inner = m_dimensions.localsWithin(call, m_locals);
        for (const Expression& binding : std::span(call.operands()).first(call.operands().size() - 1))
            bring(binding.operand(0), inner.value(binding.name(), m_dimensions.ofParameter(binding.name())).exponent);
        const Dimensions::Locals outer = std::exchange(m_locals, inner);
        bring(call.operands().back(), exponent);
        m_locals = outer;
    }

    QString unitToThe(double exponent) const {
        return exponent == 1 ? "1 " + m_unit : QString("(1 %1)^%2").arg(m_unit, exactText(exponent));
    }

    void scale(const Expression& expression, double exponent) {
        const bool isNumber = expression.kind() == Kind::Number;
        if (exponent == 0 || (isNumber && (expression.number() == 0 || std::isinf(expression.number()))))
            return;
        const bool isOperation = expression.kind() == Kind::Operation;
        const Homogeneity rule = isOperation ? homogeneityOf(expression.op()) : Homogeneity::Product;
        if (isNumber && exponent == 1) {
            enclose(expression, {}, ' ' + m_unit);
        } else if (rule == Homogeneity::Quotient && expression.operand(1).kind() == Kind::Number && exponent == -1) {
            enclose(expression.operand(1), "(", ' ' + m_unit + ')');
        } else {
            if (rule == Homogeneity::Comparison || rule == Homogeneity::Loose)
                enclose(expression, "(", ")");
            enclose(expression, {}, exponent == -1 ? "/(1 " + m_unit + ')' : " * " + unitToThe(exponent));
        }
    }

    Dimensions& m_dimensions;
    QString m_unit;
    QStringList& m_doubts;
    Dimensions::Locals m_locals;
    std::map<int, QString> m_insertions; ///< by position
};

/// The option that gives the dimension of another: a range is in the unit of its parameter, a target in the measure's.
QString guidingOption(const Site& site) {
    static const QHash<QString, const char*> guides = {{"from", "parameter"},     {"to", "parameter"},
                                                       {"second-from", "second"}, {"second-to", "second"},
                                                       {"value", "second"},       {"target", "measure"}};
    const char* key = site.settings ? guides.value(site.field->key) : nullptr;
    if (!key)
        return {};
    const Field guide{.key = key, .label = ""};
    const Properties::Value value = site.settings->value(guide);
    const auto* text = std::get_if<QString>(&value);
    return text ? *text : QString();
}

double exponentAt(const Site& site, const Expression& expression, Dimensions& dimensions) {
    const Demand& demand = site.demand;
    if (const QString& like = site.defines.isEmpty() ? demand.likeParameter : site.defines; !like.isEmpty())
        return dimensions.ofParameter(like).exponent;
    if (const std::optional<double> wanted = dimensions.wanted(demand, expression))
        return *wanted;
    const Power own = dimensions.of(expression, Dimensions::localsAt(site));
    if (const Expression guide = parsedOrNothing(guidingOption(site)); guide && own.isBare)
        return dimensions.of(guide).exponent;
    // The other numbers of a model are used as they are, while a result may simply be given in the new unit.
    return site.field && !site.settings ? 0 : own.exponent;
}

/// Data whose unit was left to the project stay in the old one. Beside dates, a title that has a unit gives it.
void keepUnitOfData(const Project& project, SavedAnalysis& saved, const QString& oldUnit) {
    const Fields* options = analysisOptions(saved.kind);
    const Field& unit = estimation::option::unit;
    if (!options || std::ranges::count(*options, &unit) == 0 || saved.settings.has(unit) || project.dataSets.isEmpty())
        return;
    const QString name = saved.settings.text(estimation::option::data);
    const DataSet* data = name.isEmpty() ? &project.dataSets.first() : find(project.dataSets, name);
    const bool readsDates = saved.settings.has(estimation::option::times) ||
                            (data && estimation::contentOf(*data) == estimation::Content::ServiceRecord);
    if (!data || !readsDates || estimation::unitOfTimes(*data).isEmpty())
        saved.settings.set(unit, oldUnit);
}

/// A measure of a list may be named, as in `"Life" = mttf(top)`.
Expression withoutName(const Site& site, const Expression& expression) {
    const bool isNamed = expression && site.field && site.field->type == Field::Type::Measures &&
                         expression.kind() == Expression::Kind::Operation && expression.op() == Operator::Equal &&
                         expression.operand(0).kind() == Expression::Kind::Name;
    return isNamed ? expression.operand(1) : expression;
}

} // namespace

QStringList convertTimeUnit(Project& project, const QString& unit) {
    const Project before = project;
    const QString oldUnit = before.properties.text(study::timeUnit);
    if (unit == oldUnit)
        return {};
    Dimensions asWritten(before);
    Dimensions dimensions(before);
    for (const Parameter& parameter : before.parameters) {
        if (const std::optional<double> exponent = Demand::of(asWritten.dimensionOf(parameter.name)).exponent)
            dimensions.assume(parameter.name, *exponent);
    }
    QStringList doubts;
    for (const Model& model : before.models) {
        if (countsSteps(model))
            doubts << Tr::tr("A step of “%1” lasts one time unit, so it follows the unit.").arg(model.name);
    }
    for (const Site& site : dimensions.sites()) {
        const Expression expression = withoutName(site, parsedOrNothing(site.text));
        if (!expression)
            continue;
        const QString text =
            Homogenizer(dimensions, oldUnit, doubts)
                .rewritten(site.text, expression, exponentAt(site, expression, dimensions), Dimensions::localsAt(site));
        if (text != site.text)
            site.write(project, text);
    }
    for (SavedAnalysis& saved : project.analyses) {
        keepUnitOfData(before, saved, oldUnit);
        if (const Fields* options = analysisOptions(saved.kind);
            options && std::ranges::count(*options, &option::at) > 0 && saved.settings.has(option::at))
            doubts << Tr::tr("The table rows of “%1” follow the unit, unless they have their own.").arg(saved.name);
    }
    project.properties.set(study::timeUnit, unit);
    doubts.removeDuplicates();
    return doubts;
}

} // namespace nines
