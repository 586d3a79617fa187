#pragma once

#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/notations/components/sets.h"

namespace nines::logic {

inline constexpr Field gateOption{
    .key = "gate", .label = Tr::mark("Gate"), .type = Field::Type::Text, .help = Tr::mark("The top event if empty.")};
inline constexpr Field timeOption{
    .key = "time",
    .label = Tr::mark("At time"),
    .range = Range::NonNegative,
    .dimension = Dimension::Time,
    .help = Tr::mark(
        "If empty: the parameter mission_time, or else the steady state, or the mission time where there is none.")};

/// The model that the settings name. Throws unless it is a fault tree or a block diagram.
const Model& requireStructure(const Project& project, const Properties& settings);
/// Suits any fault tree or block diagram.
std::optional<Properties> suggestStructure(const Project& project, Id item);

/// The tree or block diagram that a request is about, at the time that it asks for.
class Subject {
public:
    explicit Subject(const Request& request);

    const Scope& scope() const { return m_scope; }
    const Model& model() const { return *m_model; }
    /// Without its crews: sets and indices rest on parts that are independent.
    LogicSystem& system() const { return *m_system; }
    const DecisionDiagram& diagram() const { return m_system->diagram(m_job); }
    /// As a measure names it.
    const QString& name() const { return m_name; }
    /// "Title of Name, at 8760 h", from a pattern with %1 for the name.
    Label title(const QString& pattern) const;

    /// The state of each variable.
    const std::vector<UpDown>& states();
    /// With its crews.
    Result top();
    /// The unavailability that goes with `states`.
    Estimate independentTop();
    /// What the analysis leaves out.
    QStringList warnings() const;

    struct Conditional {
        double birnbaum;
        UpDown ifFailed;
        UpDown ifWorking;
    };
    /// The state of the system given that of each variable, each side to its full precision.
    std::vector<Conditional> conditionals();

    /// The elements to light on the drawing, with their repeats and mirrors.
    QList<Id> elementsOf(const std::vector<int>& variables);

private:
    const Job& m_job;
    Evaluator m_evaluator;
    Scope m_scope;
    const Model* m_model;
    std::shared_ptr<System> m_whole;
    LogicSystem* m_system = nullptr;
    bool m_ignoresCrews = false;
    Id m_part = noId;
    QString m_name;
    std::optional<double> m_time;
    QString m_when; ///< "at 8760 h"; empty where nothing changes with time
    std::optional<std::vector<UpDown>> m_states;
    std::optional<QMultiHash<QString, Id>> m_repeats;
};

} // namespace nines::logic
