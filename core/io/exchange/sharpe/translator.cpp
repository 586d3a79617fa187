#include "core/io/exchange/sharpe/translator.h"

#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/expression/references.h"
#include "core/io/exchange/implied_up.h"
#include "core/io/exchange/sharpe/models.h"
#include "core/io/exchange/sharpe/questions.h"
#include "core/support/numbers.h"

#include <QScopeGuard>
#include <QScopedValueRollback>

namespace nines::exchange::sharpe {
namespace {

constexpr qint64 mostSteps = 10'000'000;

/// 0.1 + 2 × 0.1 is meant to be 0.3.
double withoutRoundoff(double value) {
    constexpr int trustedDigits = 15;
    return parseNumber(roundedText(value, trustedDigits)).value_or(value);
}

Model buildModel(Translator& translator, Imported& imported, const Context& context) {
    switch (imported.kind()) {
    case ModelKind::Chain: return buildChain(translator, imported, context);
    case ModelKind::Net: return buildNet(translator, imported, context);
    case ModelKind::Graph: return buildGraph(translator, imported, context);
    default: return buildStructure(translator, imported, context);
    }
}

void schedule(const std::vector<Statement>& block, std::vector<const Statement*>& stack) {
    for (auto statement = block.rbegin(); statement != block.rend(); ++statement)
        stack.push_back(&*statement);
}

void requireArguments(const Statement& definition, std::size_t count) {
    if (qsizetype(count) != definition.parameters.size())
        throw Error(Tr::tr("“%1” takes %2 arguments, but is given %3.")
                        .arg(definition.name, QString::number(definition.parameters.size()), QString::number(count)));
}

QString instanceName(QString name, const QMap<QString, double>& sizes, QChar separator) {
    for (const double size : sizes)
        name += separator + exactText(size);
    return name;
}

} // namespace

Translator::Translator(const Script& script)
    : m_variables(m_opened.project, script.variables), m_rewardName(m_variables.freshName("reward")) {
    m_opened.summary = script.summary;
    m_modelNames.claim("top");
    for (const QString& name : script.models)
        m_modelNames.reserve(name);
}

void Translator::note(const QString& text) {
    if (!m_notes.contains(text))
        m_opened.summary << text;
    m_notes << text;
}

void Translator::spend(qint64 steps) {
    m_steps += steps;
    if (m_steps > mostSteps)
        throw Error(Tr::tr("Written out in full, the file is too large. Check for a loop that never ends, or shorten "
                           "the loops."));
}

bool Translator::canGoOn() const {
    return m_steps <= mostSteps &&
           std::ranges::all_of(m_imported, [](const Imported& model) { return model.index >= 0; });
}

void Translator::forgetTranslations() {
    m_current.clear();
    m_builtIn.clear();
    m_variables.forgetFormulas();
}

void Translator::define(const Statement& definition) {
    if (m_builtIn.contains(definition.name))
        forgetTranslations();
    const bool isModel = definition.kind == Statement::Kind::Model;
    (isModel ? m_modelDefinitions : m_functions).insert(definition.name, &definition);
    if (isModel) {
        m_current.remove(definition.name);
        std::erase(m_allModels, &definition);
        m_allModels.push_back(&definition);
    }
}

void Translator::changed(const QString& variable) {
    if (m_builtIn.contains(m_variables.parameterOf(variable)))
        forgetTranslations();
}

Term Translator::translate(const Formula& formula, const Context& context) {
    constexpr int deepestExpansion = 1500;
    const auto leave = qScopeGuard([this] { --m_depth; });
    if (++m_depth > deepestExpansion)
        throw Error(Tr::tr("Functions and models use one another too deeply. Check for a recursion that never ends."));
    Term term;
    switch (formula.kind) {
    case Formula::Kind::Number: term = formula.number; break;
    case Formula::Kind::Name: term = translateName(formula.name, context); break;
    case Formula::Kind::Operation: term = translateOperation(formula, context); break;
    case Formula::Kind::Call: term = translateCall(formula, context); break;
    case Formula::Kind::Question: term = translateQuestion(*this, formula, context); break;
    default: term = translateMarking(formula, context);
    }
    spend(1 + term.text().size() / 200);
    return term;
}

Term Translator::translateName(const QString& name, const Context& context) {
    if (const auto local = context.locals.constFind(name); local != context.locals.cend())
        return *local;
    if (const std::optional<double> value = m_variables.counter(name); value && !context.isDefinition)
        return *value;
    if (m_functions.contains(name) && !m_variables.isDefined(name))
        return translateCall({.kind = Formula::Kind::Call, .name = name}, context);
    return m_variables.reference(name, *context.uses);
}

Term Translator::translateOperation(const Formula& formula, const Context& context) {
    const Term first = translate(formula.operands[0], context);
    if (formula.operands.size() == 1)
        return Term::apply(formula.op, first);
    return Term::apply(formula.op, first, translate(formula.operands[1], context));
}

Term Translator::translateBody(std::vector<const Statement*> rest, Context context, std::optional<Term> value) {
    constexpr int depthOfBranch = 2;
    const QScopedValueRollback depth(m_depth, m_depth + depthOfBranch);
    while (!rest.empty()) {
        const Statement& statement = *rest.back();
        rest.pop_back();
        const Term term = atLine(statement.origin, [&] { return translate(statement.values[0], context); });
        if (statement.kind == Statement::Kind::Expr) {
            value = term;
        } else if (statement.kind == Statement::Kind::Bind) {
            if (m_variables.isDefined(statement.name))
                note(Tr::tr("The “bind” of “%1” inside a function holds only in that function.").arg(statement.name));
            context.locals.insert(statement.name, term);
        } else if (term.isConstant() || context.isRecursive) { // only knowing the condition can end a recursion
            schedule(valueOf(term, context) != 0 ? statement.body : statement.otherwise, rest);
        } else {
            spend(qint64(rest.size()));
            std::vector<const Statement*> other = rest;
            schedule(statement.body, rest);
            schedule(statement.otherwise, other);
            const Term chosen = translateBody(std::move(rest), context, value);
            return Term::choice(term, chosen, translateBody(std::move(other), context, value));
        }
    }
    if (!value)
        throw Error(Tr::tr("This function has no value in some case. Give each “if” an “else” with a value."));
    return *value;
}

const Statement* Translator::calledBy(const Formula& call, Statement::Kind kind) const {
    const Statement* definition = m_functions.value(call.name);
    return definition && definition->kind == kind ? definition : nullptr;
}

void Translator::enter(const Statement& definition, const Formula& call, const Context& context,
                       const std::function<void(const Context&)>& expand) {
    constexpr std::size_t deepestCalls = 200;
    if (m_calls.size() >= deepestCalls)
        throw Error(Tr::tr("Functions and models use one another too deeply. Check for a recursion that never ends."));
    requireArguments(definition, call.operands.size());
    Context inner = context;
    inner.locals.clear();
    for (std::size_t i = 0; i < call.operands.size(); ++i)
        inner.locals.insert(definition.parameters[qsizetype(i)], translate(call.operands[i], context));
    inner.isRecursive = std::ranges::count(m_calls, &definition) > 0;
    if (context.isDefinition)
        m_builtIn << definition.name;
    m_calls.push_back(&definition);
    const auto leave = qScopeGuard([this] { m_calls.pop_back(); });
    atLine(definition.origin, [&] { expand(inner); });
}

Term Translator::translateCall(const Formula& call, const Context& context) {
    if (const Statement* function = calledBy(call, Statement::Kind::Func)) {
        Term value;
        std::vector<const Statement*> body;
        schedule(function->body, body);
        enter(*function, call, context, [&](const Context& inner) { value = translateBody(body, inner, {}); });
        return value;
    }
    const QString name = call.name.toLower();
    if (name == u"sum" && call.operands.size() == 4 && call.operands[0].kind == Formula::Kind::Name)
        return translateSum(call, context);
    const bool isPower = name == u"pow" && call.operands.size() == 2;
    const std::optional<Operator> op =
        isPower ? Operator::Power : operatorNamed(name == u"fabs" ? "abs" : name, call.operands.size());
    if (!op || op == Operator::If)
        throw Error(Tr::tr("There is no function “%1” with these arguments. Define it with “func” above this line.")
                        .arg(call.name) +
                    suggestion(call.name, m_functions.keys()));
    std::vector<Term> arguments;
    for (const Formula& operand : call.operands)
        arguments.push_back(translate(operand, context));
    return arguments.size() == 1 ? Term::apply(*op, arguments[0]) : Term::join(*op, arguments);
}

Term Translator::translateSum(const Formula& call, const Context& context) {
    std::vector<Term> terms;
    Context inner = context;
    for (const double index : rangeOf(std::span(call.operands).subspan(1, 2), context)) {
        inner.locals.insert(call.operands[0].name, index);
        terms.push_back(translate(call.operands[3], inner));
    }
    return Term::join(Operator::Add, terms);
}

Term Translator::translateMarking(const Formula& formula, const Context& context) {
    const QString name = nameOf(formula.operands[0], context);
    if (!context.net)
        throw Error(Tr::tr("“%1” is asked about outside a net, where there is no marking.").arg(name));
    const bool isPlace = formula.kind == Formula::Kind::Tokens;
    const QString element = netElement(*context.net, *context.netModel, name, isPlace);
    return isPlace ? Term::tokens(element)
                   : Term::call(formula.kind == Formula::Kind::Rate ? "rate" : "enabled", {Term::name(element)});
}

double Translator::valueOf(const Term& term, const Context& context) {
    if (term.isConstant())
        return *term.value();
    if (context.isDefinition && !term.value())
        throw Error(Tr::tr("“%1” sets the size of a model or of a sum, so it must be a bound number and not a "
                           "parameter of the model.")
                        .arg(term.text()));
    QStringList names;
    for (const Reference& reference : references(Expression::parse(term.text()))) {
        if (reference.role == Reference::Role::Value)
            names << reference.name;
    }
    names.removeDuplicates();
    if (context.isDefinition)
        m_builtIn += QSet<QString>(names.begin(), names.end());
    note(Tr::tr("Loops, sums and conditions are written out for the file's values of %1. They do not follow a sweep.")
             .arg(someOf(names)));
    if (term.value())
        return *term.value();
    constexpr qint64 stepsOfSolving = 100;
    const Term now = m_variables.pinned(term, *context.uses);
    spend(stepsOfSolving * (m_opened.project.parameters.size() + 1));
    return Evaluator(m_opened.project).evaluate(now.text()).value;
}

QString Translator::nameOf(const Formula& label, const Context& context) {
    QString name;
    for (const Formula& part : label.operands)
        name += part.kind == Formula::Kind::Text ? part.name : exactText(valueOf(translate(part, context), context));
    return name;
}

std::vector<double> Translator::rangeOf(std::span<const Formula> range, const Context& context) {
    const auto at = [&](std::size_t i) { return valueOf(translate(range[i], context), context); };
    const double first = at(0);
    const double last = at(1);
    const double step = range.size() > 2 ? at(2) : 1;
    constexpr double slack = 1e-9;
    constexpr int mostPasses = 1'000'000;
    const double count = std::floor((last - first) / step + slack) + 1;
    if (step == 0 || !(count <= mostPasses))
        throw Error(Tr::tr("From %1 to %2 in steps of %3 makes more than %4 passes.")
                        .arg(roundedText(first), roundedText(last), roundedText(step), QString::number(mostPasses)));
    std::vector<double> values;
    for (int i = 0; i < count; ++i) {
        const double value = first + i * step;
        values.push_back(i == 0 ? first : std::abs(value) < slack * std::abs(step) ? 0 : withoutRoundoff(value));
    }
    spend(qint64(values.size()));
    return values;
}

void Translator::forEachRow(const Section& rows, const Context& context,
                            const std::function<void(const Row&, const Context&)>& visit) {
    constexpr qint64 stepsOfRow = 10;
    for (const Row& row : rows) {
        atLine(row.origin, [&] {
            spend(stepsOfRow);
            if (!row.isLoop) {
                visit(row, context);
                return;
            }
            Context inner = context;
            for (const double value : rangeOf(row.values, context)) {
                inner.locals.insert(row.keyword, value);
                forEachRow(row.body, inner, visit);
            }
        });
    }
}

Imported& Translator::model(const Formula& question, const Context& context) {
    const Statement* definition = m_modelDefinitions.value(question.name);
    if (!definition)
        throw Error(Tr::tr("There is no model “%1” above this line.").arg(question.name) +
                    suggestion(question.name, m_modelDefinitions.keys()));
    const std::span arguments = std::span(question.operands).subspan(2);
    requireArguments(*definition, arguments.size());
    QMap<QString, double> sizes;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (const QString& parameter = definition->parameters[qsizetype(i)]; definition->sizes.contains(parameter))
            sizes.insert(parameter, valueOf(translate(arguments[i], context), context));
    }
    Imported* imported = m_current.value(instanceName(question.name, sizes, ' '));
    if (imported && imported->index < 0)
        throw Error(Tr::tr("The model “%1” depends on itself.").arg(question.name));
    return imported ? *imported : import(*definition, sizes);
}

