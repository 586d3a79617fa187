#pragma once

#include "core/numerics/markov/krylov/reduced_model.h"
#include "core/numerics/markov/krylov/resolvent.h"

#include <map>

namespace nines::markov {

/// The solution at one time in each order, with the absolute error of every entry. Empty vectors stand for zeros.
struct Waypoint {
    double time = 0;
    std::array<Vector, orderCount> values;
    std::array<Vector, orderCount> errors;
};

/// A value for each state, by which to weigh a solution.
struct Functional {
    int id = 0; ///< tells it from all others
    Vector weights;
    Vector sizes; ///< not negative, and no smaller than the weights
};

/// The solution from a waypoint on, in a Krylov space of the resolvent (van den Eshof and Hochbruck, 2006).
///
/// Each state is measured against its own scale: the largest probability that it has after a few exponential times,
/// and at least the resolution. A rare state thus gets as many digits as a likely one.
class Leg {
public:
    /// A leg is made for a time of so many of the resolvent's mean times, and serves many others.
    static constexpr double usualTau = 8;
    /// How many vectors it holds beside its basis, at most.
    static constexpr std::size_t otherVectors = 36;

    /// The resolvent outlives this. A thrifty leg takes less work, but is fit for few other times than its own.
    Leg(Resolvent& resolvent, Waypoint from, double duration, double resolution, bool isThrifty, const Job& job);

    const Waypoint& from() const { return m_from; }
    double tauAt(double time) const { return (time - m_from.time) / m_meanTime; }
    /// Whether it can be read at that time, and whether a larger basis is likely to serve there.
    bool reaches(double time) const;
    bool isNear(double time) const { return reaches(time) && tauAt(time) >= 1 && tauAt(time) < 50 * usualTau; }

    std::size_t size() const { return m_model.size(); }
    bool canGrow() const { return !m_model.isInvariant(); }
    /// Adds a vector to the basis.
    void grow(const Job& job);

    struct Reading {
        double value = 0;
        double magnitude = 0;  ///< the value that the sizes give
        double truncation = 0; ///< the part of the error that a larger basis removes
        double noise = 0;      ///< the rest

        Reading& operator+=(const Reading& other);
        double error() const { return truncation + noise; }
    };
    Reading read(const Functional& functional, std::size_t order, double time, const Job& job);
    /// Of the state that is worst off, in units of its scale. It has no value.
    Reading readWorstState(double time);
    Waypoint waypointAt(double time, const Job& job);

    std::size_t footprint() const;

private:
    /// A functional on each vector of the basis.
    struct Projection {
        std::vector<double> values;
        std::vector<double> magnitudes;
        std::vector<double> bounds; ///< with no cancellation between states
        double ofScale = 0;
        double largestSize = 0;
    };

    /// For the next use of the resolvent.
    double tolerance() const;
    void findScale(const Vector& first, const Job& job);
    void addToBasis(Vector vector, double length);
    const Projection& project(const Functional& functional);
    /// Makes the responses those of that time.
    void moveTo(double time);
    static Reading combine(const ReducedModel::Response& response, const Projection& projection);
    Projection worstState() const { return {.bounds = m_peaks, .ofScale = 1}; }
    /// What the waypoint gives to the solution of that order, and what its errors have become, as multiples of vectors.
    using Terms = std::vector<std::pair<double, const Vector*>>;
    Terms carried(const std::array<Vector, orderCount>& vectors, std::size_t order, double time) const;
    Terms carriedErrors(std::size_t order, double time, const Job& job);

    Resolvent& m_resolvent;
    Waypoint m_from;
    double m_meanTime;
    double m_resolution;
    bool m_isThrifty;
    /// The resolvent takes nothing negative, so a multiple of the lift is added to a vector, and of its image taken
    /// off.
    Vector m_lift;
    Vector m_liftImage;
    double m_liftError = 0;
    Vector m_scale;
    double m_firstLength = 0;
    std::vector<Vector> m_basis; ///< in units of the scale; orthogonal, with a root mean square of 1
    std::vector<double> m_peaks; ///< the largest entry of each
    ReducedModel m_model{0};
    std::vector<Vector> m_movedErrors; ///< the waypoint's, after 1, 2… exponential times
    std::map<int, Projection> m_projections;

    std::pair<double, std::size_t> m_responded{-1, 0}; ///< the time and the size that the responses are for
    ReducedModel::Responses m_responses;
    double m_undecayedError = 0; ///< of order 0, where the response has decayed: states below the resolution may not
};

} // namespace nines::markov
