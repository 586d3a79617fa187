#include "core/simulation/conditioning.h"

#include "core/logic/decision_diagram.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

class Conditioning final : public Estimator {
public:
    Conditioning(Split split, const Setting& setting)
        : m_split(std::move(split)), m_job(setting.watch.job().quiet()), m_diagram(m_split.structure, m_job),
          m_parts(m_split.parts.size()) {
        constexpr std::int64_t leastBudget = 20'000;
        constexpr std::uint64_t firstPartStream = 2;
        Setting own = setting;
        own.pilotBudget = std::max(leastBudget, setting.pilotBudget / std::int64_t(m_parts.size() + 1));
        for (const int component : m_diagram.components()) {
            const int index = m_split.partOfComponent[component];
            own.key = Random::childKey(setting.key, firstPartStream + index);
            if (m_split.parts[index].model && !m_parts[index].estimator)
                m_parts[index].estimator = makeEstimator(m_split.parts[index].model, own);
        }
    }

    /// The runs go to the parts that add most to the width.
    void refine(std::int64_t mostRuns) override {
        double widest = 0;
        for (const Part& part : m_parts)
            widest = std::max(widest, part.reach);
        std::vector<Estimator*> chosen;
        for (const Part& part : m_parts) {
            if (part.estimator && (part.reach >= widest / 2 || isInDoubt(part)))
                chosen.push_back(part.estimator.get());
        }
        constexpr std::int64_t fewestRuns = 8;
        const bool isFirst = m_reading.runs == 0;
        for (std::size_t done = 0; done < chosen.size() && (isFirst || mostRuns > 0); ++done) {
            const std::int64_t share = (mostRuns - 1) / std::int64_t(chosen.size() - done) + 1;
            const std::int64_t before = chosen[done]->reading().runs;
            chosen[done]->refine(isFirst ? std::max(share, fewestRuns) : share);
            mostRuns -= chosen[done]->reading().runs - before;
        }
        combine();
    }

    Reading reading() const override { return m_reading; }

    std::int64_t work() const override {
        std::int64_t sum = 0;
        for (const Part& part : m_parts)
            sum += part.estimator ? part.estimator->work() : 0;
        return sum;
    }

    void describe(Estimate& estimate) const override {
        estimate.inherit({.method = Tr::tr("conditioning on independent parts")});
        for (const Part& part : m_parts) {
            if (part.estimator)
                part.estimator->describe(estimate);
        }
    }

private:
    struct Part {
        std::unique_ptr<Estimator> estimator;
        double reach = 0; ///< how far its interval moves the result
    };

    /// Whether it matters, though its runs have not yet seen enough to trust its interval.
    bool isInDoubt(const Part& part) const {
        const double negligible = 0.01 * std::min(m_reading.value, m_reading.complement) / double(m_parts.size());
        return part.estimator && !part.estimator->reading().isSound && part.reach > negligible;
    }

    /// With `pessimistic`, each part whose interval is only a bound stands at that bound.
    std::vector<UpDown> states(bool pessimistic) const {
        std::vector<UpDown> all;
        for (const int index : m_split.partOfComponent) {
            UpDown state = m_split.parts[index].state;
            if (m_parts[index].estimator) {
                const Reading reading = m_parts[index].estimator->reading();
                const double bound = reading.value < 0.5 ? reading.halfWidth : -reading.halfWidth;
                const double shift = pessimistic && !reading.isSound ? bound : 0;
                state = {std::clamp(reading.complement - shift, 0.0, 1.0), std::clamp(reading.value + shift, 0.0, 1.0)};
            }
            all.push_back(state);
        }
        return all;
    }

    // The slopes are taken at the bounds, or two parts that have never been seen down would each hide the other.
    void combine() {
        const UpDown top = m_diagram.probability(states(false));
        const std::vector<logic::Criticality> criticalities = m_diagram.criticalities(states(true), false, m_job);
        std::vector<double> slopes(m_parts.size());
        for (std::size_t component = 0; component < criticalities.size(); ++component)
            slopes[m_split.partOfComponent[component]] += criticalities[component].birnbaum();

        m_reading = {.value = top.down, .complement = top.up};
        for (std::size_t index = 0; index < m_parts.size(); ++index) {
            if (!m_parts[index].estimator)
                continue;
            const Reading own = m_parts[index].estimator->reading();
            m_parts[index].reach = std::abs(slopes[index]) * std::min(own.halfWidth, 1.0);
            m_reading.halfWidth = std::hypot(m_reading.halfWidth, m_parts[index].reach);
            m_reading.runs += own.runs;
        }
        m_reading.isSound = std::ranges::none_of(m_parts, [this](const Part& part) { return isInDoubt(part); });
    }

    Split m_split;
    Job m_job;
    logic::DecisionDiagram m_diagram;
    std::vector<Part> m_parts;
    Reading m_reading;
};

} // namespace

std::unique_ptr<Estimator> conditionOnParts(const Model& model, const Setting& setting) {
    Setting own = setting;
    Question& question = own.question;
    if (question.kind == Question::Kind::DownBy && model.neverRecovers())
        question.kind = Question::Kind::ValueAt;
    // Parts that keep time go down in step, so their long-run shares do not multiply.
    const bool isSteadyState = question.kind == Question::Kind::LongRunRatio && question.numerator == Total::Value &&
                               question.denominator == Total::Time && !model.keepsTime();
    const bool isAtOneTime =
        question.kind == Question::Kind::ValueAt && (question.time < infinity || model.neverRecovers());
    std::optional<Split> split = isSteadyState || isAtOneTime ? model.split() : std::nullopt;
    try {
        return split ? std::make_unique<Conditioning>(std::move(*split), own) : nullptr;
    } catch (const NoExactMethod&) {
        return nullptr;
    }
}

} // namespace nines::simulation
