#include "core/io/exchange/sharpe/questions.h"

#include "core/expression/names.h"
#include "core/io/exchange/sharpe/models.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/component.h"
#include "core/notations/net/net_notation.h"

namespace nines::exchange::sharpe {
namespace {

class QuestionTranslator {
public:
    QuestionTranslator(Translator& translator, const Formula& question, const Context& context)
        : m_translator(translator), m_question(question), m_context(context),
          m_model(translator.model(question, context)) {
        if (question.operands[1])
            m_subject = translator.nameOf(question.operands[1], context);
        *context.uses << m_model.key();
    }

    Term translate(Question::Kind kind, std::optional<Term> time) {
        Bindings overrides = m_translator.overrides(m_model, std::span(m_question.operands).subspan(2), m_context);
        // A time that is computed from a model must not see the arguments that are meant for this one.
        if (time && !overrides.isEmpty() && !time->value() && !isPlainName(time->text())) {
            overrides << Binding{"the time", time->text()};
            time = Term::name(overrides.last().name);
        }
        m_time = time;
        if (m_time || m_model.dependsOnStart)
            *m_context.uses << m_model.startKey();
        if (m_question.question->kind == Kind::RewardDistribution)
            return Term::with(overrides, aboutEarnedReward(kind));
        const ModelKind model = m_model.kind();
        return Term::with(overrides, model == ModelKind::Chain ? aboutChain(kind)
                                     : model == ModelKind::Net ? aboutNet(kind)
                                                               : aboutStructure(kind));
    }

private:
    using Kind = Question::Kind;

    Term ask(const char* function, const QString& model, std::vector<Term> arguments = {}) const {
        arguments.insert(arguments.begin(), Term::name(model));
        if (m_time)
            arguments.push_back(*m_time);
        return Term::call(function, arguments);
    }
    Term ask(const char* function, const Term& subject) const { return ask(function, m_model.name, {subject}); }

    [[noreturn]] void throwInapplicable() const {
        throw Error(Tr::tr("“%1” cannot be asked of the model “%2” in this way.")
                        .arg(m_question.question->name, m_question.name));
    }

    const QString& subject() const {
        if (m_subject.isEmpty())
            throw Error(
                Tr::tr("“%1” needs a state, an element or a function after the model.").arg(m_question.question->name));
        return m_subject;
    }

    const Node& element() const {
        const Diagram& diagram = m_translator.modelOf(m_model).diagram;
        if (const Node* node = diagram.node(m_model.elements.value(subject())))
            return *node;
        throw Error(Tr::tr("The model “%1” has no element “%2”.").arg(m_question.name, m_subject) +
                    suggestion(m_subject, diagram.names()));
    }

    /// A changed copy of the model, made once for each purpose.
    QString variant(const QString& purpose, const std::function<void(Diagram&)>& change) {
        if (!m_model.variants.contains(purpose)) {
            Model copy = m_translator.modelOf(m_model);
            change(copy.diagram);
            m_model.variants.insert(purpose, m_translator.addModel(copy, m_model.name + '_' + purpose));
        }
        return m_model.variants[purpose];
    }

    Term failedBy(const QString& target, const Term& time, const char* function = "unavailability") {
        return clocked(time, time.is(infinity) ? Term::call(function, {Term::name(target)})
                                               : Term::call(function, {Term::name(target), time}));
    }

    Term clocked(const Term& time, const Term& measure) {
        return m_model.needsClock ? Term::with({{m_translator.clock(), time.text()}}, measure) : measure;
    }

    /// What follows from the distribution of the time to failure, for any kind of model.
    Term aboutFailure(Kind kind, const QString& target) {
        const auto lifetime = [&](const char* function) {
            if (!m_model.withoutLifetime.isEmpty())
                throw Error(
                    Tr::tr("“%1” cannot be computed for a model in which a component has the distribution “%2”.")
                        .arg(m_question.question->name, m_model.withoutLifetime));
            return Term::call(function, {Term::name(target)});
        };
        switch (kind) {
        case Kind::Transient:
        case Kind::Value: return failedBy(target, *m_time);
        case Kind::Mean: return lifetime("mttf");
        case Kind::Variance: return lifetime("ttf_variance");
        case Kind::MassAtZero: return failedBy(target, 0);
        case Kind::MassAtInfinity: return failedBy(target, infinity, "availability");
        case Kind::MassBetween: return failedBy(target, infinity) - failedBy(target, 0);
        default: throwInapplicable();
        }
    }

