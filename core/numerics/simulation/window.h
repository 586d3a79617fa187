#pragma once

#include "core/numerics/simulation/runner.h"
#include "core/numerics/simulation/survey.h"

namespace nines::simulation {

/// The stretch of time over which each run measures the long run. The warm-up before it is about as long.
class Window {
public:
    /// About twenty times the model's slowest mean time, and longer while a queue is still wandering.
    Window(const Model& model, const Survey& survey, Pilot& pilot);

    double length() const { return m_length; }
    /// The work of a warm-up and a window.
    std::int64_t work() const { return m_work; }
    /// Whether it had to be shorter than the model needs.
    bool isShort() const { return m_isShort; }

    /// Lengthens it until a run that is thrown far off its course comes back within one warm-up. That finds a trap, or
    /// a slow change of mode, that the rates do not betray. Returns whether it was long enough as it was.
    bool lengthenUntilForgetful(Pilot& pilot, const Survey& survey);
    /// Makes it that many times as long, or else marks it as short. `work` is what a run takes now.
    void lengthen(double factor, std::int64_t work);

private:
    /// What became of a run that was thrown off its course.
    struct Recovery {
        bool cameBack = false;
        bool leftItsStart = false; ///< some entry of the state never again had the value with which it began
    };

    /// Along the route, or else by a walk.
    Recovery throwOffCourse(Engine& engine, const Route* route) const;

    double m_length = 0;
    std::int64_t m_work = 0;
    std::int64_t m_mostWork;
    bool m_isShort = false;
};

} // namespace nines::simulation
