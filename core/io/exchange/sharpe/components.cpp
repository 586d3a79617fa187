#include "core/io/exchange/sharpe/models.h"
#include "core/io/exchange/sharpe/questions.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/logic/component.h"

namespace nines::exchange::sharpe {
namespace {

constexpr double cancellationNoise = 1e-14;

Properties fixedProbability(const Term& probability) {
    return Properties().set(component::probability, probability.text());
}

Properties failingBy(const Term& distribution) {
    return Properties().set(component::behaviour, "life").set(component::failure, distribution.text());
}

Properties describedBy(const QString& model, const Bindings& overrides = {}) {
    return Properties()
        .set(component::behaviour, "model")
        .set(component::model, model)
        .set(component::overrides, overrides);
}

/// a tᵏ exp(b t), times a wave for the complex and trigonometric forms.
struct PolynomialTerm {
    Term factor;
    Term power;
    Term exponent;

    bool isConstant() const { return power.is(0) && exponent.is(0); }
};

/// Whether 1 plus the two terms starts at 0, and has two rates or one rate twice.
bool hasTwoPhases(const PolynomialTerm& a, const PolynomialTerm& b) {
    if (a.power.is(0) && b.power.is(1))
        return a.factor.is(-1) && a.exponent.text() == b.exponent.text();
    if (a.power.is(1) && b.power.is(0))
        return hasTwoPhases(b, a);
    const std::optional<double> atZero = (1 + a.factor + b.factor).value();
    return a.power.is(0) && b.power.is(0) && atZero && std::abs(*atZero) < cancellationNoise;
}

/// Terms that should cancel can leave a tiny negative number, which is no probability.
Term withoutNoise(const Term& sum) {
    if (sum.isConstant())
        return std::abs(*sum.value()) < cancellationNoise ? 0 : sum;
    return Term::choice(Term::apply(Operator::Less, Term::apply(Operator::Abs, sum), cancellationNoise), 0, sum);
}

class ComponentReader {
public:
    ComponentReader(Translator& translator, Imported& owner) : m_translator(translator), m_owner(owner) {}

    Properties read(const Formula& distribution, const Context& context) {
        if (distribution.kind == Formula::Kind::Question)
            return submodel(distribution, context);
        if (const Statement* poly = m_translator.calledBy(distribution, Statement::Kind::Poly)) {
            Properties properties;
            m_translator.enter(*poly, distribution, context,
                               [&](const Context& inner) { properties = read(poly->values[0], inner); });
            return properties;
        }
        const QString name = distribution.name.toLower();
        if (name == u"gen" || name == u"cgen" || name == u"tgen")
            return polynomial(name == u"tgen" ? trigonometricTerms(distribution, context)
                                              : terms(distribution, context));
        std::vector<Term> values;
        for (const Formula& operand : distribution.operands)
            values.push_back(m_translator.translate(operand, context));
        return builtIn(distribution.name, values);
    }

private:
    Properties builtIn(const QString& written, const std::vector<Term>& values) {
        const auto is = [&](const char* name, std::size_t count) {
            return written.toLower() == QLatin1String(name) && values.size() == count;
        };
        if (is("exp", 1))
            return failingBy(values[0]);
        if (is("prob", 1))
            return fixedProbability(values[0]);
        if (is("zero", 0) || is("inf", 0))
            return fixedProbability(is("zero", 0) ? 1 : 0);
        if (is("hypoexp", 2))
            return twoPhases(values[0], values[1], 0);
        if (is("erlang", 2)) {
            m_translator.note(Tr::tr("“%1” is read as (phases, rate).").arg(written));
            return failingBy(Term::call("erlang", values));
        }
        if (is("ss_unavail", 2) || is("inst_unavail", 2)) {
            m_translator.note(Tr::tr("“%1” is read as (failure rate, repair rate).").arg(written));
            return is("ss_unavail", 2) ? fixedProbability(values[0] / (values[0] + values[1]))
                                       : repairable(written, values[0], values[1]);
        }
        throw Error(Tr::tr("The distribution “%1” is not known with these arguments. Use exp, prob, gen or cdf, or "
                           "define it with “poly”.")
                        .arg(written));
    }

    Properties repairable(const QString& distribution, const Term& failure, const Term& repair) {
        m_owner.withoutLifetime = distribution;
        return failingBy(failure).set(component::repair, repair.text());
    }

    /// A life of two exponential phases in a row, of which the first may be skipped.
    Properties twoPhases(const Term& firstRate, const Term& secondRate, const Term& skipping) {
        Model model{.notation = chain::id};
        const auto add = [&](const char* name, const Field& field, const QString& value) {
            return model.diagram.add(
                Node{.kind = chain::state, .properties = Properties().set(element::name, name).set(field, value)});
        };
        const std::array states = {add("new", chain::initial, (1 - skipping).text()),
                                   add("worn", chain::initial, skipping.text()), add("failed", chain::status, "down")};
        for (const std::size_t phase : {0U, 1U})
            model.diagram.add(
                Edge{.kind = chain::transition,
                     .from = states[phase],
                     .to = states[phase + 1],
                     .properties = Properties().set(chain::rate, (phase == 0 ? firstRate : secondRate).text())});
        return describedBy(m_translator.addModel(model, m_owner.name + "_phases"));
    }

    Term now() {
        m_owner.needsClock = true;
        return Term::name(m_translator.clock());
    }

    [[noreturn]] static void throwIncomplete(const Formula& distribution) {
        throw Error(Tr::tr("The last term of “%1” is incomplete.").arg(distribution.name));
    }

