#pragma once

#include "core/numerics/flow/level.h"
#include "core/support/job.h"

#include <cstdint>
#include <span>
#include <vector>

namespace nines::flow {

/// A probability or a frequency, and how far it may be off. Weights are only ever added and multiplied, so the
/// smallest keep all their digits.
struct Weight {
    double value = 0;
    double error = 0;

    Weight& operator+=(const Weight& other) {
        value += other.value;
        error += other.error;
        return *this;
    }
    Weight operator*(const Weight& other) const {
        return {value * other.value, error * (other.value + other.error) + value * other.error};
    }
};

/// Rows of `width` levels, each with a weight. Rows that differ only by rounding are nearly always one.
class Tally {
public:
    explicit Tally(int width) : m_width(width) {}

    std::size_t size() const { return m_weights.size(); }
    std::span<const Level> row(std::size_t index) const { return {m_cells.data() + index * m_width, m_width}; }
    const Weight& weight(std::size_t index) const { return m_weights[index]; }
    std::size_t footprint() const;

    /// A weight that is too small for a normal double is left out.
    void add(std::span<const Level> row, const Weight& weight);
    void addRelativeError(double share);

private:
    std::uint32_t& slotFor(std::span<const Level> row);

    std::size_t m_width;
    std::vector<Level> m_cells;
    std::vector<Weight> m_weights;
    std::vector<std::uint32_t> m_slots; ///< an open hash table of rows, counted from 1
};

/// The joint distribution of some levels at a moment, and how often they change then.
class Levels {
public:
    explicit Levels(int width = 1) : m_width(width), m_states(width), m_moves(2 * width) {}
    /// Of no level at all, which leaves whatever it is combined with as it is.
    static Levels nothing();

    int width() const { return m_width; }
    const Tally& states() const { return m_states; }
    /// Each row has the levels before a change, and then those after it.
    const Tally& moves() const { return m_moves; }

    void addState(std::span<const Level> levels, const Weight& probability) { m_states.add(levels, probability); }
    void addState(Level level, const Weight& probability) { addState({&level, 1}, probability); }
    /// A move that changes no level is left out.
    void addMove(std::span<const Level> beforeAndAfter, const Weight& frequency);
    void addMove(Level before, Level after, const Weight& frequency);
    void addRelativeError(double share);

    /// Throws `NoExactMethod` if it has grown too large, and lets the job stop.
    void requireRoom(const Job& job) const;

private:
    int m_width;
    Tally m_states;
    Tally m_moves;
};

/// Throws `NoExactMethod` if combining the two would take too long.
void requireAffordable(const Levels& a, const Levels& b);

/// The distribution of a function of independent levels, as by Ushakov's universal generating function.
/// `function(rowOfA, rowOfB, result)` writes `width` levels. The two never change at the same instant.
template <class Function>
Levels combine(const Levels& a, const Levels& b, int width, const Job& job, Function function) {
    requireAffordable(a, b);
    Levels result(width);
    std::vector<Level> row(2 * std::size_t(width));
    const std::span<Level> before = std::span(row).first(width);
    const std::span<Level> after = std::span(row).last(width);
    for (std::size_t i = 0; i < a.states().size(); ++i) {
        const std::span<const Level> steady = a.states().row(i);
        for (std::size_t j = 0; j < b.states().size(); ++j) {
            function(steady, b.states().row(j), before);
            result.addState(before, a.states().weight(i) * b.states().weight(j));
        }
        for (std::size_t j = 0; j < b.moves().size(); ++j) {
            function(steady, b.moves().row(j).first(b.width()), before);
            function(steady, b.moves().row(j).last(b.width()), after);
            result.addMove(row, a.states().weight(i) * b.moves().weight(j));
        }
        result.requireRoom(job);
    }
    for (std::size_t i = 0; i < a.moves().size(); ++i) {
        for (std::size_t j = 0; j < b.states().size(); ++j) {
            function(a.moves().row(i).first(a.width()), b.states().row(j), before);
            function(a.moves().row(i).last(a.width()), b.states().row(j), after);
            result.addMove(row, a.moves().weight(i) * b.states().weight(j));
        }
        result.requireRoom(job);
    }
    return result;
}

/// The distribution of the one level `function(row)`.
template <class Function>
Levels mapped(const Levels& levels, const Job& job, Function function) {
    return combine(levels, Levels::nothing(), 1, job,
                   [&](std::span<const Level> row, std::span<const Level> /*none*/, std::span<Level> result) {
                       result[0] = function(row);
                   });
}

/// What independent copies pass together, if `required` must work. Amounts above `ceiling` count as that.
Levels withCopies(const Levels& copy, int copies, int required, double ceiling, const Job& job);

/// The probability of each amount, in rising order, where the levels are one wide. To be failed is to pass 0.
std::vector<std::pair<double, Weight>> amountsOf(const Levels& levels);

} // namespace nines::flow
