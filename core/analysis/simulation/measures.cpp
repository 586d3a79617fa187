#include "core/analysis/simulation/measures.h"

#include "core/analysis/analysis.h"
#include "core/evaluation/measures.h"
#include "core/evaluation/quantity.h"
#include "core/evaluation/simulated.h"
#include "core/expression/names.h"
#include "core/model/notation.h"
#include "core/notations/net/net_notation.h"

#include <cmath>

namespace nines::simulation {
namespace {

using Kind = Question::Kind;
using Form = Function::Form;

Question ratio(Total numerator, Total denominator) {
    return {.numerator = numerator, .denominator = denominator, .isProbability = false};
}

/// Mean times are ratios within one simulation, which keeps their intervals valid.
Question frequencyQuestion(Form form) {
    switch (form) {
    case Form::MeanUp: return ratio(Total::UpTime, Total::Failures);
    case Form::MeanDown: return ratio(Total::Value, Total::Failures);
    case Form::Reciprocal: return ratio(Total::Time, Total::Failures);
    case Form::Plain:
    case Form::Complement:
    case Form::Nines:
    case Form::Downtime: break;
    }
    return ratio(Total::Failures, Total::Time);
}

std::optional<Question> questionOf(const Query& query, Form form, bool countsFirings) {
    const double time = query.time.value_or(infinity);
    const Kind state = query.time ? Kind::ValueAt : Kind::LongRunRatio;
    switch (query.measure) {
    case Measure::Unavailability:
    case Measure::Shortfall:
    case Measure::Probability: return Question{state, time};
    case Measure::Capacity:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::Reward: return Question{.kind = state, .time = time, .isProbability = false};
    case Measure::IntervalUnavailability: return Question{time > 0 ? Kind::MeanUpTo : Kind::ValueAt, time};
    case Measure::Accumulated: return Question{.kind = Kind::SumUpTo, .time = time, .isProbability = false};
    case Measure::Unreliability:
    case Measure::EverVisited: return Question{Kind::DownBy, time};
    case Measure::Mttf: return Question{.kind = Kind::TimeToDown, .isProbability = false};
    case Measure::Maintainability: return Question{Kind::LongRunRatio, time, Total::LongOutages, Total::Failures};
    case Measure::MeanWait: return ratio(Total::Value, Total::Firings);
    case Measure::Sojourn: return ratio(Total::Value, Total::Failures);
    case Measure::Frequency: return query.time ? std::nullopt : std::optional(frequencyQuestion(form));
    case Measure::Throughput:
        if (!countsFirings)
            return Question{.kind = state, .time = time, .isProbability = false};
        return query.time ? std::nullopt : std::optional(ratio(Total::Firings, Total::Time));
    case Measure::Firings:
        return Question{.kind = Kind::SumUpTo,
                        .time = time,
                        .numerator = countsFirings ? Total::Firings : Total::Value,
                        .isProbability = false};
    case Measure::TtfVariance:
    case Measure::Hazard:
    case Measure::RepairRate:
    case Measure::SojournVariance:
    case Measure::States:
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    return std::nullopt;
}

/// An estimate of 0 has no relative error to pass on, so its bound goes through the form instead.
Estimate inForm(const Function& function, const Estimate& estimate, const Project& project) {
    if (function.measure == Measure::Frequency)
        return estimate;
    if (function.measure == Measure::Maintainability)
        return estimate.flipped();
    Estimate formed = applyForm(function, [&](Measure) { return estimate; }, project);
    if (estimate.value == 0 || estimate.complement == 0) {
        const double shift = estimate.value == 0 ? estimate.error : -estimate.error;
        const Estimate bound{.value = estimate.value + shift};
        formed.error = std::abs(applyForm(function, [&](Measure) { return bound; }, project).value - formed.value);
    }
    return formed;
}

Answer simulateCall(const Scope& scope, const Expression& call, const Goal& goal,
                    const std::function<void(const Answer&)>& listener) {
    const nines::Model& model = *scope.target(call.operand(0).name()).model;
    const Query query = scope.query(call);
    std::optional<Question> question = questionOf(query, call.function().form, false);
    const Simulated simulated = question ? simulatedModel(scope, model, query) : nullptr;
    if (simulated && simulated->countsFirings())
        question = questionOf(query, call.function().form, true);
    if (!question)
        throw NotSimulable(Tr::tr("“%1” cannot be simulated. Solve it instead.").arg(call.text()));
    const auto formed = [&](Answer answer) {
        answer.estimate = inForm(call.function(), answer.estimate, scope.project());
        return answer;
    };
    return formed(simulate(simulated, *question, goal, scope.job(),
                           [&](const Answer& answer) { listener ? listener(formed(answer)) : void(); }));
}

bool hasMeasure(const Expression& expression) {
    return (expression.kind() == Expression::Kind::Call && expression.function().kind == Function::Kind::Measure) ||
           std::ranges::any_of(expression.operands(), hasMeasure);
}

/// How far a step function, such as a comparison or `floor`, jumps within the intervals of its operands.
double jumpWithin(Operator op, const Estimate& left, const Estimate& right, double value) {
    double jump = 0;
    for (const double sign : {-1.0, 1.0}) {
        const Quantity moved = apply(op, Quantity::of({.value = left.value + sign * left.error}),
                                     Quantity::of({.value = right.value - sign * right.error}));
        jump = std::max(jump, std::abs(moved.value() - value));
    }
    return jump;
}

/// Where the condition is in doubt, the interval holds the other branch too.
Answer simulateChoice(const Scope& scope, const Expression& expression, const Goal& goal) {
    const Answer condition = simulateExpression(scope, expression.operand(0), goal);
    const bool holds = condition.estimate.value != 0;
    Answer result = simulateExpression(scope, expression.operand(holds ? 1 : 2), goal);
    if (condition.estimate.error > 0 && condition.estimate.error >= std::abs(condition.estimate.value)) {
        const Estimate other = simulateExpression(scope, expression.operand(holds ? 2 : 1), goal).estimate;
        result.estimate.error =
            std::max(result.estimate.error, std::abs(difference(other, result.estimate)) + other.error);
    }
    result.estimate.inherit(condition.estimate);
    return {result.estimate, result.runs + condition.runs, std::max(result.ending, condition.ending)};
}

/// Half-widths add up, which holds however the estimates are correlated.
Answer simulateOperation(const Scope& scope, const Expression& expression, const Goal& goal) {
    if (expression.op() == Operator::If)
        return simulateChoice(scope, expression, goal);
    Answer result = simulateExpression(scope, expression.operand(0), goal);
    const Answer other =
        expression.operands().size() > 1 ? simulateExpression(scope, expression.operand(1), goal) : Answer();
    const Estimate first = result.estimate;
    apply(expression.op(), Quantity::of(first), Quantity::of(other.estimate)).writeTo(result.estimate);
    if (result.estimate.error == 0 && first.error + other.estimate.error > 0)
        result.estimate.error = jumpWithin(expression.op(), first, other.estimate, result.estimate.value);
    result.estimate.inherit(other.estimate);
    return {result.estimate, result.runs + other.runs, std::max(result.ending, other.ending)};
}

} // namespace

Answer simulateExpression(const Scope& scope, const Expression& expression, const Goal& goal,
                          const std::function<void(const Answer&)>& listener) {
    if (!hasMeasure(expression))
        return {scope.estimate(expression)};
    if (expression.kind() == Expression::Kind::Operation)
        return simulateOperation(scope, expression, goal);
    if (expression.kind() == Expression::Kind::Call && expression.function().kind == Function::Kind::Measure)
        return simulateCall(scope, expression, goal, listener);
    if (expression.kind() != Expression::Kind::Call || expression.function().kind != Function::Kind::With)
        throw NotSimulable(Tr::tr("“%1” cannot be simulated. Solve it instead.").arg(expression.text()));
    Scope inner = scope;
    for (const Expression& binding : std::span(expression.operands()).first(expression.operands().size() - 1))
        inner = inner.with(binding.name(), scope.quantity(binding.operand(0)));
    return simulateExpression(inner, expression.operands().back(), goal, listener);
}

std::optional<Properties> suggestMeasures(const Project& project, Id item) {
    constexpr qsizetype mostMeasures = 4;
    const nines::Model* model = find(project.models, item);
    if (!model)
        return std::nullopt;
    QStringList measures;
    for (const SavedMeasure& saved : model == project.mainModel() ? project.measures : QList<SavedMeasure>()) {
        if (measures.size() < mostMeasures)
            measures << saved.expression;
    }
    if (measures.isEmpty())
        measures << QString("unavailability(%1)").arg(quotedName(model->name));
    return Properties().set(option::measures, measures);
}

} // namespace nines::simulation
