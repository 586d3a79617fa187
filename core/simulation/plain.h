#pragma once

#include "core/simulation/question.h"
#include "core/simulation/runner.h"
#include "core/simulation/statistics.h"

namespace nines::simulation {

/// Plain simulation: independent runs of the model as it is. For the long run, each has a warm-up and then a window.
class PlainExperiment {
public:
    /// The pilot finds how long the model takes to forget its start.
    PlainExperiment(const Question& question, Pilot& pilot);

    Sample operator()(Engine& engine) const;

    double window() const { return m_window; }
    /// The work of one run of the long run, and otherwise 0.
    std::int64_t windowWork() const { return m_windowWork; }
    /// Whether the window had to be shorter than the model needs.
    bool isWindowShort() const { return m_isWindowShort; }

private:
    void findWindow(Pilot& pilot);
    Sample longRun(Engine& engine) const;

    Question m_question;
    double m_window = 0;
    std::int64_t m_windowWork = 0;
    bool m_isWindowShort = false;
};

} // namespace nines::simulation
