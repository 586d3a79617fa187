// The measures that follow from the distribution of the flow at each moment.

#include "core/evaluation/simulated.h"
#include "core/expression/names.h"
#include "core/notations/block/flow_system.h"
#include "core/notations/components/sets.h"
#include "core/support/numbers.h"

namespace nines::block {

using logic::Inquiry;
using logic::Moment;

std::function<double(flow::Level)> FlowSystem::shownBy(const Query& query, const Scope& scope) const {
    if (query.measure == Measure::Shortfall)
        return [rule = m_rule](flow::Level level) { return rule->shortfallAt(level); };
    if (query.measure != Measure::Capacity && !isAboutFlow(query))
        return [rule = m_rule](flow::Level level) { return double(!rule->isUpAt(level)); };
    if (query.measure == Measure::Capacity) {
        return [](flow::Level level) {
            if (level == infinity)
                throw Error(Tr::tr("The flow has no limit, because no block on some path has a capacity. Give one of "
                                   "them a capacity."));
            return flow::amountOf(level);
        };
    }
    return [function = FlowFunction(query.subject, scope), isCondition = isAboutCondition(query),
            text = query.subject.text()](flow::Level level) {
        const double value = function(flow::amountOf(level));
        if (!std::isfinite(value))
            throw Error(Tr::tr("“%1” is %2 while the flow is %3, but it must be a finite number.")
                            .arg(text, roundedText(value), roundedText(flow::amountOf(level))));
        return isCondition ? double(value != 0) : value;
    };
}

FlowSystem::Sides FlowSystem::overTime(const Query& query, const std::function<Sides(Moment)>& sides,
                                       Inquiry& inquiry) {
    const Job& job = inquiry.scope.job();
    Moment end = Moment::of(query.time);
    const bool isSpan = query.measure == Measure::IntervalUnavailability || query.measure == Measure::Accumulated;
    if (end.isLongRun ? parts().testedLives(job).empty() : !isSpan || end.time == 0)
        return sides(end);

    if (end.isLongRun)
        end.time = parts().testCycle(job);
    logic::Pair worst{};
    const auto functions = [&](double time) {
        const auto [first, second] = sides({time, end.isLongRun});
        worst = {std::max(worst[0], first.error), std::max(worst[1], second.error)};
        return logic::Pair{first.value, second.value};
    };
    const std::vector<double> breaks = parts().breaksOfState(end, job);
    const logic::Integral integral = end.isLongRun ? logic::integrate(functions, breaks, job)
                                                   : parts().integrateOverTime(functions, breaks, false, inquiry);
    if (end.isLongRun) {
        inquiry.record.inherit(
            {.errorKind = ErrorKind::Estimate,
             .method = Tr::tr("quadrature"),
             .notes = {Tr::tr("With periodic tests there is no steady state, so this is the long-run mean.")}});
    }
    const auto meanOf = [&](std::size_t side) {
        return flow::Weight{integral.values[side] / end.time, integral.errors[side] / end.time + worst[side]};
    };
    return {meanOf(0), meanOf(1)};
}

Estimate FlowSystem::solveMean(const Query& query, const Scope& scope) {
    if (query.measure == Measure::Accumulated && !query.time)
        throw Error(Tr::tr("A flow adds up for ever. Give a time, as in accumulated(top, flow, 1 y)."));
    const bool isOfAmount = query.measure == Measure::Capacity || isAboutFlow(query);
    const bool isShare = !isOfAmount || query.measure == Measure::Probability;
    const flow::Resolution resolution =
        isOfAmount ? flow::Resolution() : flow::Resolution{*demand(), query.measure != Measure::Shortfall};
    const std::function<double(flow::Level)> shown = shownBy(query, scope);

    // A share and its complement, or else the gains and the losses, so that all terms are positive.
    Inquiry inquiry{scope};
    const auto sides = [&](Moment moment) {
        const flow::Levels found = levels(moment, resolution, inquiry);
        Sides sums;
        for (std::size_t i = 0; i < found.states().size(); ++i) {
            const double value = shown(found.states().row(i)[0]);
            sums[0] += found.states().weight(i) * flow::Weight{std::max(value, 0.0)};
            sums[1] += found.states().weight(i) * flow::Weight{isShare ? 1 - value : std::max(-value, 0.0)};
        }
        return sums;
    };
    const auto [first, second] = overTime(query, sides, inquiry);

    Estimate estimate = std::move(inquiry.record);
    if (isShare) {
        const bool isSmall = first.value <= second.value;
        estimate.value = isSmall ? first.value : 1 - second.value;
        estimate.complement = isSmall ? 1 - first.value : second.value;
        estimate.error = isSmall ? first.error : second.error;
    } else {
        const double span = query.measure == Measure::Accumulated ? *query.time : 1;
        estimate.value = span * (first.value - second.value);
        estimate.error = span * (first.error + second.error);
    }
    return estimate;
}

Estimate FlowSystem::solveFrequency(const Query& query, const Scope& scope) {
    if (dynamics(scope.job()).negates && dynamics(scope.job()).hasFixedTimes)
        logic::throwChangesTogether();
    Inquiry inquiry{scope, true};
    const auto sides = [&](Moment moment) {
        return Sides{crossings(levels(moment, verdict(), inquiry), true), flow::Weight()};
    };
    const flow::Weight frequency = overTime(query, sides, inquiry)[0];
    Estimate estimate = std::move(inquiry.record);
    estimate.value = frequency.value;
    estimate.error = frequency.error;
    return estimate;
}

Estimate FlowSystem::solveImportance(const Query& query, const Scope& scope) {
    const QString name = query.subject.name();
    const Diagram& drawing = m_instance.model->diagram;
    const Node* node = drawing.nodeNamed(name);
    if (!node)
        throw Error(Tr::tr("There is no event, gate or block “%1”.").arg(name) + suggestion(name, drawing.names()));
    const auto found = std::ranges::find(m_instance.components, node->id, &logic::Component::element);
    if (found == m_instance.components.end() || (found->cause && found->cause->members.size() > 1))
        throw Error(Tr::tr("“%1” is not a basic event or a block of it, so it has no importance.").arg(name));

    const Moment moment = importanceMoment(parts(), query.time, scope.job());
    Inquiry inquiry{scope};
    const bool isBirnbaum = query.measure == Measure::Birnbaum;
    flow::Weight effect = effectOfRestoring(int(found - m_instance.components.begin()), isBirnbaum, moment, inquiry);
    if (!isBirnbaum) {
        const logic::Reading top = read(moment, inquiry);
        if (top.state.down == 0)
            throw Error(Tr::tr("The system cannot be failed then, so no component is critical."));
        effect = effect * flow::Weight{1 / top.state.down, top.error / top.state.down / top.state.down};
    }
    Estimate estimate = std::move(inquiry.record);
    estimate.value = effect.value;
    estimate.error = effect.error;
    return estimate;
}

} // namespace nines::block
