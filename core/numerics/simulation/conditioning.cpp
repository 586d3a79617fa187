#include "core/numerics/simulation/conditioning.h"

#include "core/numerics/logic/decision_diagram.h"
#include "core/numerics/simulation/combination.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

class Conditioning final : public Combination {
public:
    Conditioning(Split split, const Setting& setting)
        : Combination(setting, split.parts.size(), Tr::tr("conditioning on independent parts")),
          m_split(std::move(split)), m_job(setting.watch.job().quiet()), m_diagram(m_split.structure, m_job) {
        for (const int component : m_diagram.components()) {
            if (const int index = m_split.partOfComponent[component]; m_split.parts[index].model)
                simulatePart(index, m_split.parts[index].model);
        }
    }

private:
    /// With each estimate moved towards the middle by as many half-widths as `shift` says.
    std::vector<UpDown> states(const std::function<double(const Reading&)>& shift) const {
        std::vector<UpDown> all;
        for (const int index : m_split.partOfComponent) {
            UpDown state = m_split.parts[index].state;
            if (const std::optional<Reading> reading = readingOf(index)) {
                const double by = shift(*reading) * std::min(reading->halfWidth, 1.0) * (reading->value < 0.5 ? 1 : -1);
                state = {std::clamp(reading->complement - by, 0.0, 1.0), std::clamp(reading->value + by, 0.0, 1.0)};
            }
            all.push_back(state);
        }
        return all;
    }

    std::vector<double> slopesAt(const std::vector<UpDown>& states) const {
        const std::vector<logic::Criticality> criticalities = m_diagram.criticalities(states, false, m_job);
        std::vector<double> slopes(m_split.parts.size());
        for (std::size_t component = 0; component < criticalities.size(); ++component)
            slopes[m_split.partOfComponent[component]] += criticalities[component].birnbaum();
        return slopes;
    }

    Whole combine() const override {
        const UpDown top = m_diagram.probability(states([](const Reading&) { return 0; }));
        // The slopes are taken at the bounds, or two parts that have never been seen down would each hide the other.
        Whole whole{top.down, top.up,
                    slopesAt(states([](const Reading& part) { return part.isSound && part.isSettled ? 0 : 1; }))};
        if (m_split.structure.isCoherent())
            return whole;
        // Under negation a slope may pass through 0 within the interval.
        const std::vector<double> further = slopesAt(states([](const Reading&) { return 1; }));
        for (std::size_t index = 0; index < further.size(); ++index)
            whole.slopes[index] = std::max(std::abs(whole.slopes[index]), std::abs(further[index]));
        return whole;
    }

    Split m_split;
    Job m_job;
    logic::DecisionDiagram m_diagram;
};

} // namespace

std::unique_ptr<Estimator> conditionOnParts(const Model& model, const Setting& setting) {
    Setting own = setting;
    Question& question = own.question;
    if (question.kind == Question::Kind::DownBy && model.isKnownToStayDown())
        question.kind = Question::Kind::ValueAt;
    // Parts that keep time go down in step, so their long-run shares do not multiply.
    const bool isSteadyState = question.kind == Question::Kind::LongRunRatio && question.numerator == Total::Value &&
                               question.denominator == Total::Time && !model.keepsTime();
    const bool isAtOneTime =
        question.kind == Question::Kind::ValueAt && (question.time < infinity || model.isKnownToStayDown());
    std::optional<Split> split = isSteadyState || isAtOneTime ? model.split() : std::nullopt;
    try {
        return split ? std::make_unique<Conditioning>(std::move(*split), own) : nullptr;
    } catch (const NoExactMethod&) {
        return nullptr;
    }
}

} // namespace nines::simulation
