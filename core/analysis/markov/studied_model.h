#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/net/bound_net.h"

namespace nines {

namespace option {
inline constexpr Field stateTime{.key = "time",
                                 .label = Tr::mark("Time"),
                                 .range = Range::NonNegative,
                                 .dimension = Dimension::Time,
                                 .help = Tr::mark("The steady state if empty.")};
inline constexpr Field mostRows{.key = "rows",
                                .label = Tr::mark("Most rows"),
                                .fallback = "1000",
                                .range = Range::PositiveCount,
                                .help = Tr::mark("A longer table is cut short, and says so.")};
} // namespace option

/// The chain or net that `option::model` names, under the project's parameters.
class StudiedModel {
public:
    /// The states that an analysis lists: those that are drawn, or those of the Markov chain, with its phases.
    enum class Listing { Drawn, Phases };

    explicit StudiedModel(const Request& request, Listing listing = Listing::Drawn);

    const Model& model() const { return m_model; }
    const Scope& scope() const { return m_scope; }
    /// Each throws if the model is of another kind.
    StateSystem& states() const;
    MarkovSystem& chain() const;
    BoundNet& net() const;

    bool isNet() const { return m_system->asNet() != nullptr; }

    /// A chain's name for the state, or "M0", "M1"… for a net, whose markings are too long for an axis or a heading.
    QString shortName(markov::State state) const;
    /// What those names stand for, in a net whose states have been generated.
    Table markingTable() const;
    /// A result that counts something of the model's chain.
    Result count(const char* name, const QString& title, std::size_t value) const;

    /// `option::stateTime`, or infinity.
    double time() const;
    /// How many of so many rows `option::mostRows` allows. It adds a warning if that is not all.
    std::size_t rowsShown(std::size_t count, Outcome& outcome) const;
    /// "…, in the steady state" or "…, at time 10 h".
    Label titleAtTime(const QString& title) const;
    QString timeUnit() const { return m_scope.project().properties.text(study::timeUnit); }

private:
    const Properties& m_settings;
    Evaluator m_evaluator;
    Scope m_scope;
    const Model& m_model;
    std::shared_ptr<System> m_system;
    Listing m_listing;
};

/// For `Analysis::suggest`: settings that name the item, if it is a chain or a net, or if it is a net.
std::optional<Properties> suggestChainOrNet(const Project& project, Id item);
std::optional<Properties> suggestNet(const Project& project, Id item);

} // namespace nines
