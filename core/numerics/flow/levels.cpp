#include "core/numerics/flow/levels.h"

#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

namespace nines::flow {
namespace {

using Row = std::span<const Level>;

constexpr double leastWeight = std::numeric_limits<double>::min();

/// The level rounded to 44 bits, which is well within `levelTolerance`.
std::uint64_t keyOf(Level level) {
    constexpr int droppedBits = 8;
    return (std::bit_cast<std::uint64_t>(level + 0.0) + (1U << (droppedBits - 1))) >> droppedBits;
}

bool haveSameKeys(Row a, Row b) {
    return std::ranges::equal(a, b, {}, keyOf, keyOf);
}

[[noreturn]] void throwTooManyLevels() {
    throw NoExactMethod(Tr::tr("The flow takes too many different values for them all to be followed. Round the "
                               "capacities to fewer digits, or simulate the model."));
}

/// Some copies are described by what they pass, and by how many of them work, up to as many as are required.
class CopySums {
public:
    CopySums(int required, double ceiling, const Job& job) : m_required(required), m_ceiling(ceiling), m_job(job) {}

    std::array<Level, 2> rowOf(Level level, int copies) const {
        if (!works(level) || copies == 0)
            return {0, 0};
        return {std::min(level * copies, m_ceiling), double(std::min(copies, m_required))};
    }

    Levels sum(const Levels& a, const Levels& b) const {
        return combine(a, b, 2, m_job, [this](Row x, Row y, std::span<Level> result) {
            result[0] = std::min(x[0] + y[0], m_ceiling);
            result[1] = std::min(x[1] + y[1], double(m_required));
        });
    }

    /// Without their moves.
    Levels of(const Tally& copy, int copies) const {
        if (copy.size() == 2 && copy.weight(0).value > 0 && copy.weight(1).value > 0)
            return binomial(copy, copies);
        Levels power(2);
        for (std::size_t i = 0; i < copy.size(); ++i)
            power.addState(rowOf(copy.row(i)[0], 1), copy.weight(i));
        Levels all(2);
        all.addState(rowOf(failed, 0), {1});
        for (; copies > 0; copies /= 2) {
            if (copies % 2 == 1)
                all = sum(all, power);
            if (copies > 1)
                power = sum(power, power);
        }
        return all;
    }

private:
    /// The terms follow from their neighbours, outwards from the likeliest, until they vanish.
    Levels binomial(const Tally& copy, int copies) const {
        const Weight first = copy.weight(0);
        const Weight second = copy.weight(1);
        const double odds = first.value / second.value;
        const int mode = int(std::min((copies + 1.0) * first.value / (first.value + second.value), double(copies)));
        std::vector<std::pair<int, double>> terms = {{mode, 1}};
        double term = 1;
        for (int count = mode; count < copies && term > leastWeight; ++count)
            terms.emplace_back(count + 1, term *= odds * (copies - count) / (count + 1.0));
        term = 1;
        for (int count = mode; count > 0 && term > leastWeight; --count)
            terms.emplace_back(count - 1, term *= count / (odds * (copies - count + 1.0)));
        double total = 0;
        for (const auto& entry : terms)
            total += entry.second;

        Levels all(2);
        for (const auto& [count, share] : terms) {
            const std::array<Level, 2> some = rowOf(copy.row(0)[0], count);
            const std::array<Level, 2> others = rowOf(copy.row(1)[0], copies - count);
            const double doubt = std::expm1(count * std::log1p(first.error / first.value) +
                                            (copies - count) * std::log1p(second.error / second.value));
            const double probability = share / total;
            all.addState(
                std::array{std::min(some[0] + others[0], m_ceiling), std::min(some[1] + others[1], double(m_required))},
                {probability, probability > 0 ? std::min(probability * doubt, 1.0) : 0});
        }
        return all;
    }