Imported& Translator::import(const Statement& definition, const QMap<QString, double>& sizes) {
    constexpr int depthOfModel = 15;
    constexpr qint64 stepsOfModel = 1000;
    const QScopedValueRollback depth(m_depth, m_depth + depthOfModel);
    spend(stepsOfModel);
    const QString name = sizes.isEmpty() ? m_modelNames.claim(definition.name)
                                         : m_modelNames.fresh(instanceName(definition.name, sizes, '_'));
    Imported& imported = m_imported.emplace_back(Imported{.source = &definition, .name = name});
    if (!sizes.isEmpty())
        note(Tr::tr("The arguments of “%1” set its size, so there is a model for each size.").arg(definition.name));
    else if (name != definition.name)
        note(Tr::tr("The model “%1” of line %2 is called “%3” here.")
                 .arg(definition.name, QString::number(definition.origin.line), name));
    m_current.insert(instanceName(definition.name, sizes, ' '), &imported);
    m_builtIn << definition.name;
    Context context{.uses = &imported.uses, .isDefinition = true};
    for (const QString& parameter : definition.parameters) {
        const bool isSize = sizes.contains(parameter);
        imported.parameters << (isSize ? QString() : m_variables.freshName(name + '.' + parameter));
        context.locals.insert(parameter, isSize ? Term(sizes[parameter]) : Term::name(imported.parameters.last()));
    }
    Model built = atLine(definition.origin, [&] { return buildModel(*this, imported, context); });
    built.id = m_opened.project.nextId();
    built.name = imported.name;
    imported.index = m_opened.project.models.size();
    m_opened.project.models << built;
    m_variables.setGroup(imported.key(), imported.uses);
    m_variables.setGroup(imported.rewardKey(), imported.rewardUses);
    m_variables.setGroup(imported.startKey(), imported.startUses);
    return imported;
}

