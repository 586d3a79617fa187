#pragma once

#include "core/numerics/crews/plant.h"
#include "core/numerics/dynamic/machine.h"

#include <deque>
#include <map>
#include <mutex>

namespace nines::crews {

/// The states of some dynamic gates, numbered as they are met, and what a part's failure or repair does to them.
/// Threads share it.
class GateAutomaton {
public:
    enum class Activity : char { Awake, Dormant, Blocked };

    struct View {
        bool isUp = true;
        std::vector<Activity> parts;
    };
    struct Branch {
        int state;
        double probability;
    };

    /// The gates outlive it.
    explicit GateAutomaton(const Gates& gates) : m_gates(gates), m_machine(*gates.wiring) {}

    // The results of these stay valid.
    const std::vector<Branch>& start(const std::vector<int>& failedParts);
    /// After the part has failed, or if it was failed, been repaired.
    const std::vector<Branch>& afterChange(int state, int part);
    const View& view(int state);

private:
    static constexpr int none = -1;

    /// A state is remembered as the way to it.
    struct Step {
        int from = none;        ///< `none` for a start
        std::vector<int> parts; ///< that change
        std::vector<int> choices;
    };
    struct State {
        Step step;
        View view;
    };

    const std::vector<Branch>& branchesOf(const Step& step);
    void replay(int state);
    void take(const Step& step, logic::Chance& chance);
    std::vector<int> key() const;
    View currentView();

    const Gates& m_gates;
    std::mutex m_mutex;
    logic::Machine m_machine;
    std::vector<bool> m_failed; ///< of each part, in the machine's present state
    std::deque<State> m_states;
    std::map<std::vector<int>, int> m_numbers;
    std::map<std::pair<int, std::vector<int>>, std::vector<Branch>> m_branches;
};

} // namespace nines::crews
