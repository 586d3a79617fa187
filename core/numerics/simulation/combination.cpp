#include "core/numerics/simulation/combination.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {

Combination::Combination(const Setting& setting, std::size_t partCount, QString method)
    : m_setting(setting), m_method(std::move(method)), m_parts(partCount) {}

void Combination::simulatePart(std::size_t index, std::shared_ptr<const Model> model) {
    constexpr std::int64_t leastBudget = 20'000;
    Setting own = m_setting;
    own.key = m_setting.partKey(index);
    own.pilotBudget = std::max(leastBudget, m_setting.pilotBudget / std::int64_t(m_parts.size() + 1));
    if (!m_parts[index].estimator)
        m_parts[index].estimator = makeEstimator(std::move(model), own);
}

std::optional<Reading> Combination::readingOf(std::size_t index) const {
    return m_parts[index].estimator ? std::optional(m_parts[index].estimator->reading()) : std::nullopt;
}

void Combination::refine(std::int64_t mostRuns) {
    const auto canGain = [](const Part& part) { return part.estimator && part.estimator->reading().isSettled; };
    double widest = 0;
    for (const Part& part : m_parts)
        widest = std::max(widest, canGain(part) ? part.reach : 0);
    std::vector<Estimator*> chosen;
    for (const Part& part : m_parts) {
        if (part.estimator && (canGain(part) ? part.reach >= widest / 2 || isInDoubt(part) : widest == 0))
            chosen.push_back(part.estimator.get());
    }
    constexpr std::int64_t fewestRuns = 8;
    const bool isFirst = m_reading.runs == 0;
    for (std::size_t done = 0; done < chosen.size() && (isFirst || mostRuns > 0); ++done) {
        const std::int64_t share = (mostRuns - 1) / std::int64_t(chosen.size() - done) + 1;
        const std::int64_t before = chosen[done]->reading().runs;
        chosen[done]->refine(isFirst ? std::max(share, fewestRuns) : share);
        mostRuns -= std::max<std::int64_t>(chosen[done]->reading().runs - before, 0);
    }
    read();
}

std::int64_t Combination::work() const {
    std::int64_t sum = 0;
    for (const Part& part : m_parts)
        sum += part.estimator ? part.estimator->work() : 0;
    return sum;
}

void Combination::describe(Estimate& estimate) const {
    estimate.inherit({.method = m_method});
    for (const Part& part : m_parts) {
        Estimate own;
        if (part.estimator)
            part.estimator->describe(own);
        if (!matters(part))
            own.notes.clear();
        estimate.inherit(own);
    }
}

bool Combination::matters(const Part& part) const {
    const double size = smallerSide(m_setting.question, m_reading.value, m_reading.complement);
    return part.estimator && part.reach > 0.01 * size / double(m_parts.size());
}

/// Whether it matters, though its runs have not yet seen enough to trust its interval.
bool Combination::isInDoubt(const Part& part) const {
    return matters(part) && !part.estimator->reading().isSound;
}

void Combination::read() {
    const Whole whole = combine();
    m_reading = {.value = whole.value, .complement = whole.complement};
    for (std::size_t index = 0; index < m_parts.size(); ++index) {
        const std::optional<Reading> own = readingOf(index);
        if (!own)
            continue;
        const double halfWidth = m_setting.question.isProbability ? std::min(own->halfWidth, 1.0) : own->halfWidth;
        m_parts[index].reach = whole.slopes[index] == 0 ? 0 : std::abs(whole.slopes[index]) * halfWidth;
        m_reading.halfWidth = std::hypot(m_reading.halfWidth, m_parts[index].reach);
        m_reading.runs += own->runs;
    }
    m_reading.isSound = std::ranges::none_of(m_parts, [this](const Part& part) { return isInDoubt(part); });
    m_reading.isSettled = std::ranges::none_of(
        m_parts, [this](const Part& part) { return matters(part) && !part.estimator->reading().isSettled; });
    for (std::size_t index = 0; index < m_parts.size() && std::isinf(whole.value); ++index) {
        if (const std::optional<Reading> own = readingOf(index); own && std::isinf(own->value) && own->isSound)
            m_reading = {.value = whole.value, .runs = m_reading.runs, .isSound = true};
    }
}

} // namespace nines::simulation