    Term aboutAbsorption(Kind kind) {
        Term answer = aboutFailure(kind, m_model.name);
        failByAbsorption(m_translator, m_model);
        return answer;
    }

    Term aboutStructure(Kind kind) {
        if (kind == Kind::Birnbaum || kind == Kind::Criticality)
            return clocked(*m_time,
                           ask(kind == Kind::Birnbaum ? "birnbaum" : "criticality", Term::name(element().name())));
        if (kind == Kind::Structural)
            return ask("birnbaum", variant("structure", makeEven), {Term::name(element().name())});
        const QString target = m_subject.isEmpty() ? m_model.name : m_model.name + '.' + element().name();
        return kind == Kind::TopProbability ? failedBy(target, infinity) : aboutFailure(kind, target);
    }

    /// Structural importance is Birnbaum's when every component is as likely to be up as down.
    static void makeEven(Diagram& diagram) {
        for (const Node& node : QList<Node>(diagram.nodes())) {
            if (node.properties.has(component::behaviour) || node.properties.has(component::probability))
                diagram.editNode(node.id)
                    .properties.set(component::behaviour, "probability")
                    .set(component::probability, "0.5");
        }
    }

    Term chainReward() {
        if (m_model.rewards.empty())
            throw Error(Tr::tr("The chain “%1” has no “reward” section.").arg(m_question.name));
        *m_context.uses << m_model.rewardKey();
        return Term::name(m_translator.rewardName());
    }

    Term aboutChain(Kind kind) {
        switch (kind) {
        case Kind::Reward: return ask("reward", chainReward());
        case Kind::Accumulated: return ask("accumulated", chainReward());
        case Kind::RewardAtAbsorption: return aboutEarnedReward(Kind::Value);
        case Kind::StateProbability: return ask(m_model.absorbing.isEmpty() ? "probability" : "ever", state());
        case Kind::StateReward: {
            chainReward();
            const Bindings own = element().properties.bindings(chain::rewards);
            return own.isEmpty() ? 0 : Term::verbatim(own.front().expression);
        }
        default: return m_subject.isEmpty() ? aboutAbsorption(kind) : aboutState(kind);
        }
    }

    /// The condition that the chain is in it.
    Term state() const {
        if (!m_model.phases.contains(subject()))
            return Term::name(element().name());
        std::vector<Term> phases;
        for (const QString& phase : m_model.phases.value(m_subject))
            phases.push_back(Term::name(phase));
        if (phases.empty())
            throw Error(Tr::tr("The state “%1” takes no time, so the chain “%2” has no place for it.")
                            .arg(m_subject, m_question.name));
        return Term::join(Operator::Or, phases);
    }

    /// For the methods that need a chain without memory.
    void splitErlangArcs(Diagram& chain) const {
        if (!m_model.sojourns.empty())
            splitIntoPhases(m_translator, chain, m_model.sojourns, m_context);
    }

    Term ever(const QString& model) const { return Term::call("ever", {Term::name(model), state()}); }

    /// For an absorbing state, all but `tvalue` are conditional on ending in it.
    Term aboutState(Kind kind) {
        const bool absorbs = m_model.absorbing.contains(m_subject);
        if (kind == Kind::Transient || (kind == Kind::Value && !absorbs))
            return ask("probability", state());
        if (absorbs && m_model.absorbing.size() == 1)
            return aboutAbsorption(kind);
        if (absorbs && kind == Kind::Value)
            return Term::apply(Operator::Min, ask("probability", state()) / ever(m_model.name), 1);
        if (absorbs && kind == Kind::Mean)
            return meanTimeToState();
        throwInapplicable();
    }

    /// The time spent in each state counts as far as the chain goes on from there to the wanted end.
    Term meanTimeToState() {
        const QString memoryless = m_model.sojourns.empty()
                                       ? m_model.name
                                       : variant("phases", [&](Diagram& diagram) { splitErlangArcs(diagram); });
        const QList<Node> states = requireModel(m_translator.opened().project, memoryless).diagram.nodes();
        if (m_model.startParameter.isEmpty()) {
            m_model.startParameter = m_translator.variables().freshName(m_model.name + ".start");
            m_translator.opened().project.parameters << Parameter{m_model.startParameter, "1"};
        }
        const QString restarted = variant("restarted", [&](Diagram& diagram) {
            splitErlangArcs(diagram);
            for (qsizetype i = 0; i < states.size(); ++i)
                diagram.editNode(states[i].id)
                    .properties.set(chain::initial, m_model.startParameter + " == " + QString::number(i + 1));
        });
        std::vector<Term> shares;
        for (qsizetype i = 0; i < states.size(); ++i) {
            if (!m_model.absorbing.contains(states[i].name()))
                shares.push_back(ask("accumulated", memoryless, {Term::name(states[i].name())}) *
                                 Term::with({{m_model.startParameter, QString::number(i + 1)}}, ever(restarted)));
        }
        return Term::join(Operator::Add, shares) / ever(m_model.name);
    }

