#include "core/notations/net/compiled_net.h"

#include "core/notations/chain/markov_system.h"
#include "core/notations/net/bound_net.h"
#include "core/notations/net/large_net.h"
#include "core/notations/net/same_states.h"
#include "core/notations/net/timed_net.h"
#include "core/notations/net/translation.h"
#include "core/numerics/markov/steady/stationary.h"
#include "core/numerics/petri/activity.h"
#include "core/numerics/regenerative/net_process.h"

namespace nines::net {
namespace {

/// A state space, and what was last worked out on it that a change of rates usually leaves as it is.
struct Space {
    petri::StateSpace states;
    std::optional<petri::Net> upNet; ///< that `up` was found under
    std::shared_ptr<const markov::StateSet> up;

    Space(const petri::Net& net, const Job& job, markov::State mostStates) : states(net, job, mostStates) {}
};

/// What all the systems of one net share.
class SharedWork {
public:
    explicit SharedWork(const Model& model) : m_translation(model) {}

    const Translation& translation() const { return m_translation; }

    /// A state space that fits the net, and the net's chain on it.
    std::pair<std::shared_ptr<Space>, markov::Process> spaceFor(const petri::Net& net, const Job& job,
                                                                markov::State mostStates) {
        for (const std::shared_ptr<Space>& space : m_spaces) {
            if (std::optional<markov::Process> process = space->states.processOf(net))
                return {space, std::move(*process)};
        }
        // Submodels with different overrides take turns, so a few small spaces are worth keeping.
        constexpr std::size_t mostSpaces = 8;
        const std::size_t largest = job.memoryLimit() / (8 * mostSpaces);
        std::erase_if(m_spaces, [&](const auto& space) { return space->states.footprint() > largest; });
        m_spaces.resize(std::min(m_spaces.size(), mostSpaces - 1));
        const std::shared_ptr<Space> space =
            *m_spaces.insert(m_spaces.begin(), std::make_shared<Space>(net, job, mostStates));
        return {space, *space->states.processOf(net)};
    }

    std::shared_ptr<const markov::StateSet> upStates(Space& space, const petri::Net& net, const Job& job) {
        const Formula& condition = m_translation.upCondition();
        if (!m_upSameness)
            m_upSameness.emplace(petri::Reads(net.structure()).addFormula(condition));
        if (space.upNet && m_upSameness->holds(*space.upNet, net))
            return space.up;

        const markov::Vector truth = space.states.valuesOf({condition, net.inputs()}, net, job);
        if (const auto faulty = std::ranges::find_if(truth, [](double x) { return std::isnan(x); });
            faulty != truth.end()) {
            petri::Marking marking;
            space.states.unpack(markov::State(faulty - truth.begin()), marking);
            throw Error(Tr::tr("The up condition is not a number in the marking %1.")
                            .arg(petri::markingText(net.structure(), marking)),
                        net.structure().location);
        }
        space.upNet = net;
        return space.up = std::make_shared<const markov::StateSet>(truth.begin(), truth.end());
    }

    void takeSpacesOf(SharedWork& earlier) {
        m_spaces = std::move(earlier.m_spaces);
        for (const std::shared_ptr<Space>& space : m_spaces)
            space->upNet.reset();
    }

    const Translation::Subject& subject(const Expression& expression, const Scope& scope) {
        const QString text = expression.text();
        const auto known = m_subjects.constFind(text);
        if (known != m_subjects.cend())
            return *known;
        return *m_subjects.insert(text, m_translation.compileSubject(expression, scope));
    }

private:
    Translation m_translation;
    std::vector<std::shared_ptr<Space>> m_spaces; ///< the newest first
    std::optional<petri::Sameness> m_upSameness;
    QHash<QString, Translation::Subject> m_subjects;
};

class RewardNetSystem final : public MarkovSystem, public BoundNet {
public:
    RewardNetSystem(std::shared_ptr<SharedWork> shared, petri::Net net, std::shared_ptr<markov::WarmStart> warmStart)
        : MarkovSystem(std::move(warmStart)), m_shared(std::move(shared)), m_net(std::move(net)) {}

