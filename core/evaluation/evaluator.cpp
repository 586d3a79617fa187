#include "core/evaluation/evaluator_state.h"
#include "core/evaluation/fits.h"
#include "core/evaluation/measures.h"
#include "core/evaluation/model_check.h"
#include "core/expression/names.h"
#include "core/expression/shorthand.h"
#include "core/support/stack_room.h"

#include <QScopedValueRollback>

namespace nines {
namespace {

const Quantity* pinnedValue(const Scope& scope, int parameter) {
    const auto* found = std::ranges::find(scope.pins(), parameter, &Scope::Pin::parameter);
    return found == scope.pins().end() ? nullptr : &found->value;
}

/// Like `Unit::convert`, with all digits.
Quantity converted(const Quantity& amount, const Unit& unit, const Unit& timeUnit) {
    const Quantity own{Precise::asWritten(unit.seconds)};
    const Quantity wanted{Precise::asWritten(timeUnit.seconds)};
    return apply(Operator::Divide, apply(Operator::Multiply, amount, unit.isRate ? wanted : own),
                 unit.isRate ? own : wanted);
}

[[noreturn]] void throwUndefined(const Project& project, const QString& name) {
    QString hint = findUnit(name) ? " " + Tr::tr("A unit follows a number, as in 1/(2 %1).").arg(name)
                                  : suggestion(name, namesOf(project.parameters));
    if (hint.isEmpty() && name.size() > 1)
        hint = measureHint(name);
    throw Error(Tr::tr("“%1” is not defined. Add it to the parameters, or correct the name.").arg(name) + hint);
}

[[noreturn]] void throwNeedsMarking(const Expression& expression) {
    throw Error(
        Tr::tr("“%1” depends on a marking, and there is none here. To ask about a net, write reward(model, %1).")
            .arg(expression.text()));
}

} // namespace

Scope::Pins pinsWithin(const Scope& scope, const Dependencies::Reach& reach) {
    Scope::Pins pins;
    for (const Scope::Pin& pin : scope.pins()) {
        if (pin.parameter < 0 || reach.contains(pin.parameter))
            pins.append(pin);
    }
    return pins;
}

Evaluator::Evaluator(Project project, Job job) : m_state(std::make_unique<State>(std::move(project), std::move(job))) {}

Evaluator::~Evaluator() = default;

Evaluator::State::State(Project project, Job job)
    : m_revisable(std::move(project)), m_job(std::move(job)),
      m_timeUnit(*findUnit(m_project.properties.text(study::timeUnit))), m_dependencies(m_project),
      m_definitions(m_project.parameters.size()), m_systems(m_job.memoryLimit() / 64) {}

/// The depth of an expression is limited, and so is that of references, but not their product.
Quantity Evaluator::State::evaluate(const Expression& expression, const Scope& scope, Estimate& sources) {
    switch (expression.kind()) {
    case Expression::Kind::Number: return {Precise::ofDecimal(expression.name(), expression.number())};
    case Expression::Kind::Name: return withStackRoom([&] { return parameter(expression.name(), scope, sources); });
    case Expression::Kind::Operation: return operation(expression, scope, sources);
    case Expression::Kind::Call: return withStackRoom([&] { return call(expression, scope, sources); });
    case Expression::Kind::Binding: return evaluate(expression.operand(0), scope, sources);
    case Expression::Kind::Unit:
        return converted(evaluate(expression.operand(0), scope, sources), *findUnit(expression.name()), m_timeUnit);
    case Expression::Kind::Tokens: break;
    }
    throwNeedsMarking(expression);
}

Quantity Evaluator::State::operation(const Expression& expression, const Scope& scope, Estimate& sources) {
    const Operator op = expression.op();
    const Quantity first = evaluate(expression.operand(0), scope, sources);
    if (std::isnan(first.value()))
        return first;
    if (op == Operator::If)
        return evaluate(expression.operand(first.value() != 0 ? 1 : 2), scope, sources);
    if ((op == Operator::And && first.value() == 0) || (op == Operator::Or && first.value() != 0))
        return {{double(op == Operator::Or)}};
    const Quantity second =
        expression.operands().size() > 1 ? evaluate(expression.operand(1), scope, sources) : Quantity();
    return std::isnan(second.value()) ? second : apply(op, first, second);
}

Quantity Evaluator::State::call(const Expression& expression, const Scope& scope, Estimate& sources) {
    switch (expression.function().kind) {
    case Function::Kind::Measure: return measure(expression, scope, sources);
    case Function::Kind::With: return withBindings(expression, scope, sources);
    case Function::Kind::Fitted: return fittedValue(expression, scope);
    case Function::Kind::Distribution:
        throw Error(Tr::tr("“%1” is a distribution, but a number is needed here.").arg(expression.text()));
    default: throwNeedsMarking(expression);
    }
}

Quantity Evaluator::State::measure(const Expression& call, const Scope& scope, Estimate& sources) {
    const Model& model = *target(call.operand(0).name()).model;
    // The one input here is the time. Those of the model are counted where it is solved.
    const Estimate answer = scope.withInputErrors([&](const Scope& asking) {
        Query query = asking.query(call);
        const auto ask = [&](Measure wanted) {
            query.measure = wanted;
            return asking.solve(model, query);
        };
        return applyForm(call.function(), std::ref(ask), m_project);
    });
    sources.inherit(answer);
    return Quantity::of(answer);
}

Quantity Evaluator::State::withBindings(const Expression& expression, const Scope& scope, Estimate& sources) {
    const Expression& body = expression.operands().back();
    Scope inner = scope;
    for (const Expression& binding : std::span(expression.operands()).first(expression.operands().size() - 1)) {
        const QString& name = binding.name();
        inner = inner.with(name, evaluate(binding, scope, sources));
        // Any name may be bound, so a misspelt parameter would otherwise pass in silence.
        const int index = m_dependencies.indexOf(name);
        if (m_dependencies.isParameter(index))
            continue;
        if (!m_nearMisses.contains(index))
            m_nearMisses.insert(index, suggestion(name, namesOf(m_project.parameters)));
        if (!m_nearMisses.value(index).isEmpty() && !m_dependencies.ofExpression(body).contains(index))
            sources.inherit({.notes = {Tr::tr("“%1” is no parameter, and nothing uses it.").arg(name) +
                                       m_nearMisses.value(index)}});
    }
    return evaluate(body, inner, sources);
}

Quantity Evaluator::State::parameter(const QString& name, const Scope& scope, Estimate& sources) {
    const int index = m_dependencies.indexOf(name);
    if (const Quantity* pinned = pinnedValue(scope, index)) {
        if (pinned->error > 0)
            sources.errorKind = std::max(sources.errorKind, ErrorKind::Estimate);
        return *pinned;
    }
    if (!m_dependencies.isParameter(index))
        throwUndefined(m_project, name);

    Definition& definition = m_definitions[index];
    const Scope::Pins pins = pinsWithin(scope, m_dependencies.ofParameter(index));
    if (!definition.known || definition.known->pins != pins) {
        Estimate own;
        const std::vector<int> unknowns = unknownsOfCycle(index, scope);
        const Quantity value =
            unknowns.empty() ? evaluateDefinition(index, scope, own) : solveCycle(index, unknowns, scope, own);
        definition.known = {pins, value, std::move(own)};
    }
    if (!definition.known->sources.method.isEmpty())
        sources.inherit(definition.known->sources);
    return definition.known->quantity;
}

Quantity Evaluator::State::evaluateDefinition(int index, const Scope& scope, Estimate& sources) {
    try {
        Expression& expression = m_definitions[index].expression;
        if (!expression)
            expression = Expression::parse(m_project.parameters[index].expression);
        return evaluate(expression, scope, sources);
    } catch (Error& error) {
        error.locate(Location::ofParameter(m_project.parameters[index].name));
        throw;
    }
}

const Fitted& Evaluator::State::fit(const QString& analysis, const Scope& scope) {
    Fit& entry = m_fits[analysis];
    if (!entry.estimates)
        entry.estimates = fittedOf(m_project, analysis);
    std::vector<double> uniforms;
    for (int dimension = 0; dimension < entry.estimates->dimensions; ++dimension) {
        if (const Quantity* pinned = pinnedValue(scope, m_dependencies.indexOf(drawName(analysis, dimension))))
            uniforms.push_back(pinned->value());
    }
    if (uniforms.empty())
        return *entry.estimates;
    if (uniforms != entry.uniforms) {
        entry.draw = std::make_shared<const Fitted>(entry.estimates->draw(uniforms));
        entry.uniforms = uniforms;
    }
    return *entry.draw;
}

Quantity Evaluator::State::fittedValue(const Expression& expression, const Scope& scope) {
    const QString& analysis = expression.operand(0).name();
    const QString wanted = expression.operands().size() > 1 ? expression.operand(1).name() : QString();
    QStringList offered;
    for (const Fitted::Value& value : fit(analysis, scope).values) {
        if (value.name == wanted)
            return {{value.value}};
        offered << value.name;
    }
    throw Error(Tr::tr("After the fit “%1”, name one of its estimates: %2.").arg(analysis, offered.join(", ")));
}

Target Evaluator::State::target(const QString& name) {
    if (const auto known = m_targets.constFind(name); known != m_targets.cend())
        return *known;
    const Measured measured = findMeasured(m_project, name);
    return *m_targets.insert(name, {measured.model, measured.part});
}

CompiledModel& Evaluator::State::compiled(const Model& model) {
    std::unique_ptr<CompiledModel>& compiled = m_compiled[model.id];
    if (!compiled) {
        for (const Problem& problem : checkStructure(model)) {
            if (problem.severity == Problem::Severity::Error)
                throw Error(problem.cause, problem.location);
        }
        compiled = notationOf(model).compile(model);
        if (const auto predecessor = m_predecessors.extract(model.id))
            compiled->inherit(*predecessor.mapped().compiled, predecessor.mapped().model);
    }
    return *compiled;
}

std::shared_ptr<System> Evaluator::State::system(const Model& model, const Scope& scope) {
    const auto& models = m_project.models;
    const bool isOurs =
        std::less_equal()(models.constData(), &model) && std::less()(&model, models.constData() + models.size());
    const Model& ours = isOurs ? model : requireModel(m_project, model.name);
    const SystemCache::Key key{ours.id, pinsWithin(scope, m_dependencies.ofModel(ours))};
    const auto use = [outer = m_inputErrors](const SystemCache::Entry& entry) {
        if (outer)
            outer->add(entry.inputErrors);
        return entry.system;
    };
    if (const SystemCache::Entry* known = m_systems.find(key))
        return use(*known);
    m_job.checkpoint();
    m_systems.makeRoom(ours.id);
    SystemCache::Entry entry;
    const QScopedValueRollback gathering(m_inputErrors, &entry.inputErrors);
    try {
        entry.system = compiled(ours).instantiate(scope);
        m_systems.insert(key, entry);
        return use(entry);
    } catch (Error& error) {
        error.locate(locate(ours));
        throw;
    }
}

} // namespace nines
