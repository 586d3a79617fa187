#pragma once

#include "core/numerics/optimization/problem.h"

#include <map>

namespace nines::optimization {

/// Evaluates designs for a search, and keeps the best ones and the front of all that it has seen.
class Archive {
public:
    Archive(const Problem& problem, const Job& job) : m_problem(problem), m_job(job) {}

    Candidate evaluate(const Design& design);
    qint64 evaluations() const { return m_evaluations; }

    /// A design beyond either of these cannot be as good as the best so far.
    qint64 costLimit() const;
    double hazardLimit() const;

    /// From the lowest design, takes the step that gains most for its cost until well past the constraint.
    /// Returns the designs on the way.
    std::vector<Candidate> climb();

    Answer answer(Answer::Method method) const;

private:
    void addToFront(const Candidate& candidate);
    void addToBest(const Candidate& candidate);

    const Problem& m_problem;
    const Job& m_job;
    qint64 m_evaluations = 0;
    std::map<qint64, Candidate> m_front;
    std::map<Design, Candidate> m_best;
    qint64 m_bestCost = std::numeric_limits<qint64>::max();
    double m_bestHazard = std::numeric_limits<double>::max() / 2;
};

} // namespace nines::optimization