QString Translator::addModel(Model model, const QString& wantedName) {
    spend(model.diagram.nodes().size());
    model.id = m_opened.project.nextId();
    model.name = m_modelNames.fresh(wantedName);
    return m_opened.project.models.emplaceBack(std::move(model)).name;
}

Bindings Translator::overrides(Imported& imported, std::span<const Formula> arguments, const Context& context) {
    QStringList values;
    for (const QString& parameter : std::as_const(imported.parameters))
        values << (parameter.isEmpty() ? QString() : translate(arguments[std::size_t(values.size())], context).text());
    if (imported.defaults.isEmpty()) {
        imported.defaults = values;
        for (qsizetype i = 0; i < values.size(); ++i) {
            if (!values[i].isEmpty())
                m_opened.project.parameters << Parameter{imported.parameters[i], values[i]};
        }
    }
    Bindings changed;
    for (qsizetype i = 0; i < values.size(); ++i) {
        if (values[i] != imported.defaults[i])
            changed << Binding{imported.parameters[i], values[i]};
    }
    return changed;
}

const QString& Translator::clock() {
    if (m_clock.isEmpty()) {
        m_clock = m_variables.freshName("elapsed");
        m_opened.project.parameters << Parameter{m_clock, "inf",
                                                 Tr::tr("The time in distributions that are formulas.")};
        note(Tr::tr("Some components fail with a probability that is a formula of the parameter “%1”. The file's "
                    "results set it; in your own, write with(%1 = t, …).")
                 .arg(m_clock));
    }
    return m_clock;
}

