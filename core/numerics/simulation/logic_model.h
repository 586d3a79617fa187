#pragma once

#include "core/numerics/crews/crew.h"
#include "core/numerics/dynamic/wiring.h"
#include "core/numerics/logic/life.h"
#include "core/numerics/simulation/gauge.h"
#include "core/numerics/simulation/model.h"

#include <functional>

namespace nines::simulation {

/// How one kind of component behaves: by a life and a repair, or as another model.
struct Part : logic::Life {
    std::shared_ptr<const Model> model;
    UpDown chance;    ///< of a fixed probability, with its complement
    crews::Duty duty; ///< of its repair

    bool isFixed() const { return !model && failure.never() && !recovers(); }
    /// Whether its cycle has a narrow delay, and yet something in it is random, so that any phase comes about in time.
    bool driftsSlowly() const;
    /// How long it takes to forget its start, unless it is a model.
    double timeScale() const;
};

/// A fault tree or a block diagram, whose component `i` behaves as `parts[kinds[i]]`.
struct Layout {
    logic::Wiring wiring;
    std::vector<Part> parts;
    std::vector<int> kinds;
    std::shared_ptr<const Gauge> gauge; ///< if set, it is shown in place of a node
    std::vector<crews::Crew> crews;
    std::vector<std::vector<int>> couplings; ///< rising sets of events that may wait for each other
    std::vector<int> places; ///< of each component in the order in which the jobs of one instant queue; may be empty
};

/// Shows whether one node of a layout is failed, and runs only the components that can affect it.
class LogicModel final : public Model {
public:
    /// The `bystanders` are events that run too, because they may take the time of a crew further up.
    LogicModel(std::shared_ptr<const Layout> layout, int top, const std::vector<int>& bystanders = {});

    std::unique_ptr<Actor> makeActor(Engine& engine) const override;
    bool isKnownToStayDown() const override;
    bool keepsTime() const override;
    bool followsCalendar() const override;
    bool hasNarrowDelays() const override;
    std::optional<Split> split() const override;

private:
    const Part& partOf(int component) const { return m_layout->parts[m_layout->kinds[component]]; }
    bool hasPart(const std::function<bool(const Part&)>& test) const;

    std::shared_ptr<const Layout> m_layout;
    int m_top;
    std::vector<int> m_components;
};

} // namespace nines::simulation
