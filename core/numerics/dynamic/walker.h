#pragma once

#include "core/numerics/dynamic/joint_chain.h"
#include "core/numerics/dynamic/relevance.h"
#include "core/numerics/dynamic/symmetry.h"

#include <functional>
#include <string>

namespace nines::logic {

/// Visits the states of a structure for one thread. A state is remembered as the steps that lead to it, so the key that
/// identifies it may forget as much as it likes and never has to be decoded.
class Walker {
public:
    struct Step {
        enum class Kind { Reset, Start, Move };

        Kind kind = Kind::Reset;
        int component = 0;
        markov::State to = 0;
        std::size_t previous = 0; ///< in the trail
        std::vector<int> choices; ///< how chance fell
    };

    /// One way in which a state can go on.
    struct Branch {
        Step step;
        double weight = 0; ///< a rate, or at the start a probability
        std::string key;
        bool isUp = true;
    };

    /// The arguments must outlive it.
    Walker(const Wiring& wiring, std::span<const Unit> units, std::span<const int> kinds, Symmetry symmetry, Span span);

    /// Whether the component's state at time 0 takes a step of its own.
    bool hasUncertainStart(int component) const;
    /// `isLast` says that time starts to run after this step.
    std::vector<Branch> resets(bool isLast);
    std::vector<Branch> starts(std::span<const Step> trail, std::size_t from, int component, bool isLast);
    std::vector<Branch> moves(std::span<const Step> trail, std::size_t from);
    bool hasRaced() const { return m_machine.hasRaced(); }

private:
    const Unit& unitOf(int component) const { return m_units[m_kinds[component]]; }
    void replay(std::span<const Step> trail, std::size_t last);
    void take(const Step& step, Chance& chance);
    void branch(Step step, double weight, Relevance& relevance, std::vector<Branch>& branches);
    std::string keyOf(Relevance& relevance);
    /// How many times the moves of each component count: once, for all its twins in the same state, or not at all.
    std::vector<int> multiplicities();

    const Wiring* m_wiring;
    std::span<const Unit> m_units;
    std::span<const int> m_kinds;
    Span m_span;
    Symmetry m_symmetry;
    std::vector<std::vector<int>> m_twins;
    Machine m_machine;
    Relevance m_starting;
    Relevance m_running;
    std::vector<Relevance::Local> m_locals;
    std::vector<std::uint32_t> m_summary;
};

} // namespace nines::logic
