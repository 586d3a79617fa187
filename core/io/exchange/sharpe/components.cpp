#include "core/io/exchange/sharpe/distribution_terms.h"
#include "core/io/exchange/sharpe/models.h"
#include "core/io/exchange/sharpe/questions.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/component.h"

namespace nines::exchange::sharpe {
namespace {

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
        if (const auto terms = termsOf(m_translator, distribution, context, [this] { return now(); }))
            return polynomial(*terms);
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
            return inPhases(Phases{values, std::vector<Term>{1, 0, 0}});
        if (is("erlang", 2)) {
            m_translator.note(Tr::tr("“%1” is read as (phases, rate).").arg(written));
            return failingBy(Term::call("erlang", values));
        }
        if (is("ss_unavail", 2) || is("inst_unavail", 2)) {
            m_translator.note(Tr::tr("“%1” is read as (failure rate, repair rate).").arg(written));
            return is("ss_unavail", 2) ? fixedProbability(values[0] / (values[0] + values[1]))
                                       : repairable(written, values[0], values[1]);
        }
        if (written.toLower() == u"weibull")
            throw Error(Tr::tr("SHARPE's manual does not say what the arguments of “%1” mean. Put exp(1) in its place, "
                               "and give the component weibull(shape, scale) after opening the file.")
                            .arg(written));
        throw Error(Tr::tr("The distribution “%1” is not known with these arguments. Use exp, prob, gen or cdf, or "
                           "define it with “poly”.")
                        .arg(written));
    }

    Properties repairable(const QString& distribution, const Term& failure, const Term& repair) {
        m_owner.withoutLifetime = distribution;
        return failingBy(failure).set(component::repair, repair.text());
    }

    Properties inPhases(const Phases& phases) {
        Model model{.notation = chain::id};
        std::vector<Id> states;
        for (std::size_t i = 0; i < phases.start.size(); ++i) {
            const bool isEnd = i == phases.rates.size();
            Properties properties;
            properties.set(element::name, isEnd ? QString("failed") : "phase_" + QString::number(i + 1))
                .set(chain::status, isEnd ? "down" : "up")
                .set(chain::initial, phases.start[i].text());
            states.push_back(model.diagram.add(Node{.kind = chain::state, .properties = properties}));
        }
        for (std::size_t i = 0; i < phases.rates.size(); ++i)
            model.diagram.add(Edge{.kind = chain::transition,
                                   .from = states[i],
                                   .to = phases.areInRow ? states[i + 1] : states.back(),
                                   .properties = Properties().set(chain::rate, phases.rates[i].text())});
        return describedBy(m_translator.addModel(model, m_owner.name + "_phases"));
    }

    Term now() {
        m_owner.needsClock = m_seesTime = true;
        return Term::name(m_translator.clock());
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
        if (all[0].isConstant() && all[0].factor.is(1) && !m_seesTime) {
            if (const std::optional<Phases> phases = phasesOf(std::span(all).subspan(1)))
                return inPhases(*phases);
        }
        m_owner.withoutLifetime = "gen";
        return fixedProbability(valueAt(all, now()));
    }

    Properties submodel(const Formula& cdf, const Context& context) {
        Imported& inner = m_translator.model(cdf, context);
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
    bool m_seesTime = false;
};

} // namespace

Properties buildComponent(Translator& translator, Imported& owner, const Formula& distribution,
                          const Context& context) {
    return ComponentReader(translator, owner).read(distribution, context);
}

} // namespace nines::exchange::sharpe
