#include "core/model/notation.h"
#include "core/notations/components/general_times.h"
#include "core/notations/components/logic_system.h"

#include <cmath>

namespace nines::logic {
namespace {

Reading readFirstFailureOf(System& system, const Scope& scope, Moment moment, Inquiry& inquiry) {
    if (!moment.isLongRun)
        return readSystem(system, scope, Measure::Unreliability, moment, inquiry);
    const double mttf = system.solve({.measure = Measure::Mttf}, scope).value;
    inquiry.shortestMttf = std::min(inquiry.shortestMttf, mttf);
    return {.state = std::isinf(mttf) ? UpDown{1, 0} : UpDown{0, 1}};
}

Reading inSeries(const Reading& a, const Reading& b) {
    const UpDown state{a.state.up * b.state.up, std::min(a.state.down + a.state.up * b.state.down, 1.0)};
    return {.state = state,
            .failing = a.failing * b.state.up + a.state.up * b.failing,
            .error = a.error * b.state.up + a.state.up * b.error + 2 * roundoff * std::min(state.up, state.down),
            .flowError = std::max(a.flowError, b.flowError)};
}

using Survival = std::function<double(double time)>;

constexpr double longestLife = 1e150;

/// The first power of 4 by which half has failed. The search starts near the guess, if that is a time at all.
double medianOf(const Survival& survival, double initially, double guess) {
    constexpr double shortest = 1e-150;
    double median = guess > shortest && guess < longestLife ? std::exp2(2 * std::round(std::log2(guess) / 2)) : 1;
    while (median > shortest && survival(median) < initially / 2)
        median /= 4;
    while (median < longestLife && survival(median) >= initially / 2)
        median *= 4;
    return median;
}

/// Doubles the median until the rest no longer counts for the moment of that order.
std::vector<double> tailOf(const Survival& survival, double initially, double median, int order) {
    std::vector<double> tail = {median};
    while (survival(tail.back()) * std::pow(tail.back() / median, order) > 1e-15 * initially) {
        if (2 * tail.back() > longestLife)
            throw NoExactMethod(Tr::tr("The time to failure has too long a tail for its mean to be computed."));
        tail.push_back(2 * tail.back());
    }
    return tail;
}

/// A time until which the survival, which never rises, is too near to constant for its course to matter.
double headOf(const Survival& survival, double initially, double median) {
    constexpr double share = targetAccuracy / 10;
    double head = median * std::sqrt(share);
    while (head * (initially - survival(head)) > share * median * initially)
        head /= 4;
    return head;
}

} // namespace

bool Component::neverRecovers(const Job& job) const {
    if (const auto* life = std::get_if<Life>(&behaviour))
        return !life->recovers();
    const auto* submodel = std::get_if<Submodel>(&behaviour);
    return !submodel || located(locate(*submodel->model), [&] { return submodel->system->neverRecovers(job); });
}

bool LogicSystem::neverRecovers(const Job& job) {
    const auto onlyWorsens = [&](int variable) {
        if (const Component* source = component(variable))
            return std::holds_alternative<Fixed>(source->behaviour) ||
                   (!m_plan->isNegated(variable) && source->neverRecovers(job));
        const Part& module = m_plan->dynamicModules()[variable - m_instance.components.size()];
        return !m_plan->isNegated(variable) && module.structure->isCoherent() &&
               std::ranges::all_of(module.components,
                                   [&](int inner) { return m_instance.components[inner].neverRecovers(job); });
    };
    if (!m_neverRecovers)
        m_neverRecovers = std::ranges::all_of(diagram(job).components(), onlyWorsens);
    return *m_neverRecovers;
}

LogicSystem::Route LogicSystem::route(const Job& job) {
    if (m_route)
        return *m_route;
    if (neverRecovers(job))
        return m_route.emplace(Route::Permanent);
    const DecisionDiagram& logic = diagram(job);
    if (logic.components().size() == 1 && !m_plan->isNegated(logic.components().front())) {
        const Component* source = component(logic.components().front());
        if (source && source->required == source->copies && logic.size() == 0)
            return m_route.emplace(Route::Copies);
    }
    if (m_plan->series().size() == 1)
        return m_route.emplace(Route::Chain);
    for (const Plan::Piece& piece : m_plan->series())
        m_series.push_back(std::make_unique<LogicSystem>(piece.part.of(m_instance), piece.plan));
    return m_route.emplace(Route::Series);
}

Reading LogicSystem::readFirstFailure(Moment moment, Inquiry& inquiry) {
    if (inquiry.record.method.isEmpty())
        inquiry.record.method = m_plan->method();
    switch (route(inquiry.scope.job())) {
    case Route::Permanent: return read(moment, inquiry);
    case Route::Chain: return readFirstFailureOf(chain(whole), inquiry.scope, moment, inquiry);
    case Route::Series: {
        Reading all;
        for (const auto& piece : m_series)
            all = inSeries(all, piece->readFirstFailure(moment, inquiry));
        return all;
    }
    case Route::Copies: break;
    }
    // Every copy is needed, so the first failure comes before any repair.
    const Component& source = *component(diagram(inquiry.scope.job()).components().front());
    if (const auto* submodel = std::get_if<Submodel>(&source.behaviour))
        return withCopies(readFirstFailureOf(*submodel->system, submodel->scope, moment, inquiry), source);
    return withCopies(readFirstOutage(std::get<Life>(source.behaviour), moment), source);
}

Inexact LogicSystem::hazardInStep(Moment moment, Inquiry& inquiry) {
    const Job& job = inquiry.scope.job();
    if (route(job) == Route::Permanent) {
        const Change change = readChange(Leap::Kind::Step, moment, inquiry);
        const double hazard = change.fails.coefficient / (change.fails.coefficient + change.staysUp.coefficient);
        return {hazard, 2 * change.error * hazard};
    }
    // The step is survived if every piece or copy survives it.
    double logarithm = 0;
    double relativeError = 0;
    const auto include = [&](Inexact hazard, int copies) {
        logarithm += copies * std::log1p(-std::min(hazard.value, 1.0));
        relativeError = std::max(relativeError, hazard.value > 0 ? hazard.error / hazard.value : 0);
    };
    for (const auto& piece : m_series)
        include(piece->hazardInStep(moment, inquiry), 1);
    if (route(job) != Route::Series) {
        const Component* source = route(job) == Route::Copies ? component(diagram(job).components().front()) : nullptr;
        const auto* submodel = source ? std::get_if<Submodel>(&source->behaviour) : nullptr;
        const Query query{.measure = Measure::Hazard, .time = moment.time};
        const Estimate one =
            submodel ? submodel->system->solve(query, submodel->scope) : chain(whole).solve(query, inquiry.scope);
        inquiry.record.inherit(one);
        include({one.value, one.error}, submodel ? source->copies : 1);
    }
    const double hazard = 0 - std::expm1(logarithm);
    return {hazard, (relativeError + roundoff * double(m_series.size() + 4)) * hazard};
}

Estimate LogicSystem::solveMoments(Measure measure, const Scope& scope) {
    Inquiry probe{scope};
    if (readFirstFailure(Moment::of({}), probe).state.up > 0)
        return {.value = infinity, .method = m_plan->method(), .notes = {Tr::tr("The system may never fail.")}};

    Inquiry inquiry{scope};
    const bool ofVariance = measure == Measure::TtfVariance;
    double initially = 0;
    double median = 0;
    Pair noise{};
    const Survival survival = [&](double time) {
        // The errors that this allows have an integral of some 1e-11 medians.
        const double ratio = time > 0 && median > 0 ? median / time : 1;
        inquiry.tolerance = 1e-11 * initially * (ratio > 1 ? std::sqrt(ratio) : ratio * ratio * ratio);
        const Reading reading = readFirstFailure({time}, inquiry);
        noise = {std::max(noise[0], time * reading.error), std::max(noise[1], time * time * reading.error)};
        return reading.state.up;
    };
    initially = survival(0);
    if (initially == 0)
        return std::move(inquiry.record);
    median = medianOf(survival, initially, probe.shortestMttf);

    // Early times are the dearest for a large chain, whose fast modes are still alive then.
    constexpr qint64 largeChain = 64;
    const bool skipsHead =
        probe.shortestMttf < infinity && inquiry.record.size > largeChain && !dynamics(scope.job()).steps;
    const double head = skipsHead ? headOf(survival, initially, median) : 0;
    const double headLoss = skipsHead ? std::abs(initially - survival(head)) / 2 : 0;

    const std::vector<double> tail = tailOf(survival, initially, median, ofVariance ? 2 : 1);
    std::vector<double> times = breaks({tail.back()}, scope.job());
    times.insert(times.end(), tail.begin(), tail.end());
    std::ranges::for_each(times, [&](double& time) { time = std::max(time, head); });
    std::ranges::sort(times);
    const Integral integral = integrateOverTime(
        [&](double time) {
            const double up = survival(time);
            return Pair{up, ofVariance ? 2 * time * up : 0};
        },
        times, true, inquiry);

    const double mean = integral.values[0] + head * (initially - headLoss);
    const double meanError = integral.errors[0] + head * headLoss + 2 * noise[0] + 8 * roundoff * mean;
    const double square = integral.values[1] + head * head * (initially - headLoss);
    const double squareError = integral.errors[1] + head * head * headLoss + 4 * noise[1];
    Estimate estimate = std::move(inquiry.record);
    estimate.value = ofVariance ? std::max(square - mean * mean, 0.0) : mean;
    estimate.error = ofVariance ? squareError + 2 * mean * meanError : meanError;
    return estimate;
}

Estimate LogicSystem::solveFirstFailure(const Query& query, const Scope& scope) {
    const Moment moment = Moment::of(query.time);
    const bool isMoment = query.measure == Measure::Mttf || query.measure == Measure::TtfVariance;
    if (route(scope.job()) == Route::Chain || (!isMoment && moment.isLongRun && route(scope.job()) != Route::Permanent))
        return chain(whole).solve(query, scope);
    if (isMoment && prefersChainForMoments(*this, scope.job())) {
        try {
            return chain(whole).solve(query, scope);
        } catch (const NoExactMethod&) {
            return solveMoments(query.measure, scope); // Clocks of independent parts may overlap there.
        }
    }
    if (isMoment)
        return solveMoments(query.measure, scope);

    const bool isHazard = query.measure == Measure::Hazard;
    if (isHazard)
        requireOneKindOfTime(scope.job());
    const bool inSteps = isHazard && dynamics(scope.job()).steps;
    Inquiry inquiry{scope, isHazard && !inSteps};
    const Reading reading = readFirstFailure(moment, inquiry);
    if (!isHazard)
        return failureEstimate(reading, inquiry);
    if (reading.state.up < std::numeric_limits<double>::min())
        throw Error(
            Tr::tr("The system has surely failed by that time, so it has no failure rate. Ask about an earlier one."));
    const double rate = reading.failing / reading.state.up;
    const Inexact hazard = inSteps ? hazardInStep(moment, inquiry)
                                   : Inexact{rate, rate * (reading.flowError + reading.error / reading.state.up)};
    Estimate estimate = std::move(inquiry.record);
    estimate.value = hazard.value;
    estimate.error = std::isfinite(hazard.value) ? hazard.error : 0;
    estimate.errorKind = std::max(estimate.errorKind, ErrorKind::Estimate);
    return estimate;
}

} // namespace nines::logic
