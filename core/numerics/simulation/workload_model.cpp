#include "core/numerics/simulation/workload_model.h"

#include "core/numerics/simulation/engine.h"
#include "core/support/contract.h"

#include <algorithm>

namespace nines::simulation {
namespace {

/// It has no clocks of its own.
class WorkloadActor final : public Actor {
public:
    WorkloadActor(const Model& model, const QString& crew, Workload shows, Engine& engine)
        : m_inner(model.makeActor(engine)) {
        CrewQueue* queue = engine.dispatch().outermost(crew);
        NINES_EXPECTS(queue);
        queue->setListener([this, shows, &engine, members = double(queue->crew().size)](int jobs, bool isArrival) {
            setValue(shows == Workload::Utilisation ? std::min(jobs / members, 1.0) : std::max(jobs - members, 0.0));
            if (isArrival)
                engine.countFiring();
        });
    }

    void start(Random* scrambler) override {
        setFirstValue(0);
        m_inner->start(scrambler);
    }
    void ring(int /*clock*/) override {}
    void describe(std::vector<int>& state) const override { m_inner->describe(state); }
    double timeScale() const override { return m_inner->timeScale(); }

private:
    std::unique_ptr<Actor> m_inner;
};

class WorkloadModel final : public Model {
public:
    WorkloadModel(std::shared_ptr<const Model> model, QString crew, Workload shows)
        : m_model(std::move(model)), m_crew(std::move(crew)), m_shows(shows) {}

    std::unique_ptr<Actor> makeActor(Engine& engine) const override {
        return std::make_unique<WorkloadActor>(*m_model, m_crew, m_shows, engine);
    }
    bool keepsTime() const override { return m_model->keepsTime(); }
    bool followsCalendar() const override { return m_model->followsCalendar(); }
    bool hasNarrowDelays() const override { return m_model->hasNarrowDelays(); }
    bool countsFirings() const override { return true; }

private:
    std::shared_ptr<const Model> m_model;
    QString m_crew;
    Workload m_shows;
};

} // namespace

std::shared_ptr<const Model> workloadModel(std::shared_ptr<const Model> model, const QString& crew, Workload shows) {
    return std::make_shared<WorkloadModel>(std::move(model), crew, shows);
}

} // namespace nines::simulation