    /// `gen a, k, b, …`, or `cgen` with a real and an imaginary part for each a and b.
    std::vector<PolynomialTerm> terms(const Formula& distribution, const Context& context) {
        const std::size_t width = distribution.name.toLower() == u"gen" ? 3 : 5;
        if (distribution.operands.size() % width != 0)
            throwIncomplete(distribution);
        std::vector<PolynomialTerm> all;
        for (std::size_t first = 0; first < distribution.operands.size(); first += width) {
            const auto at = [&](std::size_t i) {
                return m_translator.translate(distribution.operands[first + i], context);
            };
            if (width == 3) {
                all.push_back({at(0), at(1), at(2)});
            } else if (at(4).is(0)) {
                all.push_back({at(0), at(2), at(3)});
            } else {
                const Term angle = at(4) * now();
                all.push_back({at(0) * Term::apply(Operator::Cos, angle) - at(1) * Term::apply(Operator::Sin, angle),
                               at(2), at(3)});
            }
        }
        return all;
    }

    /// `tgen a, k, b, none`, or `…, cos, x`, or `…, sin, x`.
    std::vector<PolynomialTerm> trigonometricTerms(const Formula& distribution, const Context& context) {
        std::vector<PolynomialTerm> all;
        for (std::span rest(distribution.operands); !rest.empty();) {
            const QString wave = rest.size() > 3 ? rest[3].name.toLower() : QString();
            const std::size_t width = wave == u"none" ? 4 : 5;
            if (rest.size() < width || (width == 5 && wave != u"cos" && wave != u"sin"))
                throwIncomplete(distribution);
            const auto at = [&](std::size_t i) { return m_translator.translate(rest[i], context); };
            const Term height =
                width == 4 ? 1 : Term::apply(wave == u"cos" ? Operator::Cos : Operator::Sin, at(4) * now());
            all.push_back({at(0) * height, at(1), at(2)});
            rest = rest.subspan(width);
        }
        return all;
    }

    /// The usual polynomials are models of ours, for which every measure works. Any other stays a formula of the time.
    Properties polynomial(std::vector<PolynomialTerm> all) {
        std::ranges::partition(all, &PolynomialTerm::isConstant);
        if (all.size() == 1 && all[0].isConstant())
            return fixedProbability(all[0].factor);
        if (all.size() == 2 && all[0].isConstant() && all[1].power.is(0) &&
            all[1].factor.opposite().text() == all[0].factor.text()) {
            const Term rate = all[1].exponent.opposite();
            const Term& limit = all[0].factor;
            return limit.is(1) ? failingBy(rate) : repairable("gen", rate * limit, rate * (1 - limit));
        }
        if (all.size() == 3 && all[0].isConstant() && all[0].factor.is(1) && hasTwoPhases(all[1], all[2])) {
            // The density at 0 is the chance of starting in the last phase, times its rate (Cumani's first form).
            const auto slope = [](const PolynomialTerm& term) {
                return term.power.is(0) ? term.factor * term.exponent : term.factor;
            };
            const Term first = all[1].exponent.opposite();
            const Term second = all[2].exponent.opposite();
            const Term fastest = Term::apply(Operator::Max, first, second);
            const Term skipping = withoutNoise((slope(all[1]) + slope(all[2])) / fastest);
            if (skipping.value().value_or(0) >= 0 && skipping.value().value_or(0) <= 1)
                return twoPhases(Term::apply(Operator::Min, first, second), fastest, skipping);
        }
        return formulaOfTime(all);
    }

    Properties formulaOfTime(const std::vector<PolynomialTerm>& all) {
        m_owner.withoutLifetime = "gen";
        std::vector<Term> constants;
        std::vector<Term> passing;
        for (const PolynomialTerm& term : all) {
            const Term growth = term.power.is(0) ? 1 : Term::apply(Operator::Power, now(), term.power);
            if (term.isConstant())
                constants.push_back(term.factor);
            else
                passing.push_back(term.factor * growth * Term::apply(Operator::Exp, term.exponent * now()));
        }
        const Term isFinite = Term::apply(Operator::Less, now(), infinity);
        const Term sum =
            Term::join(Operator::Add, constants) + Term::choice(isFinite, Term::join(Operator::Add, passing), 0);
        return fixedProbability(withoutNoise(sum));
    }

    Properties submodel(const Formula& cdf, const Context& context) {
        Imported& inner = m_translator.model(cdf.name);
        const Formula& state = cdf.operands[1];
        if (state && inner.absorbing != QStringList{m_translator.nameOf(state, context)}) {
            m_owner.withoutLifetime = "cdf(" + cdf.name + ", " + m_translator.nameOf(state, context) + ')';
            return fixedProbability(distributionAt(m_translator, cdf, now(), context));
        }
        failByAbsorption(m_translator, inner);
        *context.uses << inner.key() << inner.startKey();
        m_owner.needsClock = m_owner.needsClock || inner.needsClock;
        if (!inner.withoutLifetime.isEmpty())
            m_owner.withoutLifetime = inner.withoutLifetime;
        return describedBy(inner.name, m_translator.overrides(inner, std::span(cdf.operands).subspan(2), context));
    }

    Translator& m_translator;
    Imported& m_owner;
};

} // namespace

Properties buildComponent(Translator& translator, Imported& owner, const Formula& distribution,
                          const Context& context) {
    return ComponentReader(translator, owner).read(distribution, context);
}

} // namespace nines::exchange::sharpe
