#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

namespace nines::regenerative {

/// The mean number of visits to each state of a chain in discrete time that is sure to be left.
///
/// This is sparse Gaussian elimination with the pivots of Grassmann, Taksar and Heyman (1985): a loop is what the other
/// probabilities leave over, so nothing is subtracted.
class Visits {
public:
    struct Row {
        std::map<std::uint32_t, double> next;
        double leaving = 0;
    };

    /// Takes the rows of the states in their order. Returns the work that it took.
    std::size_t add(Row row);
    /// Turns the mass that arrives in each state into its visits.
    void solve(std::span<double> masses) const;
    std::size_t entryCount() const { return m_terms.size(); }

private:
    struct Term {
        std::uint32_t state;
        double factor;
    };

    /// Its terms are those to earlier states, and from `later` those to later ones, which are over the pivot.
    struct Reduced {
        std::size_t begin;
        std::size_t later;
        std::size_t end;
        double pivot;
        double leaving; ///< over the pivot
    };

    std::vector<Reduced> m_rows;
    std::vector<Term> m_terms;
};

} // namespace nines::regenerative
