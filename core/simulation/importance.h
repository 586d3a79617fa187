#pragma once

#include "core/simulation/question.h"
#include "core/simulation/runner.h"
#include "core/simulation/statistics.h"

namespace nines::simulation {

/// Importance sampling for a model that is seldom down: balanced failure biasing with forcing (Nicola, Shahabuddin and
/// Nakayama, "Techniques for fast simulation of models of highly dependable systems", 2001).
///
/// A run is cut into excursions from the initial state and back. Each is made twice: with the unlikely events favoured,
/// to weigh the chance that it goes down, and as it is, to find when the next one begins. The likelihood ratio thus
/// spans one excursion, however long the run.
class ImportanceExperiment {
public:
    /// Nothing where the method does not suit the model, or its pilot runs do not get the model down either.
    /// `workPerRun` is that of a plain run.
    static std::optional<ImportanceExperiment> prepare(const Model& model, const Question& question, Pilot& pilot,
                                                       double workPerRun, std::int64_t budget);

    Sample operator()(Engine& engine) const { return run(engine, nullptr); }

private:
    class Excursion;

    explicit ImportanceExperiment(const Question& question) : m_question(question) {}

    bool learn(Pilot& pilot, std::int64_t budget);
    /// `favoured` collects the clocks that were helped on the way down.
    Sample run(Engine& engine, std::vector<int>* favoured) const;
    Sample overTime(Engine& engine, std::vector<int>* favoured) const;
    Sample overCycle(Engine& engine, std::vector<int>* favoured) const;

    Question m_question;
    std::optional<std::vector<int>> m_home; ///< the initial state, if the model starts afresh whenever it is back there
    std::vector<double> m_promise;          ///< how much of the bias each clock gets
};

} // namespace nines::simulation
