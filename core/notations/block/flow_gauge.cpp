#include "core/notations/block/flow_gauge.h"

#include "core/model/notation.h"
#include "core/notations/block/state_levels.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/joint/assembly.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/dynamic/machine.h"
#include "core/numerics/simulation/gauge.h"

namespace nines::block {
namespace {

/// The simulator's components are copies, and those of one block follow each other.
class FlowGauge final : public simulation::Gauge {
public:
    FlowGauge(std::shared_ptr<const FlowRule> rule, const joint::Assembly& assembly,
              std::function<double(flow::Level)> show)
        : m_rule(std::move(rule)), m_show(std::move(show)), m_origins(assembly.origins),
          m_nodes(assembly.wiring[assembly.wiring.structure().top].inputs), m_copies(m_origins.size(), flow::failed),
          m_components(m_nodes.size(), flow::failed) {}

    std::unique_ptr<Gauge> clone() const override { return std::make_unique<FlowGauge>(*this); }

    bool isDown(int copy, double shown) const override { return !flow::works(levelOf(copy, shown)); }

    void note(int copy, double shown) override {
        m_copies[copy] = levelOf(copy, shown);
        if (m_changed.empty() || m_changed.back() != m_origins[copy])
            m_changed.push_back(m_origins[copy]);
    }

    double read(const logic::Machine& machine) override {
        // Sums are made afresh, since rounding errors would add up over a long run.
        for (const int component : m_changed) {
            flow::Bundle bundle;
            const auto copies = std::ranges::equal_range(m_origins, component);
            for (auto copy = copies.begin(); copy != copies.end(); ++copy)
                bundle.add(m_copies[copy - m_origins.begin()]);
            const bool isFailed = machine.isFailed(m_nodes[component]);
            m_components[component] = isFailed ? flow::failed : m_rule->components[component].levelOf(bundle);
        }
        m_changed.clear();
        return m_show(m_rule->circuit.evaluate(m_components, m_levels));
    }

private:
    flow::Level levelOf(int copy, double shown) const {
        const Capacity& capacity = m_rule->components[m_origins[copy]].capacity;
        if (capacity.ofState)
            return shown <= shownWhileDown / 2 ? flow::failed : capacity.checked(shown);
        return capacity.ofFlow ? capacity.levelFor(shown) : shown != 0 ? flow::failed : capacity.constant;
    }

    std::shared_ptr<const FlowRule> m_rule;
    std::function<double(flow::Level)> m_show;
    std::vector<int> m_origins; ///< of each copy
    std::vector<int> m_nodes;   ///< that tell whether each component is failed, as by a switch-over
    std::vector<flow::Level> m_copies;
    std::vector<flow::Level> m_components;
    std::vector<int> m_changed;
    std::vector<flow::Level> m_levels;
};

} // namespace

Simulated simulatedFlow(const logic::Instance& parts, const std::shared_ptr<const FlowRule>& rule,
                        const std::function<double(flow::Level)>& show, SimulatedSystems& known) {
    joint::Gauging gauging{.makeGauge = [&](const joint::Assembly& assembly) {
        return std::make_shared<FlowGauge>(rule, assembly, show);
    }};
    for (int component = 0; component < std::ssize(parts.components); ++component) {
        const Capacity& capacity = rule->components[component].capacity;
        if (!capacity.isGraded())
            continue;
        const auto& submodel = std::get<logic::Submodel>(parts.components[component].behaviour);
        gauging.submodels[component] = located(locate(*submodel.model), [&] {
            return capacity.ofFlow ? submodel.system->asFlow()->simulatedLevel(known)
                                   : simulatedCapacity(submodel, capacity, known);
        });
    }
    return joint::simulatedLogic(parts, known, gauging);
}

} // namespace nines::block
