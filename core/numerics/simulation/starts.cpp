#include "core/numerics/simulation/starts.h"

#include "core/numerics/simulation/combination.h"
#include "core/support/tr.h"

#include <cmath>

namespace nines::simulation {
namespace {

/// A model whose choices at the start are given.
class ScriptedModel final : public Model {
public:
    ScriptedModel(std::shared_ptr<const Model> model, std::vector<int> script)
        : m_model(std::move(model)), m_script(std::move(script)) {}

    std::unique_ptr<Actor> makeActor(Engine& engine) const override { return m_model->makeActor(engine); }
    bool isKnownToStayDown() const override { return m_model->isKnownToStayDown(); }
    bool keepsTime() const override { return m_model->keepsTime(); }
    bool followsCalendar() const override { return m_model->followsCalendar(); }
    bool hasNarrowDelays() const override { return m_model->hasNarrowDelays(); }
    std::span<const int> startScript() const override { return m_script; }

private:
    std::shared_ptr<const Model> m_model;
    std::vector<int> m_script;
};

struct Start {
    std::vector<int> script;
    double chance = 1;
};

/// Each start that is tried goes on at random from its script, and the outcomes that it passes by are tried later.
std::vector<Start> allStarts(Engine& engine, std::size_t most) {
    std::vector<Start> starts(1);
    for (std::size_t done = 0; done < starts.size(); ++done) {
        const Start begun = starts[done];
        Start start = begun;
        for (const Engine::Fork& fork : engine.record([&] { engine.startAs(begun.script, 0); })) {
            for (int outcome = 0; outcome < int(fork.chances.size()); ++outcome) {
                if (outcome == fork.taken)
                    continue;
                starts.push_back({start.script, start.chance * fork.chances[outcome]});
                starts.back().script.push_back(outcome);
                if (starts.size() > most)
                    return {};
            }
            if (!fork.chances.empty()) {
                start.script.push_back(fork.taken);
                start.chance *= fork.chances[fork.taken];
            }
        }
        starts[done] = start;
    }
    return starts;
}

class Stratification final : public Combination {
public:
    Stratification(const std::shared_ptr<const Model>& model, const Setting& setting, const std::vector<Start>& starts)
        : Combination(setting, starts.size(), Tr::tr("conditioning on the start")) {
        for (std::size_t index = 0; index < starts.size(); ++index) {
            simulatePart(index, std::make_shared<ScriptedModel>(model, starts[index].script));
            m_chances.push_back(starts[index].chance);
        }
    }

private:
    Whole combine() const override {
        Whole whole{.complement = 0, .slopes = m_chances};
        for (std::size_t index = 0; index < m_chances.size(); ++index) {
            whole.value += m_chances[index] * readingOf(index)->value;
            whole.complement += m_chances[index] * readingOf(index)->complement;
        }
        return whole;
    }

    std::vector<double> m_chances;
};

} // namespace

std::unique_ptr<Estimator> stratifyByStart(const std::shared_ptr<const Model>& model, const Setting& setting,
                                           Pilot& pilot) {
    constexpr std::size_t mostStarts = 64;
    const Question& question = setting.question;
    if (!model->startScript().empty() || (question.isLongRun() && question.denominator != Total::Time))
        return nullptr;
    const std::vector<Start> starts = allStarts(pilot.engine(), mostStarts);
    return starts.size() > 1 ? std::make_unique<Stratification>(model, setting, starts) : nullptr;
}

} // namespace nines::simulation
