#include "core/evaluation/evaluator_state.h"
#include "core/evaluation/fits.h"
#include "core/evaluation/fixed_point.h"
#include "core/support/numbers.h"

#include <QScopedValueRollback>

namespace nines {
namespace {

/// Replaces any such note about a number that this one was computed from.
void noteMissedTarget(Estimate& estimate) {
    if (!(estimate.relativeError() > targetAccuracy))
        return;
    const QString pattern = Tr::tr("The result may be off by %1, which misses the target of %2 of its size.");
    estimate.notes.removeIf([&](const QString& note) { return note.startsWith(pattern.section('%', 0, 0)); });
    estimate.notes << pattern.arg(roundedText(estimate.error, 2), roundedText(targetAccuracy));
}

} // namespace

const Project& Scope::project() const {
    return m_evaluator->m_state->project();
}

const Job& Scope::job() const {
    return m_evaluator->m_state->job();
}

Scope Scope::with(const QString& parameter, double value) const {
    return with(parameter, Quantity{Precise::asWritten(value)});
}

Scope Scope::with(const QString& parameter, const Quantity& value) const {
    return pinned(m_evaluator->m_state->dependencies().indexOf(parameter), value);
}

int Scope::shiftIndex(const QString& input) const {
    return -1 - m_evaluator->m_state->dependencies().indexOf(input);
}

Scope Scope::pinned(int index, const Quantity& value) const {
    Scope inner = *this;
    Pin* position = std::ranges::lower_bound(inner.m_pins, index, {}, &Pin::parameter);
    if (position != inner.m_pins.end() && position->parameter == index)
        position->value = value;
    else
        inner.m_pins.insert(position, {index, value});
    return inner;
}

Scope Scope::with(const std::vector<Override>& overrides) const {
    Scope inner = *this;
    for (const Override& entry : overrides) {
        const QString& name = isParameter(entry.name) ? entry.name : requireParameter(project(), entry.name).name;
        inner = inner.with(name, quantity(entry.value));
    }
    return inner;
}

bool Scope::isParameter(const QString& name) const {
    Dependencies& dependencies = m_evaluator->m_state->dependencies();
    const int index = dependencies.indexOf(name);
    return dependencies.isParameter(index) || std::ranges::find(m_pins, index, &Pin::parameter) != m_pins.end();
}

double Scope::parameter(const QString& name) const {
    Estimate sources;
    return m_evaluator->m_state->parameter(name, *this, sources).value();
}

Quantity Scope::quantity(const Expression& expression) const {
    Estimate sources;
    const Quantity value = m_evaluator->m_state->evaluate(expression, *this, sources);
    if (InputErrors* errors = m_evaluator->m_state->inputErrors(); errors && !sources.notes.isEmpty())
        errors->addCycles(notesOfCycles(sources));
    return value;
}

Quantity Scope::input(const Expression& expression) const {
    const Quantity read = quantity(expression);
    if (read.totalError() == 0)
        return read;
    if (isShifted() && m_pins.front().parameter == shiftIndex(expression.text()))
        return apply(Operator::Add, read, m_pins.front().value);
    if (InputErrors* errors = m_evaluator->m_state->inputErrors())
        errors->add(expression.text(), read);
    return read;
}

double Scope::number(const Expression& expression) const {
    return expression.kind() == Expression::Kind::Number ? expression.number() : input(expression).value();
}

Estimate Scope::estimate(const Expression& expression) const {
    Estimate estimate;
    const Quantity quantity = m_evaluator->m_state->evaluate(expression, *this, estimate);
    if (std::isnan(quantity.value()))
        throw Error(Tr::tr("“%1” has no value: it comes to 0/0, the root of a negative number or the like.")
                        .arg(expression.text()));
    quantity.writeTo(estimate);
    noteMissedTarget(estimate);
    return estimate;
}

Distribution Scope::distribution(const Expression& expression) const {
    if (!isDistribution(expression)) {
        const double rate = number(expression);
        requireRange(rate, Range::NonNegative);
        return Distribution::exponential(rate);
    }
    if (expression.function().kind == Function::Kind::Fitted) {
        const QString& analysis = expression.operand(0).name();
        if (const std::optional<Distribution>& fitted = m_evaluator->m_state->fit(analysis, *this).distribution)
            return *fitted;
        throw Error(Tr::tr("The fit “%1” gives no distribution. Name one of its estimates.").arg(analysis));
    }
    if (expression.function().role(0) == 'D') {
        const Expression& whole = expression.operand(0);
        if (!isDistribution(whole))
            throw Error(
                Tr::tr("Only a distribution can be truncated. For a rate, write exponential(%1).").arg(whole.text()));
        return distribution(whole).truncated(number(expression.operand(1)), number(expression.operand(2)));
    }
    std::array<double, 3> parameters{};
    std::ranges::transform(expression.operands(), parameters.begin(), [&](const Expression& e) { return number(e); });
    return {Distribution::findSignature(expression.name())->family, parameters};
}

Target Scope::target(const QString& name) const {
    return m_evaluator->m_state->target(name);
}

std::shared_ptr<System> Scope::system(const Model& model) const {
    return m_evaluator->m_state->system(model, *this);
}

Estimate Scope::solve(const Model& model, const Query& query) const {
    Estimate estimate = withInputErrors([&](const Scope& scope) {
        const std::shared_ptr<System> solver = scope.system(model);
        try {
            return solver->solve(query, scope);
        } catch (Error& error) {
            error.locate(locate(model));
            throw;
        }
    });
    noteMissedTarget(estimate);
    return estimate;
}

Estimate Scope::withInputErrors(const std::function<Estimate(const Scope&)>& work) const {
    InputErrors inputs;
    const QScopedValueRollback gathering(m_evaluator->m_state->inputErrors(), &inputs);
    Estimate estimate = work(*this);
    if (!inputs.cycles.isEmpty())
        estimate.inherit(recordOfCycles(inputs.cycles));
    if (isShifted() || !std::isfinite(estimate.value) || (inputs.relativeError == 0 && inputs.doubts.isEmpty()))
        return estimate;

    const auto effectOf = [&](const QString& input, double error) {
        std::optional<double> largest;
        // An error may be wider than the input's whole range. The effect of a part of it is then scaled up.
        constexpr int mostHalvings = 120;
        for (int halvings = 0; !largest && halvings < mostHalvings; halvings += 4) {
            for (const double shift : {std::ldexp(error, -halvings), -std::ldexp(error, -halvings)}) {
                try {
                    const Estimate shifted = work(pinned(shiftIndex(input), {{shift}}));
                    largest =
                        std::max(largest.value_or(0), std::ldexp(std::abs(difference(shifted, estimate)), halvings));
                } catch (const Error&) {
                    continue; // The input is out of its range on this side, so its true value cannot be there.
                }
            }
        }
        return largest;
    };
    // A result is taken to follow its inputs in proportion, unless one is so far off that it pays to find out.
    constexpr int mostTried = 16;
    double added = 0;
    double proportion = inputs.relativeError;
    int tried = 0;
    for (const auto& [input, doubt] : std::as_const(inputs.doubts).asKeyValueRange()) {
        if (const std::optional<double> effect = ++tried <= mostTried ? effectOf(input, doubt.error) : std::nullopt)
            added += *effect;
        else
            proportion = std::max(proportion, doubt.relativeError);
    }
    estimate.error += added + proportion * std::min(std::abs(estimate.value), estimate.complement.value_or(infinity));
    estimate.errorKind = std::max(estimate.errorKind, ErrorKind::Estimate);
    return estimate;
}

Query Scope::query(const Expression& call) const {
    const Function& function = call.function();
    Query query{.measure = function.measure, .part = target(call.operand(0).name()).part};
    for (std::size_t i = 1; i < call.operands().size(); ++i) {
        if (function.role(i) != 'T') {
            query.subject = call.operand(i);
            continue;
        }
        const double time = number(call.operand(i));
        const bool meansSteadyState = time == infinity && function.arguments.ends_with('t');
        if (!(time >= 0) || (time == infinity && !meansSteadyState && query.measure != Measure::Unreliability))
            throw Error(Tr::tr("The time in “%1” is %2, but it must be finite and not negative.")
                            .arg(call.text(), roundedText(time)));
        if (!meansSteadyState)
            query.time = time;
    }
    return query;
}

bool isDistribution(const Expression& expression) {
    if (expression.kind() != Expression::Kind::Call)
        return false;
    const Function::Kind kind = expression.function().kind;
    return kind == Function::Kind::Distribution ||
           (kind == Function::Kind::Fitted && expression.operands().size() == 1);
}

} // namespace nines
