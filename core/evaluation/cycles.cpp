#include "core/evaluation/evaluator_state.h"
#include "core/evaluation/fixed_point.h"
#include "core/model/sites.h"
#include "core/support/numbers.h"

namespace nines {
namespace {

QStringList namesAt(const Project& project, const std::vector<int>& parameters) {
    QStringList names;
    for (const int index : parameters)
        names << project.parameters[index].name;
    return names;
}

Scope holding(Scope scope, const QStringList& names, const Iterate& values) {
    for (qsizetype i = 0; i < names.size(); ++i)
        scope = scope.with(names[i], values[i]);
    return scope;
}

QString equationsOf(const QStringList& names, const Iterate& values) {
    QStringList equations;
    for (qsizetype i = 0; i < names.size(); ++i)
        equations << names[i] + " = " + roundedText(values[i].value());
    return equations.join(", ");
}

[[noreturn]] void throwUnsettled(const QStringList& names, const FixedPoint& point) {
    throw Error(
        Tr::tr("Its cycle does not settle: iteration %1 goes from %2 to %3. Try another start value. If the "
               "values swing to and fro, damp them, as in x = (x + f(x)) / 2.")
            .arg(QString::number(point.iterations), equationsOf(names, point.before), equationsOf(names, point.values)),
        Location::ofParameter(names.first()));
}

} // namespace

std::vector<int> Evaluator::State::unknownsOfCycle(int index, const Scope& scope) {
    std::vector<int> members = m_dependencies.cycleOf(index);
    std::erase_if(members,
                  [&](int member) { return std::ranges::count(scope.pins(), member, &Scope::Pin::parameter) > 0; });
    std::vector<int> outermost = members;
    std::erase_if(outermost, [&](int inner) {
        return std::ranges::any_of(members, [&](int outer) { return m_dependencies.encloses(outer, inner); });
    });
    return outermost.empty() ? members : outermost;
}

Quantity Evaluator::State::startOf(int index, const Scope& scope) {
    return located(locateStart(m_project.parameters[index]), [&] {
        Estimate sources;
        const Quantity value = evaluate(m_dependencies.startOf(index), scope, sources);
        requireRange(value.value(), Range::Any);
        return value;
    });
}

/// Each iteration is a Gauss–Seidel pass: a parameter sees the new values of those before it.
Quantity Evaluator::State::solveCycle(int wanted, const std::vector<int>& unknowns, const Scope& scope,
                                      Estimate& sources) {
    const QStringList names = namesAt(m_project, unknowns);
    Iterate start;
    for (const int index : unknowns)
        start.push_back(startOf(index, scope));

    Estimate lastSources;
    const auto pass = [&](Iterate held) {
        m_job.checkpoint();
        lastSources = {};
        Iterate next;
        try {
            for (const int index : unknowns) {
                next.push_back(evaluateDefinition(index, holding(scope, names, held), lastSources));
                held[next.size() - 1] = {Precise{next.back().value(), next.back().number.rest}, 0,
                                         next.back().isProbability};
            }
        } catch (const NoExactMethod&) {
            throw;
        } catch (const Error& error) {
            throw Error(error.cause() + ' ' +
                            Tr::tr("This is on the way to a fixed point, with %1.").arg(equationsOf(names, held)),
                        error.location());
        }
        return next;
    };
    const FixedPoint point = iterateToFixedPoint(start, pass);
    if (!point.hasSettled)
        throwUnsettled(names, point);

    sources.inherit(lastSources);
    sources.inherit(recordOfCycle(names.join(", "), point));
    const Scope::Pins pins = pinsWithin(scope, m_dependencies.ofParameter(wanted));
    for (std::size_t i = 0; i < unknowns.size(); ++i)
        m_definitions[unknowns[i]].known = {pins, point.values[i], sources};
    return parameter(m_project.parameters[wanted].name, holding(scope, names, point.values), sources);
}

} // namespace nines
