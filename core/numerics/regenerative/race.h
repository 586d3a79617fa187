#pragma once

#include "core/support/distribution.h"

#include <span>
#include <vector>

namespace nines::regenerative {

/// Times that differ by less than this share of themselves are one instant.
inline constexpr double sameInstant = 1e-12;

/// A quadrature rule over the age of a race, which takes the place of its distributions.
struct Rule {
    struct Node {
        double age;
        double stay; ///< the time that the node stands for, times the probability that the race lasts so long
        bool isAtom; ///< whether its chances belong to this very instant
    };

    int causes = 0;
    std::vector<Node> nodes; ///< by rising age
    std::vector<double> chances;

    /// The probability that each clock wins at the node.
    std::span<const double> chancesAt(std::size_t node) const {
        return std::span(chances).subspan(node * std::size_t(causes), std::size_t(causes));
    }
};

/// Clocks that start together. The first to fire is the *cause* that ends the race; a tie goes to the lower number.
class Race {
public:
    static constexpr int noCause = -1;

    explicit Race(std::vector<Distribution> delays);

    int causes() const { return int(m_delays.size()); }
    const std::vector<Distribution>& delays() const { return m_delays; }
    bool canWin(int cause) const;
    /// The greatest age that it can reach, which may be 0 or infinite.
    double end() const { return m_end; }
    /// The clock with a fixed delay that fires at a positive `end`, if there is one.
    int causeAtEnd() const { return m_causeAtEnd; }
    /// Whether it is sure to last until `end`.
    bool isFixed() const;
    /// The least mean among its clocks.
    double scale() const { return m_scale; }
    /// The length that it has often enough, and so precisely, that a cycle through it may keep time. Otherwise 0.
    double beat() const;

    /// The probability that it is not over at that age.
    double lasting(double age) const;
    /// The density with which the cause ends it at that age, without the atoms.
    double ending(int cause, double age) const;
    double chanceAtZero(int cause) const;
    double chanceAtEnd() const;

    /// For the transient probabilities of any chain whose rates stay below `fastestRate`. Each level, from 0, has more
    /// nodes and follows the tail further.
    Rule rule(double fastestRate, int level) const;
    /// The same up to a horizon, for functions that also break at `offset` + k `step` and at `breaks`.
    Rule ruleOnGrid(double fastestRate, double horizon, double step, double offset,
                    const std::vector<double>& breaks = {}) const;

private:
    class Quadrature;

    bool isContinuous(int cause) const;
    /// The probability that no clock with a density has fired by that age, leaving one out.
    double othersLasting(int cause, double age) const;
    /// Ages that double, from one at which nothing has happened yet to the end, or to where the tail is negligible.
    std::vector<double> ladder(double fastestRate, double horizon, double negligible) const;

    std::vector<Distribution> m_delays;
    std::vector<Distribution::Interval> m_supports;
    double m_end = infinity;
    int m_causeAtEnd = noCause;
    double m_scale = infinity;
};

} // namespace nines::regenerative
