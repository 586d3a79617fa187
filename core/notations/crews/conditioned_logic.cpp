#include "core/notations/crews/conditioned_logic.h"

#include "core/notations/components/sets.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/plants.h"

#include <algorithm>

namespace nines::crews {
namespace {

using logic::Reading;

/// Independent copies in unlike states, of which `fatal` must fail. It sums over the number that are failed.
class FailureCount {
public:
    explicit FailureCount(int fatal) : m_chances(fatal), m_flows(fatal) { m_chances.front() = 1; }

    void add(const Reading& copy) {
        const auto [up, down] = copy.state;
        m_failed += m_chances.back() * down;
        for (std::size_t count = m_chances.size(); count-- > 0;) {
            m_flows[count] =
                m_flows[count] * up + (count > 0 ? m_flows[count - 1] * down : 0) + m_chances[count] * copy.failing;
            m_chances[count] = m_chances[count] * up + (count > 0 ? m_chances[count - 1] * down : 0);
        }
    }

    Reading reading() const {
        Reading result{.state = {0, m_failed}, .failing = m_flows.back()};
        for (const double chance : m_chances)
            result.state.up += chance;
        return result;
    }

private:
    std::vector<double> m_chances; ///< that so many are failed
    std::vector<double> m_flows;   ///< of one more failure, from so many
    double m_failed = 0;
};

} // namespace

template <class Item>
double ConditionedLogic::Register<Item>::numberOf(std::span<const Item> list) {
    const std::scoped_lock lock(m_mutex);
    const auto [entry, isNew] = m_numbers.emplace(std::vector<Item>(list.begin(), list.end()), m_lists.size());
    if (isNew)
        m_lists.push_back(&entry->first);
    return double(entry->second);
}

template <class Item>
const std::vector<Item>& ConditionedLogic::Register<Item>::operator[](double number) const {
    const std::scoped_lock lock(m_mutex);
    return *m_lists[std::size_t(number)];
}

std::unique_ptr<ConditionedLogic> ConditionedLogic::of(const logic::Instance& instance, const QStringList& served,
                                                       const Job& job) {
    JobCensus census;
    const QStringList names = served + census.shortHanded(instance);
    std::vector<bool> isWanted;
    for (const logic::Component& component : instance.components) {
        const JobCensus::Counts jobs = census.of(component);
        isWanted.push_back(std::ranges::any_of(names, [&](const QString& name) { return jobs.contains(name); }));
    }
    auto logic = std::make_unique<ConditionedLogic>();
    logic->m_plain = plainSystemOf(instance);
    logic->m_diagram = &logic->m_plain->diagram(job);
    std::optional<Arrangement> arrangement =
        arrange(*logic->m_plain, isWanted, [&](int component) { return logic->nest(component, names, job); }, job);
    if (!arrangement)
        return nullptr;
    logic->m_arrangement = std::move(*arrangement);

    Assembly assembly{.crews = crewsForPlant(instance), .combine = [self = logic.get()](std::span<const Level> levels) {
                          return Level{true, self->m_patterns.numberOf(levels)};
                      }};
    for (const Arrangement::Part& part : logic->m_arrangement.parts)
        assembly.parts.push_back(part.plant);
    logic->m_plant = makePlant(std::move(assembly));
    return logic;
}

SharedPlant ConditionedLogic::nest(int component, const QStringList& served, const Job& job) {
    const logic::Component& block = *m_plain->component(component);
    const auto* submodel = std::get_if<logic::Submodel>(&block.behaviour);
    const logic::Instance* instance = submodel ? logic::instanceOf(*submodel->system) : nullptr;
    if (!instance)
        return nullptr;
    QStringList reaching = served;
    for (const Crew& nearer : instance->crews)
        reaching.removeAll(nearer.name);
    std::unique_ptr<ConditionedLogic> inner = of(*instance, reaching, job);
    if (!inner || !inner->hasIndependentParts())
        return nullptr;
    Nested& nested = m_nested[component];
    nested.logic = std::move(inner);
    return withCopies(nested.logic->plant(), block, [&nested](std::span<const Count> counts) {
        return Level{true, nested.tallies.numberOf(counts)};
    });
}

bool ConditionedLogic::hasIndependentParts() const {
    return !m_arrangement.others.empty() || !m_nested.empty();
}

bool ConditionedLogic::flowsSmoothly(const Job& job) const {
    const auto isSmooth = [&](int variable) {
        const Dynamics dynamics = m_plain->dynamicsOf(variable, job);
        return !dynamics.steps && !dynamics.hasFixedTimes;
    };
    return std::ranges::all_of(m_arrangement.others, isSmooth) &&
           std::ranges::all_of(m_nested, [&](const auto& entry) { return entry.second.logic->flowsSmoothly(job); });
}

bool ConditionedLogic::isCoherent() const {
    return m_plain->plan().staticLogic().isCoherent() &&
           std::ranges::all_of(m_nested, [](const auto& entry) { return entry.second.logic->isCoherent(); });
}

bool ConditionedLogic::isVariable(int component) const {
    return std::ranges::none_of(m_plain->plan().dynamicModules(), [&](const logic::Part& module) {
        return std::ranges::count(module.components, component) > 0;
    });
}

ConditionedLogic::Surroundings ConditionedLogic::read(logic::Moment moment, logic::Inquiry& inquiry) const {
    Surroundings all{.readings = m_plain->readVariables(m_arrangement.others, moment, inquiry),
                     .relativeError = m_diagram->roundingError()};
    // Each term of a result holds each variable at most once, so relative errors at worst add up.
    for (const Reading& reading : all.readings) {
        const double smaller = std::min(reading.state.up, reading.state.down);
        all.relativeError += reading.flowError + (smaller > 0 ? reading.error / smaller : 0);
    }
    for (const auto& [component, nested] : m_nested) {
        all.inner.push_back(nested.logic->read(moment, inquiry));
        all.relativeError += m_plain->component(component)->copies * (all.inner.back().relativeError + 2 * roundoff);
    }
    return all;
}

std::vector<Reading> ConditionedLogic::variablesGiven(double pattern, const Surroundings& surroundings, bool withFlow,
                                                      const Job& job) const {
    std::vector<Reading> readings = surroundings.readings;
    std::vector<UpDown> states(readings.size());
    for (std::size_t index = 0; const Level& level : m_patterns[pattern]) {
        const Arrangement::Part& part = m_arrangement.parts[index++];
        const auto nested = m_nested.find(part.variables.front());
        if (nested == m_nested.end()) {
            part.apply(level, states);
            std::ranges::for_each(part.variables, [&](int variable) { readings[variable].state = states[variable]; });
            continue;
        }
        const Surroundings& inner = surroundings.inner[std::distance(m_nested.begin(), nested)];
        FailureCount copies(logic::copiesInSet(*m_plain->component(nested->first), logic::SetKind::Cut));
        for (const Count& count : nested->second.tallies[level.value]) {
            const Reading copy = nested->second.logic->given(count.level.value, inner, withFlow, job);
            for (int added = 0; added < count.copies; ++added)
                copies.add(copy);
        }
        readings[nested->first] = copies.reading();
    }
    return readings;
}

Reading ConditionedLogic::given(double pattern, const Surroundings& surroundings, bool withFlow, const Job& job) const {
    const std::vector<Reading> readings = variablesGiven(pattern, surroundings, withFlow, job);
    const std::vector<UpDown> states = logic::statesOf(readings);
    Reading result{.state = m_diagram->probability(states)};
    if (!withFlow)
        return result;
    const std::vector<logic::Criticality> criticalities = m_diagram->criticalities(states, false, job);
    for (const int variable : m_diagram->components())
        result.failing += std::max(criticalities[variable].birnbaum(), 0.0) * readings[variable].failing;
    return result;
}

double ConditionedLogic::decisiveness(double pattern, const Surroundings& surroundings, int component, bool isFailed,
                                      const Job& job) const {
    const std::vector<UpDown> states = logic::statesOf(variablesGiven(pattern, surroundings, false, job));
    const std::vector<logic::Criticality> criticalities = m_diagram->criticalities(states, false, job);
    // Of like components that are counted, it is equally likely to be any one.
    const auto part = std::ranges::find_if(m_arrangement.parts, [&](const Arrangement::Part& candidate) {
        return std::ranges::count(candidate.variables, component) > 0;
    });
    const std::vector<int> likes = part == m_arrangement.parts.end() ? std::vector{component} : part->variables;
    double sum = 0;
    for (const int variable : likes)
        sum += criticalities[variable].birnbaum() * (isFailed ? states[variable].down : 1);
    return sum / double(likes.size());
}

} // namespace nines::crews
