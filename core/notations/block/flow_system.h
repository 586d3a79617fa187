#pragma once

#include "core/notations/block/flow_rule.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"

namespace nines::crews {
class FlowChain;
}

namespace nines::block {

/// The system of a block diagram with capacities or a demand, or of a stage of one. What it is at a moment follows
/// from the distribution of its flow. What depends on its history goes to a Markov chain for each stage in series.
/// Without a demand, all but the flow is left to its logic.
class FlowSystem final : public System, public logic::FlowDiagram {
public:
    /// `drawn` is null for a stage, which has a demand.
    FlowSystem(logic::Instance instance, FlowRule rule, const Scope& scope, std::shared_ptr<System> drawn);

    Estimate solve(const Query& query, const Scope& scope) override;
    std::vector<Annotation> annotations(const Scope& scope) override;
    std::vector<Annotation> missionAnnotations(double time, const Scope& scope) override;
    std::size_t footprint() const override;
    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& known) override;
    Dynamics dynamics(const Job& job) override;
    bool neverRecovers(const Job& job) override;
    double clockworkCount(const Job& job) override;
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override;
    logic::Unit unit(const Job& job) override;
    logic::LogicSystem* asLogic() override { return demand() ? nullptr : &drawn(); }
    FlowDiagram* asFlow() override { return this; }

    const logic::Instance& instance() const override { return m_instance; }
    std::optional<double> demand() const override { return m_rule->demand; }
    bool isGraded(int component) const override { return capacityOf(component).isGraded(); }
    flow::Level copyLevel(int component, flow::Level inner) const override;
    flow::Level componentLevel(int component, std::span<const flow::Level> copies) const override;
    flow::Level levelOf(std::span<const flow::Level> components) const override;
    flow::Level flowOf(std::span<const flow::Level> components) const override;
    logic::LogicSystem& parts() override;
    Simulated simulatedLevel(SimulatedSystems& known) override;
    logic::LogicSystem& drawn() override { return *m_drawn->asLogic(); }
    Snapshot snapshot(std::span<const int> failedCopies) override;

    // In flow_readings.cpp
    flow::Levels levels(logic::Moment moment, flow::Resolution resolution, logic::Inquiry& inquiry) override;
    logic::Reading read(logic::Moment moment, logic::Inquiry& inquiry) override;

    // In flow_stages.cpp
    bool onlyFalls(const Job& job) override;

private:
    /// Components that crews couple, and their chain.
    struct Group {
        std::vector<int> components;
        std::vector<flow::Level> levels;
        std::shared_ptr<MarkovSystem> chain;
    };

    const Capacity& capacityOf(int component) const { return m_rule->components[component].capacity; }
    const logic::Submodel& submodelOf(int component) const;
    /// Its structure with a new top, which is failed while any of those components is.
    logic::Structure anyOf(const std::vector<int>& components) const;
    /// The same for all of them, as an instance.
    logic::Instance inSeries() const;
    bool isAboutFlow(const Query& query) const;
    /// Whether its logic has the answer, because the question is about a part, or neither flow nor demand matters.
    bool isForLogic(const Query& query) const;
    void requireMeaning(const Query& query) const;
    Estimate solveWhole(const Query& query, const Scope& scope);
    /// The most that a copy of the component can pass.
    flow::Level fullLevel(int component);
    void noteExcessiveDemand(Estimate& estimate);
    void addWireFlows(std::vector<Annotation>& annotations, logic::Moment moment, const Scope& scope);

    // In flow_readings.cpp
    /// Whether crews couple too much for the flow to be read level by level.
    bool isOneChain(const Job& job);
    /// For each component, the lowest of those that it is coupled with.
    std::vector<int> sourceOfComponents() const;
    bool isCoupled(int component) const;
    const std::vector<flow::Level>& levelsOfStates(int component);
    flow::Levels readCopy(int component, logic::Moment moment, logic::Inquiry& inquiry);
    flow::Levels readComponent(int component, logic::Moment moment, double ceiling, logic::Inquiry& inquiry);
    std::vector<flow::Source> readSources(logic::Moment moment, double ceiling, logic::Inquiry& inquiry);
    flow::Levels readChain(logic::Moment moment, logic::Inquiry& inquiry);
    const flow::Program& program();
    /// The relative error that rounding adds to a probability.
    double roundingError();
    flow::Resolution verdict() const { return {*demand(), true}; }
    /// The sum of the moves between up and down, in one direction.
    flow::Weight crossings(const flow::Levels& levels, bool fromUp) const;
    /// The probability that making the component whole ends an outage: from the level that it has, or from failed.
    flow::Weight effectOfRestoring(int component, bool fromFailed, logic::Moment moment, logic::Inquiry& inquiry);

    // In flow_measures.cpp
    /// What the query takes the mean of. Any thread may call it.
    std::function<double(flow::Level)> shownBy(const Query& query, const Scope& scope) const;
    using Sides = std::array<flow::Weight, 2>;
    /// Two sums at the moment that a query asks about, or their means over its span or over the cycle of the tests.
    Sides overTime(const Query& query, const std::function<Sides(logic::Moment)>& sides, logic::Inquiry& inquiry);
    Estimate solveMean(const Query& query, const Scope& scope);
    Estimate solveFrequency(const Query& query, const Scope& scope);
    Estimate solveImportance(const Query& query, const Scope& scope);

    // In flow_stages.cpp
    Estimate solveHistory(const Query& query, const Scope& scope);
    crews::FlowChain& chain(const Job& job);
    /// Its stages as the components of a plain series. Null if it is one stage that only a chain describes.
    logic::LogicSystem* stages(const Job& job);
    std::optional<logic::Component> asCopiesNeeded(const flow::Circuit& stage) const;
    logic::Component asSubmodel(flow::Circuit stage);
    bool onlyFalls(int component, const Job& job);

    logic::Instance m_instance;
    std::shared_ptr<const FlowRule> m_rule;
    Scope m_scope;
    std::shared_ptr<System> m_drawn;
    std::vector<std::vector<int>> m_coupled;

    std::shared_ptr<logic::LogicSystem> m_parts;
    std::optional<flow::Program> m_program;
    std::map<int, std::vector<flow::Level>> m_levelsOfStates;
    std::optional<std::vector<Group>> m_groups; ///< none are listed if it `isOneChain`
    std::shared_ptr<crews::FlowChain> m_chain;
    std::optional<std::unique_ptr<logic::LogicSystem>> m_stages;
    std::vector<std::shared_ptr<FlowSystem>> m_ownStages;
    std::optional<bool> m_onlyFalls;
    std::optional<flow::Level> m_fullFlow;

    struct LastLevels {
        std::tuple<double, bool, flow::Resolution, bool, bool> question;
        flow::Levels levels;
        Estimate record;
    };
    std::optional<LastLevels> m_lastLevels;
};

} // namespace nines::block
