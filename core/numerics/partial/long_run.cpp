#include "core/numerics/partial/long_run.h"

#include <algorithm>
#include <cmath>

namespace nines::partial {
namespace {

constexpr double roughTolerance = 1e-3;
constexpr double sweepsPerSolution = 150;

} // namespace

LongRun::LongRun(const Generator& generator, const std::vector<Word>& home, const Job& job)
    : m_part(generator, Steps{home, {1.0}}, Part::Exits::Restart) {
    grow(Pace::firstSize, job);
}

void LongRun::grow(State size, const Job& job) {
    m_solver.reset();
    m_glance.reset();
    m_excursions.reset();
    m_warmStart = {};
    m_part.grow(m_rough.values, size, job);
    m_strays = !m_part.chain().graph().classes(job).isIrreducible() || (m_part.isClosed() && !holdsStart());
    if (m_strays)
        return;

    // A small chain is better off with elimination, which a warm start would rule out.
    if (m_part.size() > Pace::firstSize) {
        markov::WarmStart::Entry& guess = m_warmStart.entries.emplace_back();
        guess.size = m_part.chain().size();
        guess.weights = std::move(m_rough.values);
        guess.weights.resize(guess.size, 0.0);
    }
    markov::Stationary& rough = solver(roughTolerance);
    if (m_part.isClosed())
        return;
    const double flowError = rough.mean(m_part.exitRates(), job).relativeError();
    m_rough = rough.distribution(1, job);
    m_rough.relativeError = flowError;
    m_strays = !m_glance.emplace(m_part, m_rough.values, Excursions::glance(), job).haveAllReturned();
}

bool LongRun::holdsStart() const {
    Steps start;
    m_part.generator(0).addStart(start);
    for (std::size_t word = 0; word < start.targets.size(); word += m_part.wordCount()) {
        if (m_part.find(&start.targets[word]) == markov::noState)
            return false;
    }
    return true;
}

markov::Stationary& LongRun::solver(double tolerance) {
    if (!m_solver || tolerance < m_tolerance) {
        m_tolerance = tolerance;
        m_solver.emplace(m_part.chain(), &m_warmStart, tolerance);
    }
    return *m_solver;
}

bool LongRun::growUntil(const std::function<double(const Excursions&)>& excess, const Job& job) {
    for (Pace pace(job); !m_strays && !m_part.isClosed();) {
        const bool mayGrow = pace.mayGrow(m_part, sweepsPerSolution);
        const Excursions::Plan plan = m_glance->thoroughPlan(m_part);
        double outlook = excess(*m_glance) * std::pow(double(m_glance->walkCount()) / double(plan.walks), 0.75);
        if (outlook <= 1 || !mayGrow || m_excursions) {
            if (!m_excursions)
                m_strays = !m_excursions.emplace(m_part, m_rough.values, plan, job).haveAllReturned();
            if (m_strays || !mayGrow)
                break;
            outlook = excess(*m_excursions);
            if (outlook <= 1)
                break;
        }
        grow(pace.nextSize(m_part, sweepsPerSolution, outlook), job);
    }
    return !m_strays;
}

Excursions::Mean LongRun::shift(const Excursions& excursions, const Reward& reward, double mean, double range,
                                const Job& job) const {
    const Excursions::Mean duration = excursions.duration();
    const Excursions::Mean surplus = excursions.surplus(reward, mean, range, job);
    const double flow = excursions.flow();
    const double value = flow * surplus.value / (1 + flow * duration.value);
    // The flow, and the choice of exits, are only as good as the rough solution.
    const double steering = 4 * m_rough.relativeError * (std::abs(surplus.value) + range * duration.value);
    const double leastDuration = std::max(duration.value - duration.error, 0.0);
    return {value, flow * (surplus.error + steering + std::abs(value) * duration.error) / (1 + flow * leastDuration)};
}

std::optional<Estimate> LongRun::mean(const Reward& reward, Scale scale, const Job& job) {
    const double precision = Pace(job).precision();
    markov::Vector values;
    const auto currentValues = [&]() -> const markov::Vector& {
        if (values.size() != m_part.chain().size())
            values = m_part.valuesOf(reward, job);
        return values;
    };
    double relativeError = 0; // that the missing states cause
    const auto excess = [&](const Excursions& excursions) {
        const double rough = m_rough.weighted(currentValues()).value;
        const Excursions::Mean added =
            shift(excursions, reward, rough, rangeOf(std::span(values).first(m_part.size()), rough, scale), job);
        relativeError = added.error == 0 ? 0 : added.error / std::abs(rough + added.value);
        return 2 * relativeError / precision;
    };
    if (!growUntil(excess, job))
        return std::nullopt;
    if (m_part.isClosed())
        return solver(0.4 * precision).mean(currentValues(), job);

    excess(*m_excursions);
    Estimate estimate = solver(std::clamp(relativeError / 8, 0.4 * precision, 0.4)).mean(values, job);
    const Excursions::Mean added = shift(*m_excursions, reward, estimate.value,
                                         rangeOf(std::span(values).first(m_part.size()), estimate.value, scale), job);
    estimate.value += added.value;
    estimate.error += added.error;
    attribute(estimate, m_part, ErrorKind::Estimate);
    return estimate;
}

std::optional<std::vector<Estimate>> LongRun::means(const std::vector<Reward>& rewards, const Job& job) {
    const double precision = job.precision().value_or(Pace::overviewPrecision);
    if (!growUntil([&](const Excursions& sample) { return sample.flow() * sample.duration().error / precision; }, job))
        return std::nullopt;
    const markov::Solution solution = solver(std::max(precision, targetAccuracy)).distribution(1e-12, job);
    std::vector<Estimate> estimates;
    for (const Reward& reward : rewards) {
        const markov::Vector values = m_part.valuesOf(reward, job);
        Estimate& estimate = estimates.emplace_back(solution.weighted(values));
        if (m_part.isClosed())
            continue;
        const Excursions::Mean added =
            shift(*m_excursions, reward, estimate.value,
                  rangeOf(std::span(values).first(m_part.size()), estimate.value, Scale::Unknown), job);
        estimate.value += added.value;
        estimate.error += added.error;
        attribute(estimate, m_part, ErrorKind::Estimate);
    }
    return estimates;
}

std::size_t LongRun::footprint() const {
    constexpr std::size_t vectors = 6;
    return m_part.footprint() + vectors * sizeof(double) * m_part.size() +
           (m_excursions ? m_excursions->footprint() : 0);
}

} // namespace nines::partial
