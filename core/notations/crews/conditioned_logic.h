#pragma once

#include "core/notations/crews/logic_plant.h"

#include <map>
#include <mutex>

namespace nines::crews {

/// A tree or a block diagram of which only the parts that wait for crews form a plant, at any depth. The others are
/// independent of that plant and of each other, so the decision diagrams take them in, given the state of the plant.
///
/// The value of the plant's level is the number of a *pattern*: which of its parts are up.
class ConditionedLogic {
public:
    /// The independent parts at one moment.
    struct Surroundings {
        std::vector<logic::Reading> readings; ///< of each variable
        std::vector<Surroundings> inner;      ///< of each part that is itself conditioned
        double relativeError = 0;             ///< that they bring into a result
    };

    /// `served` names the crews whose clients are in the plant, besides the instance's own that can be short of hands.
    /// Null if dynamic gates do not let it be taken apart.
    static std::unique_ptr<ConditionedLogic> of(const logic::Instance& instance, const QStringList& served,
                                                const Job& job);

    /// This outlives its use.
    const SharedPlant& plant() const { return m_plant; }
    bool hasIndependentParts() const;
    /// Whether those all change smoothly, in continuous time.
    bool flowsSmoothly(const Job& job) const;
    bool isCoherent() const;

    Surroundings read(logic::Moment moment, logic::Inquiry& inquiry) const;

    // Any thread may call these.
    /// With `withFlow`, also how fast the independent parts fail it, which holds only if it is coherent.
    logic::Reading given(double pattern, const Surroundings& surroundings, bool withFlow, const Job& job) const;
    /// The chance that the component decides whether the top is failed and, with `isFailed`, that it is failed too.
    double decisiveness(double pattern, const Surroundings& surroundings, int component, bool isFailed,
                        const Job& job) const;
    /// Whether `decisiveness` has meaning for it: the order of failures does not matter there.
    bool isVariable(int component) const;

private:
    /// Numbers lists as they are met.
    template <class Item>
    class Register {
    public:
        double numberOf(std::span<const Item> list);
        const std::vector<Item>& operator[](double number) const;

    private:
        mutable std::mutex m_mutex;
        std::map<std::vector<Item>, std::size_t> m_numbers;
        std::vector<const std::vector<Item>*> m_lists;
    };

    /// A block whose submodel has independent parts too. Its value numbers the patterns of all its copies.
    struct Nested {
        std::unique_ptr<ConditionedLogic> logic;
        Register<Count> tallies;
    };

    SharedPlant nest(int component, const QStringList& served, const Job& job);
    std::vector<logic::Reading> variablesGiven(double pattern, const Surroundings& surroundings, bool withFlow,
                                               const Job& job) const;

    std::shared_ptr<logic::LogicSystem> m_plain;
    const logic::DecisionDiagram* m_diagram = nullptr;
    Arrangement m_arrangement;
    std::map<int, Nested> m_nested; ///< by component
    Register<Level> m_patterns;
    SharedPlant m_plant;
};

} // namespace nines::crews