    BoundNet* asNet() override { return this; }
    MarkovSystem& untimed() override { return *this; }

    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& /*known*/) override {
        return simulatedNet(*this, query, scope);
    }

    Estimate solve(const Query& query, const Scope& scope) override {
        return m_large.solve(query, scope, [&] { return MarkovSystem::solve(query, scope); });
    }
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override {
        return m_large.flow(fromUp, toUp, time, job, [&] { return MarkovSystem::flow(fromUp, toUp, time, job); });
    }
    bool neverRecovers(const Job& job) override {
        return m_large.neverRecovers(job, [&] { return MarkovSystem::neverRecovers(job); });
    }
    Dynamics dynamics(const Job& /*job*/) override { return {.flows = true}; }
    double clockworkCount(const Job& /*job*/) override { return 0; }

    const petri::Net& net() const override { return m_net; }
    petri::Reward upCondition() const override { return {m_shared->translation().upCondition(), m_net.inputs()}; }
    bool hasUpStates() const override { return m_shared->translation().hasUpCondition(); }
    int transitionNamed(const QString& name) const override { return m_shared->translation().transitionNamed(name); }

    petri::Reward reward(const Expression& subject, const Scope& scope) const override {
        // A copy, because working out its parts may compile other subjects.
        const Translation::Subject compiled = m_shared->subject(subject, scope);
        petri::Reward result{compiled.formula, {}};
        for (const Expression& part : compiled.parts) {
            const Precise number = scope.input(part).number;
            result.inputs.insert(result.inputs.end(), {number.value, number.rest});
        }
        return result;
    }

    const markov::Process& process(const Job& job) override {
        generate(markov::noState, job);
        return *m_process;
    }

    const petri::StateSpace& stateSpace(const Job& job) override {
        process(job);
        return m_space->states;
    }

    const markov::StateSet& upStates(const Job& job) override {
        if (!m_up) {
            m_shared->translation().upCondition(); // fails before the states are generated
            process(job);
            m_up = m_shared->upStates(*m_space, m_net, job);
        }
        return *m_up;
    }

    QString stateName(markov::State state) const override {
        petri::Marking marking;
        m_space->states.unpack(state, marking);
        return petri::markingText(m_net.structure(), marking);
    }

    QList<Id> elementsOf(markov::State state) const override {
        petri::Marking marking;
        m_space->states.unpack(state, marking);
        QList<Id> marked;
        for (std::size_t place = 0; place < marking.size(); ++place) {
            if (marking[place] > 0)
                marked << m_net.places()[place].location.element;
        }
        return marked;
    }

    const markov::Vector& values(const Expression& subject, const Scope& scope) override {
        petri::Reward wanted = reward(subject, scope);
        if (m_valuesText != subject.text() || m_valuesInputs != wanted.inputs) {
            m_values = stateSpace(scope.job()).valuesOf(wanted, m_net, scope.job());
            m_valuesText = subject.text();
            m_valuesInputs = std::move(wanted.inputs);
        }
        return m_values;
    }

    double firingsAtStart(const QString& name, const Job& job) override {
        return regenerative::firingsAtStart(m_net, transitionNamed(name), job);
    }

    markov::Vector firingRates(const QString& name, const Job& job) override {
        const int wanted = transitionNamed(name);
        const petri::StateSpace& states = stateSpace(job);
        if (!m_net.transition(wanted).isImmediate)
            return states.valuesOf({Formula::rateOf(wanted), {}}, m_net, job);
        markov::Vector rates(states.size(), 0.0);
        states.forEachFiring(
            m_net, [&](markov::State state, int fired, double rate) { rates[state] += fired == wanted ? rate : 0; },
            job);
        return rates;
    }