    /// The reward that is earned until absorption is the time to absorption of another chain.
    Term aboutEarnedReward(Kind kind) {
        if (m_model.kind() != ModelKind::Chain || !m_subject.isEmpty())
            throwInapplicable();
        chainReward();
        failByAbsorption(m_translator, m_model);
        return aboutFailure(kind, variant("per_reward", [&](Diagram& chain) {
                                splitErlangArcs(chain);
                                measureTimeInReward(m_translator, chain);
                            }));
    }

    Term aboutNet(Kind kind) {
        const auto named = [&](bool isPlace) {
            return netElement(m_model, m_translator.modelOf(m_model), subject(), isPlace);
        };
        switch (kind) {
        case Kind::Tokens: return ask("reward", Term::tokens(named(true)));
        case Kind::Empty: return ask("probability", Term::apply(Operator::Equal, Term::tokens(named(true)), 0));
        case Kind::Throughput: return ask("throughput", Term::name(named(false)));
        case Kind::Utilisation: return ask("probability", Term::call("enabled", {Term::name(named(false))}));
        case Kind::MeanTokens: return meanOverTime(Term::tokens(named(true)));
        case Kind::MeanThroughput:
            if (m_translator.modelOf(m_model).diagram.nodeNamed(named(false))->is(net::immediate))
                throwInapplicable();
            return meanOverTime(Term::call("rate", {Term::name(named(false))}));
        case Kind::Reward: return ask("reward", netReward());
        case Kind::Accumulated: return ask("accumulated", netReward());
        case Kind::MeanReward: return meanOverTime(netReward());
        default:
            if (!m_subject.isEmpty())
                throwInapplicable();
            return aboutAbsorption(kind);
        }
    }

    Term meanOverTime(const Term& reward) const {
        return Term::choice(Term::apply(Operator::Greater, *m_time, 0), ask("accumulated", reward) / *m_time,
                            ask("reward", reward));
    }

    /// The function becomes a named reward of the net.
    Term netReward() {
        const Model before = m_translator.modelOf(m_model);
        const Context inNet{.uses = m_context.uses, .isDefinition = true, .net = &m_model, .netModel = &before};
        const Term reward = m_translator.translate({.kind = Formula::Kind::Call, .name = subject()}, inNet);
        Bindings rewards = before.properties.bindings(net::rewards);
        for (const Binding& known : std::as_const(rewards)) {
            if (known.expression == reward.text())
                return Term::name(known.name);
        }
        const QString name = m_translator.variables().freshName(uniqueName(m_subject, before.diagram.names()));
        m_translator.modelOf(m_model).properties.set(net::rewards, rewards << Binding{name, reward.text()});
        m_model.rewardFunctions.emplace_back(m_subject, reward);
        return Term::name(name);
    }

    Translator& m_translator;
    const Formula& m_question;
    const Context& m_context;
    Imported& m_model;
    QString m_subject;
    std::optional<Term> m_time;
};

} // namespace

Term translateQuestion(Translator& translator, const Formula& question, const Context& context) {
    if (question.question->kind == Question::Kind::Distribution)
        throw Error(Tr::tr("“cdf” is a distribution, but a number is needed here. Write value(t; model)."));
    std::optional<Term> time;
    if (question.operands[0])
        time = translator.translate(question.operands[0], context);
    return QuestionTranslator(translator, question, context).translate(question.question->kind, time);
}

Term distributionAt(Translator& translator, const Formula& cdf, const Term& time, const Context& context) {
    return QuestionTranslator(translator, cdf, context).translate(Question::Kind::Value, time);
}

Term aboutDistribution(Translator& translator, const Formula& cdf, Question::Kind kind, const Context& context) {
    return QuestionTranslator(translator, cdf, context).translate(kind, std::nullopt);
}

} // namespace nines::exchange::sharpe
