#include "core/notations/crews/workload.h"

#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/notations/crews/conditioned_logic.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/plant_system.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/markov/solution.h"
#include "core/numerics/simulation/workload_model.h"

namespace nines::crews {
namespace {

/// The clients of a crew, with all that can affect them. Its top is the first of them.
logic::Instance aroundClients(const logic::Instance& instance, const std::vector<int>& clients) {
    logic::Plan plan(withCouplings(*instance.structure, {clients}));
    return plan.piece(plan.structure()->couplings.back().front()).part.of(instance);
}

class WorkloadSystem final : public PlantSystem {
public:
    WorkloadSystem(const logic::Instance& instance, int crew)
        : PlantSystem([this](const Job& job) { return plantOfClients(job); }), m_index(crew),
          m_crew(instance.crews[crew]) {
        JobCensus census;
        m_canRunShort = census.shortHanded(instance).contains(m_crew.name);
        if (const std::vector<int> clients = census.clientsOf(instance, m_crew.name); !clients.empty())
            m_instance = aroundClients(instance, clients);
    }

    Estimate solve(const Query& query, const Scope& scope) override {
        if (!m_instance)
            return {.method = Tr::tr("closed form"), .notes = {crew::unusedText(m_crew.name)}};
        const double time = query.time.value_or(infinity);
        if (query.measure == Measure::Utilisation)
            return utilisation(query.time, scope);
        if (!m_canRunShort)
            return {.method = Tr::tr("closed form")};
        const auto waiting = [this](Stepper& stepper, const Code& state) {
            return std::max(stepper.jobCount(state, m_index) - m_crew.size, 0.0);
        };
        Estimate queue = mean(waiting, time, scope);
        if (query.measure == Measure::MeanQueue || queue.value == 0)
            return queue;
        // Little's law.
        const auto arrivals = [this](Stepper& stepper, const Code& state) {
            return stepper.arrivalRate(state, m_index);
        };
        return markov::quotient(queue, mean(arrivals, time, scope));
    }

    Simulated simulated(const Query& query, const Scope& /*scope*/, SimulatedSystems& known) override {
        if (!m_instance)
            throw Error(crew::unusedText(m_crew.name));
        const auto shows =
            query.measure == Measure::Utilisation ? simulation::Workload::Utilisation : simulation::Workload::Queue;
        return simulation::workloadModel(joint::simulatedLogic(*m_instance, known), m_crew.name, shows);
    }

private:
    SharedPlant plantOfClients(const Job& job) {
        m_logic = ConditionedLogic::of(*m_instance, {m_crew.name}, job);
        return m_logic ? m_logic->plant() : wholePlantOf(*m_instance, job);
    }

    Estimate utilisation(const std::optional<double>& time, const Scope& scope) {
        if (!m_canRunShort && hasOnlyRepairs())
            return utilisationByCopies(time, scope);
        const auto atWork = [this](Stepper& stepper, const Code& state) {
            return std::min(stepper.jobCount(state, m_index) / m_crew.size, 1.0);
        };
        return mean(atWork, time.value_or(infinity), scope);
    }

    /// Whether its clients are independent lives, each copy of which is under repair for as long as it is down.
    bool hasOnlyRepairs() const {
        const auto isPlain = [this](const logic::Component& component) {
            const auto* life = std::get_if<logic::Life>(&component.behaviour);
            return life && component.duty.crew == m_crew.name && !component.standby && life->testInterval == 0 &&
                   !life->isReplaced();
        };
        const auto isEvent = [](const logic::Structure::Node& node) { return node.op == logic::Structure::Op::Event; };
        const logic::Structure& structure = *m_instance->structure;
        return structure.constraints.empty() && std::ranges::all_of(structure.nodes, isEvent) &&
               std::ranges::all_of(m_instance->components, isPlain);
    }

    Estimate utilisationByCopies(const std::optional<double>& time, const Scope& scope) const {
        const std::shared_ptr<logic::LogicSystem> plain = plainSystemOf(*m_instance);
        logic::Inquiry inquiry{scope, false, {.method = Tr::tr("closed form")}};
        Estimate sum;
        for (int index = 0; const logic::Component& component : m_instance->components) {
            const logic::Reading copy = plain->readCopy(index++, logic::Moment::of(time), inquiry);
            const double weight = double(component.copies) / m_crew.size;
            sum.value += weight * copy.state.down;
            sum.error += weight * copy.error + 2 * roundoff * sum.value;
        }
        sum.inherit(inquiry.record);
        return sum;
    }

    int m_index;
    Crew m_crew;
    bool m_canRunShort = false;
    std::optional<logic::Instance> m_instance; ///< absent if it has no clients
    std::unique_ptr<ConditionedLogic> m_logic;
};

} // namespace

bool isAboutCrew(Measure measure) {
    return measure == Measure::Utilisation || measure == Measure::MeanQueue || measure == Measure::MeanWait;
}

int crewAskedAbout(const logic::Instance& instance, const Query& query) {
    const QString name = query.subject.kind() == Expression::Kind::Name ? query.subject.name() : query.subject.text();
    QStringList names;
    for (const Crew& crew : instance.crews)
        names << crew.name;
    if (!names.contains(name))
        throw Error(Tr::tr("The model “%1” has no crew “%2”.").arg(instance.model->name, name) +
                    suggestion(name, names));
    return int(names.indexOf(name));
}

std::shared_ptr<System> workloadSystem(const logic::Instance& instance, int crew) {
    return std::make_shared<WorkloadSystem>(instance, crew);
}

} // namespace nines::crews
