#pragma once

#include "core/notations/components/life_reading.h"
#include "core/notations/components/plan.h"
#include "core/numerics/logic/change.h"
#include "core/numerics/logic/quadrature.h"

#include <QHash>

#include <functional>

namespace nines::markov {
class Subsystem;
}

namespace nines::logic {

class TestedLife;

/// The node of a structure for each element of its drawing.
struct Landmarks {
    QHash<Id, int> nodes;
    QHash<Id, int> firstCopies; ///< of the blocks whose copies are components of their own
};

/// One question on its way through a model. `record` gathers the methods, sizes and notes of all that it meets.
struct Inquiry {
    const Scope& scope;
    bool withFlow = false;
    Estimate record;
    bool withMending = false;       ///< the flow from down to up is wanted too, as below a negation
    double tolerance = 0;           ///< as in a `Query`
    double shortestMttf = infinity; ///< of the chains that were asked whether they ever fail
};

/// The system of a fault tree or a block diagram, or of a part of one. A decision diagram combines its variables: the
/// components, and then the dynamic modules. Whatever depends on the order of events goes to a Markov chain.
/// Components that wait for one crew depend on each other, and so lie in one dynamic module.
class LogicSystem final : public System {
public:
    LogicSystem(Instance instance, std::shared_ptr<Plan> plan, std::shared_ptr<const Landmarks> landmarks = nullptr)
        : m_instance(std::move(instance)), m_plan(std::move(plan)), m_landmarks(std::move(landmarks)) {}

    Estimate solve(const Query& query, const Scope& scope) override;
    std::vector<Annotation> annotations(const Scope& scope) override;
    std::vector<Annotation> missionAnnotations(double time, const Scope& scope) override;
    std::size_t footprint() const override;
    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& known) override;
    Dynamics dynamics(const Job& job) override;
    bool neverRecovers(const Job& job) override;
    double clockworkCount(const Job& job) override;
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override;
    Unit unit(const Job& job) override;
    LogicSystem* asLogic() override { return this; }

    const Instance& instance() const { return m_instance; }
    Plan& plan() const { return *m_plan; }
    const Landmarks& landmarks() const { return *m_landmarks; }
    /// A gate, an event or one copy of a block. With `noId`, the whole less what cannot affect its top.
    LogicSystem& part(Id element);
    /// Whether the instance's own crews tie any of its components together.
    bool isCoupled() const { return !m_instance.structure->couplings.empty(); }
    /// The same logic and components as if each had its own repairer. It is itself unless it `isCoupled`.
    LogicSystem& withoutCrews();
    /// Throws `NoExactMethod` if it does not fit in memory.
    const DecisionDiagram& diagram(const Job& job) const { return m_plan->diagram(job); }

    /// An event whose probability is still to be given, or null.
    const Component* unquantified() const;
    /// Throws if there is one.
    void requireProbabilities() const;

    /// Null for a dynamic module.
    const Component* component(int variable) const;
    QString variableName(int variable) const;
    /// The events, blocks or gates that stand for it on the drawing.
    QList<Id> variableElements(int variable) const;

    // In readings.cpp
    /// With an entry for every variable; those that the top does not depend on are left up.
    std::vector<Reading> readVariables(Moment moment, Inquiry& inquiry);
    std::vector<Reading> readVariables(const std::vector<int>& variables, Moment moment, Inquiry& inquiry);
    Reading readCopy(int variable, Moment moment, Inquiry& inquiry);
    Reading read(Moment moment, Inquiry& inquiry);

    // In changes.cpp
    Dynamics dynamicsOf(int variable, const Job& job) const;

    // In averages.cpp
    /// The components with periodic tests, one for each schedule, at any depth of trees and block diagrams.
    const std::vector<Life>& testedLives(const Job& job);
    /// Where a quadrature up to that time must be cut, for a function that only falls, such as the reliability.
    std::vector<double> breaks(Moment end, const Job& job);
    /// The same for one that may also rise and fall back within a short time, such as the unavailability.
    std::vector<double> breaksOfState(Moment end, const Job& job);
    double testCycle(const Job& job);
    /// Throws `NoExactMethod` if a clockwork part keeps in step with another, or with periodic tests.
    void requireIndependenceInLongRun(const Job& job);
    /// By quadrature, or step by step where some submodel is in discrete time.
    Integral integrateOverTime(const std::function<Pair(double)>& functions, const std::vector<double>& times,
                               bool isMonotone, Inquiry& inquiry);

private:
    enum class Route { Permanent, Series, Copies, Chain };

    /// A question about changes that come together.
    struct Leap {
        enum class Kind {
            Step, ///< the next step of all chains in discrete time
            Test, ///< the tests at that moment of the long run
            Onset ///< the short time after a moment at which some density is infinite
        };

        Kind kind;
        Moment moment;
        Inquiry inquiry;
        std::map<const System*, Change> known;
    };