    std::vector<Annotation> annotations(const Scope& scope) override {
        const std::vector<Estimate> means = activity(infinity, scope.job());
        std::vector<Annotation> all;
        for (const petri::Place& place : m_net.places())
            all.push_back({place.location.element, "#", Tr::tr("mean tokens"), means[all.size()]});
        for (const petri::Transition& transition : m_net.transitions())
            all.push_back({transition.location.element, "X", Tr::tr("throughput"), means[all.size()]});
        return all;
    }

    std::vector<Annotation> missionAnnotations(double time, const Scope& scope) override {
        const std::vector<Estimate> means = activity(time, scope.job());
        const QString meaning = Tr::tr("mean tokens at the mission time");
        std::vector<Annotation> all;
        for (const petri::Place& place : m_net.places())
            all.push_back({place.location.element, "#", meaning, means[all.size()]});
        return all;
    }

    std::size_t footprint() const override {
        // The space is shared, but this system may be the last to keep it alive.
        const std::size_t chain = m_space ? m_process->chain.footprint() : 0;
        return MarkovSystem::footprint() + chain + m_large.footprint() + sizeof(double) * m_values.size();
    }

private:
    bool generate(markov::State mostStates, const Job& job) {
        if (m_space)
            return true;
        try {
            std::tie(m_space, m_process) =
                located(m_net.structure().location, [&] { return m_shared->spaceFor(m_net, job, mostStates); });
        } catch (const petri::TooManyStates&) {
            return false;
        }
        return true;
    }

    /// The mean tokens of each place, and then at least in the long run the throughput of each transition.
    std::vector<Estimate> activity(double time, const Job& job) {
        return m_large.activity(time, job, [&] {
            const markov::Solution solution = distribution(job, time);
            const petri::Activity activity = petri::activityOf(m_net, stateSpace(job), solution, job);
            std::vector<Estimate> all;
            std::ranges::transform(activity.places, std::back_inserter(all), &petri::PlaceActivity::mean);
            all.insert(all.end(), activity.throughputs.begin(), activity.throughputs.end());
            return all;
        });
    }

    std::shared_ptr<SharedWork> m_shared;
    petri::Net m_net;
    LargeNet m_large{*this, m_shared->translation().hasUpCondition(),
                     std::bind_front(&RewardNetSystem::generate, this)};
    std::shared_ptr<Space> m_space;
    std::optional<markov::Process> m_process;
    std::shared_ptr<const markov::StateSet> m_up;
    markov::Vector m_values; ///< of the last subject
    QString m_valuesText;
    std::vector<double> m_valuesInputs;
};

class CompiledNet final : public CompiledModel {
public:
    explicit CompiledNet(const Model& model) : m_model(model), m_shared(std::make_shared<SharedWork>(model)) {}

    std::shared_ptr<System> instantiate(const Scope& scope) override {
        petri::Net net = m_shared->translation().bind(scope);
        if (!regenerative::hasTimers(net))
            return std::make_shared<RewardNetSystem>(m_shared, std::move(net), m_warmStart);
        auto untimed = std::make_shared<RewardNetSystem>(m_shared, regenerative::withoutTimers(net), m_warmStart);
        return makeTimedNet(std::move(net), std::move(untimed));
    }

    void inherit(CompiledModel& earlier, const Model& before) override {
        const auto& predecessor = static_cast<CompiledNet&>(earlier);
        if (!mayShareStateSpaces({before, predecessor.m_shared->translation().structure()},
                                 {m_model, m_shared->translation().structure()}))
            return;
        m_shared->takeSpacesOf(*predecessor.m_shared);
        m_warmStart = predecessor.m_warmStart;
    }

private:
    const Model& m_model;
    std::shared_ptr<SharedWork> m_shared;
    std::shared_ptr<markov::WarmStart> m_warmStart = std::make_shared<markov::WarmStart>();
};

} // namespace

std::unique_ptr<CompiledModel> compileNet(const Model& model) {
    return std::make_unique<CompiledNet>(model);
}

} // namespace nines::net