void Translator::completeParameters() {
    QStringList undefined;
    Uses optional;
    for (const Imported& imported : m_imported) {
        optional += imported.rewardUses + imported.startUses;
        for (qsizetype i = imported.defaults.size(); i < imported.parameters.size(); ++i) {
            const QString& own = imported.source->parameters[i];
            if (m_variables.isDefined(own))
                m_opened.project.parameters
                    << Parameter{imported.parameters[i], m_variables.reference(own, optional).text()};
            else
                undefined << imported.parameters[i];
        }
    }
    QStringList zeroed;
    for (const QString& name : m_variables.complete())
        (optional.contains(name) ? zeroed : undefined) << m_variables.parameterOf(name);
    for (const QString& name : std::as_const(zeroed))
        m_opened.project.parameters << Parameter{name, "0"};
    if (!zeroed.isEmpty())
        note(Tr::tr("The file never binds the rewards or initial probabilities %1. They are 0.").arg(someOf(zeroed)));
    if (!undefined.isEmpty())
        note(Tr::tr("The file gives no value to %1. Add them to the parameters.").arg(someOf(undefined)));
}

Opened Translator::finish() {
    QString mainModel;
    for (const Statement* definition : m_allModels) {
        const auto known = std::ranges::find(m_imported.rbegin(), m_imported.rend(), definition, &Imported::source);
        const auto isSize = [&](const QString& parameter) { return definition->sizes.contains(parameter); };
        if (known != m_imported.rend())
            mainModel = known->name;
        else if (std::ranges::none_of(definition->parameters, isSize))
            mainModel = import(*definition).name;
        else
            note(Tr::tr("No result gives the model “%1” a size, so it is left out.").arg(definition->name));
    }
    m_variables.complete(); // an unused formula may be the only use of a model with parameters
    completeParameters();
    completeChains(*this, m_imported);
    for (const Imported& imported : m_imported) {
        for (const auto& [name, reward] : imported.rewardFunctions)
            implyUp(m_opened, imported.index, name, reward);
    }
    m_opened.project.properties.set(study::mainModel, mainModel);
    return m_opened;
}

} // namespace nines::exchange::sharpe