    Estimate solveWhole(const Query& query, const Scope& scope);
    Estimate solveOutage(const Query& query, const Scope& scope);
    /// From the outages of independent parts, where the chain of the whole is large. In maintainability.cpp.
    Estimate solveMaintainability(const Query& query, const Scope& scope);
    Estimate solveImportance(const Query& query, const Scope& scope);
    /// Gives `annotate` the system of each named element, from the leaves up, while the work stays small. It returns
    /// how many states of Markov chains that took.
    void forAffordableParts(const Job& job, const std::function<std::uint64_t(Id, LogicSystem&)>& annotate);
    std::unique_ptr<LogicSystem> systemAt(int node, Id oneCopyOf = noId) const;
    /// The Markov chain of one variable, or with `whole` of everything.
    System& chain(int variable);
    /// That which answers for the crew that the query is about.
    System& workload(const Query& query);
    void annotateCrews(const std::optional<double>& time, const Scope& scope, std::vector<Annotation>& annotations);
    /// The one variable that the top is, if that is a single copy.
    std::optional<int> soleVariable(const Job& job) const;
    /// The answer of the model or the chain that the whole system comes down to, if there is one.
    std::optional<Estimate> delegate(const Query& query, const Scope& scope);

    // In readings.cpp
    Estimate solveWithoutDiagram(const Query& query, const Scope& scope);
    /// `read` for a system that uses this one, perhaps by many ways.
    Reading readAsSubmodel(Moment moment, Inquiry& inquiry);

    // In changes.cpp
    Change readChange(Leap::Kind kind, Moment moment, Inquiry& inquiry);
    Change readChange(Leap& leap);
    Change readCopyChange(int variable, Leap& leap);
    /// Throws if steps and continuous time are mixed, which leaves no rate at a time.
    void requireOneKindOfTime(const Job& job);
    void addFailuresInSteps(Estimate& frequency, Moment moment, const Scope& scope);
    void addFailuresAtTests(Estimate& frequency, Moment moment, const Scope& scope);

    // In averages.cpp
    void appendRhythms(double end, std::vector<double>& times, QSet<const System*>& seen, const Job& job);
    Estimate solveState(const Query& query, const Scope& scope);
    Estimate solveFrequency(Moment moment, const Scope& scope);
    Estimate average(Moment end, bool ofFlow, const Scope& scope);

    // In first_failure.cpp
    Estimate solveFirstFailure(const Query& query, const Scope& scope);
    Estimate solveMoments(Measure measure, const Scope& scope);
    /// Down is "has failed by then". In the long run, only whether `up` is 0 has meaning.
    Reading readFirstFailure(Moment moment, Inquiry& inquiry);
    /// The probability of a first failure in the next step, given none before.
    Inexact hazardInStep(Moment moment, Inquiry& inquiry);
    Route route(const Job& job);

    static constexpr int whole = -1;

    Instance m_instance;
    std::shared_ptr<Plan> m_plan;
    std::shared_ptr<const Landmarks> m_landmarks; ///< null in a part
    std::map<Id, std::unique_ptr<LogicSystem>> m_parts;
    std::vector<std::unique_ptr<LogicSystem>> m_series;
    std::map<int, std::shared_ptr<System>> m_chains;
    std::map<int, std::shared_ptr<System>> m_workloads; ///< by crew
    std::shared_ptr<LogicSystem> m_withoutCrews;
    std::map<int, std::shared_ptr<TestedLife>> m_cohorts; ///< of the tested components with general times
    std::optional<std::vector<Life>> m_testedLives;
    std::optional<double> m_clockworkCount;
    std::optional<std::shared_ptr<const markov::Subsystem>> m_subsystem; ///< null if it has no independent parts
    std::optional<Route> m_route;
    std::optional<bool> m_neverRecovers;
    std::optional<Dynamics> m_dynamics;

    struct LastReading {
        std::tuple<double, bool, bool, bool> question;
        Reading reading;
        Estimate record;
    };
    std::optional<LastReading> m_lastReading;

    struct Answer {
        Measure measure;
        std::optional<double> time;
        Estimate estimate;
    };
    std::vector<Answer> m_answers; ///< the latest for each measure
};

/// Whether it is itself a chain in discrete time, and not only made of some.
bool isInDiscreteTime(System& system, const Job& job);
/// The components of a submodel: its logic or, where it has a flow, its parts. Null for any other component.
LogicSystem* partsWithin(const Component& component);
/// The reading that another system gives, of its state or of its first failure.
Reading readSystem(System& system, const Scope& scope, Measure state, Moment moment, Inquiry& inquiry);
/// The reading of a block from that of one of its copies.
Reading withCopies(const Reading& copy, const Component& component);
/// A probability of failure, as the answer to an inquiry.
Estimate failureEstimate(const Reading& reading, Inquiry& inquiry);

} // namespace nines::logic
