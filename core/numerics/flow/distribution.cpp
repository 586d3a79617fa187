#include "core/numerics/flow/distribution.h"

#include "core/support/contract.h"

#include <algorithm>
#include <map>

namespace nines::flow {
namespace {

class Elimination {
public:
    Elimination(const Program& program, Resolution resolution, const Job& job)
        : m_steps(program.steps()), m_resolution(resolution), m_job(job), m_factorOf(m_steps.size(), certain) {
        m_factors.push_back({{}, Levels::nothing()});
        for (int index = 0; index < std::ssize(m_steps); ++index) {
            if (m_steps[index].op == Program::Op::Input && m_steps[index].lastReader >= 0)
                m_stepOfInput.emplace(m_steps[index].number, index);
        }
    }

    void add(const Source& source) {
        std::vector<int> steps;
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < source.inputs.size(); ++column) {
            if (const auto read = m_stepOfInput.find(source.inputs[column]); read != m_stepOfInput.end()) {
                steps.push_back(read->second);
                columns.push_back(column);
            }
        }
        if (steps.empty())
            return;
        const auto pick = [&](Row row, Row /*none*/, std::span<Level> result) {
            for (std::size_t i = 0; i < columns.size(); ++i)
                result[i] = resolved(m_steps[steps[i]], row[columns[i]]);
        };
        keep({steps, combine(source.levels, m_factors[certain].levels, int(steps.size()), m_job, pick)});
    }

    Levels run() {
        for (int index = 0; index < std::ssize(m_steps); ++index) {
            if (m_steps[index].lastReader >= 0 && m_steps[index].first >= 0)
                perform(index);
        }
        NINES_ENSURES(m_factors.back().steps.size() == 1);
        return std::move(m_factors.back().levels);
    }

private:
    using Row = std::span<const Level>;
    /// The factor of the constants.
    static constexpr std::size_t certain = 0;

    /// The joint distribution of the results of some steps, which is independent of all others.
    struct Factor {
        std::vector<int> steps;
        Levels levels;
    };

    Level resolved(const Program::Step& step, Level level) const {
        if (step.op == Program::Op::Count)
            return level;
        if (meets(level, m_resolution.ceiling))
            return m_resolution.ceiling;
        return m_resolution.isVerdict && step.isDecisive ? failed : level;
    }

    void keep(Factor factor) {
        for (const int step : factor.steps)
            m_factorOf[step] = m_factors.size();
        m_factors.push_back(std::move(factor));
    }

    void perform(int index) {
        const Program::Step& step = m_steps[index];
        const std::size_t left = m_factorOf[step.first];
        const std::size_t right = m_factorOf[step.second] == left ? certain : m_factorOf[step.second];
        std::vector<int> joined = m_factors[left].steps;
        joined.insert(joined.end(), m_factors[right].steps.begin(), m_factors[right].steps.end());

        std::vector<int> steps;
        std::vector<std::size_t> kept;
        for (std::size_t column = 0; column < joined.size(); ++column) {
            if (m_steps[joined[column]].lastReader > index) {
                steps.push_back(joined[column]);
                kept.push_back(column);
            }
        }
        steps.push_back(index);
        const auto columnOf = [&](int operand) {
            const auto column = std::size_t(std::ranges::find(joined, operand) - joined.begin());
            NINES_INVARIANT(column < joined.size() || m_steps[operand].op == Program::Op::Constant);
            return column;
        };
        const std::size_t first = columnOf(step.first);
        const std::size_t second = columnOf(step.second);
        const auto work = [&](Row a, Row b, std::span<Level> result) {
            const auto cell = [&](std::size_t column) { return column < a.size() ? a[column] : b[column - a.size()]; };
            std::ranges::transform(kept, result.begin(), cell);
            result.back() =
                resolved(step, step.apply(first < joined.size() ? cell(first) : m_steps[step.first].level,
                                          second < joined.size() ? cell(second) : m_steps[step.second].level));
        };
        Levels levels = combine(m_factors[left].levels, m_factors[right].levels, int(steps.size()), m_job, work);
        for (const std::size_t used : {left, right}) {
            if (used != certain)
                m_factors[used] = {{}, Levels()};
        }
        keep({std::move(steps), std::move(levels)});
    }

    const std::vector<Program::Step>& m_steps;
    Resolution m_resolution;
    const Job& m_job;
    std::vector<Factor> m_factors;
    std::vector<std::size_t> m_factorOf; ///< of each step
    std::map<int, int> m_stepOfInput;
};

} // namespace

Levels distributionOf(const Program& program, std::span<const Source> sources, Resolution resolution, const Job& job) {
    Elimination elimination(program, resolution, job);
    for (const Source& source : sources)
        elimination.add(source);
    return elimination.run();
}

} // namespace nines::flow