    int m_required;
    double m_ceiling;
    const Job& m_job;
};

} // namespace

std::size_t Tally::footprint() const {
    return m_cells.capacity() * sizeof(Level) + m_weights.capacity() * sizeof(Weight) +
           m_slots.size() * sizeof(std::uint32_t);
}

std::uint32_t& Tally::slotFor(std::span<const Level> row) {
    constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15;
    std::uint64_t hash = 0;
    for (const Level level : row) {
        hash = (hash ^ keyOf(level)) * goldenRatio;
        hash ^= hash >> 32;
    }
    const std::size_t mask = m_slots.size() - 1;
    std::size_t place = ((hash * goldenRatio) >> 32) & mask;
    while (m_slots[place] != 0 && !haveSameKeys(this->row(m_slots[place] - 1), row))
        place = (place + 1) & mask;
    return m_slots[place];
}

void Tally::add(std::span<const Level> row, const Weight& weight) {
    NINES_EXPECTS(row.size() == m_width);
    if (weight.value < leastWeight && weight.error < leastWeight)
        return;
    if (2 * size() >= m_slots.size()) {
        m_slots.assign(std::max<std::size_t>(8, 2 * m_slots.size()), 0);
        for (std::size_t index = 0; index < size(); ++index)
            slotFor(this->row(index)) = std::uint32_t(index + 1);
    }
    std::uint32_t& slot = slotFor(row);
    if (slot == 0) {
        m_cells.insert(m_cells.end(), row.begin(), row.end());
        m_weights.emplace_back();
        slot = std::uint32_t(size());
    }
    m_weights[slot - 1] += weight;
}

void Tally::addRelativeError(double share) {
    for (Weight& weight : m_weights)
        weight.error += share * weight.value;
}

Levels Levels::nothing() {
    Levels levels(0);
    levels.addState(Row(), {1});
    return levels;
}

void Levels::addMove(std::span<const Level> beforeAndAfter, const Weight& frequency) {
    if (!haveSameKeys(beforeAndAfter.first(m_width), beforeAndAfter.last(m_width)))
        m_moves.add(beforeAndAfter, frequency);
}

void Levels::addMove(Level before, Level after, const Weight& frequency) {
    addMove(std::array{before, after}, frequency);
}

void Levels::addRelativeError(double share) {
    m_states.addRelativeError(share);
    m_moves.addRelativeError(share);
}

void Levels::requireRoom(const Job& job) const {
    constexpr std::size_t mostRows = 4'000'000;
    job.checkpoint();
    if (m_states.size() + m_moves.size() > mostRows ||
        m_states.footprint() + m_moves.footprint() > job.memoryLimit() / 4)
        throwTooManyLevels();
}

void requireAffordable(const Levels& a, const Levels& b) {
    constexpr double mostPairs = 5e8; // about ten seconds
    const double pairs = double(a.states().size()) * double(b.states().size() + b.moves().size()) +
                         double(a.moves().size()) * double(b.states().size());
    if (pairs > mostPairs)
        throwTooManyLevels();
}

Levels withCopies(const Levels& copy, int copies, int required, double ceiling, const Job& job) {
    NINES_EXPECTS(copy.width() == 1 && required >= 1 && copies >= required);
    if (copies == 1)
        return copy;
    // Copies change one at a time, and any of them is as good as the first.
    const CopySums sums(required, ceiling, job);
    Levels first(2);
    for (std::size_t i = 0; i < copy.states().size(); ++i)
        first.addState(sums.rowOf(copy.states().row(i)[0], 1), copy.states().weight(i));
    for (std::size_t i = 0; i < copy.moves().size(); ++i) {
        const auto [amountBefore, workedBefore] = sums.rowOf(copy.moves().row(i)[0], 1);
        const auto [amountAfter, worksAfter] = sums.rowOf(copy.moves().row(i)[1], 1);
        first.addMove(std::array{amountBefore, workedBefore, amountAfter, worksAfter},
                      copy.moves().weight(i) * Weight{double(copies)});
    }
    return mapped(sums.sum(first, sums.of(copy.states(), copies - 1)), job,
                  [required](Row row) { return row[1] >= required ? row[0] : failed; });
}

std::vector<std::pair<double, Weight>> amountsOf(const Levels& levels) {
    NINES_EXPECTS(levels.width() == 1);
    std::vector<std::pair<double, Weight>> all;
    for (std::size_t i = 0; i < levels.states().size(); ++i)
        all.emplace_back(amountOf(levels.states().row(i)[0]), levels.states().weight(i));
    std::ranges::sort(all, {}, &std::pair<double, Weight>::first);
    std::vector<std::pair<double, Weight>> distinct;
    for (const auto& [amount, weight] : all) {
        if (distinct.empty() || !isSameLevel(distinct.back().first, amount))
            distinct.emplace_back(amount, Weight());
        distinct.back().second += weight;
    }
    return distinct;
}

} // namespace nines::flow
