#include "core/numerics/simulation/chain_model.h"

#include "core/numerics/simulation/engine.h"

#include <algorithm>
#include <cmath>

namespace nines::simulation {
namespace {

struct ChainTable {
    /// Where a jump or the start may lead.
    struct Branches {
        std::vector<markov::State> states;
        std::vector<double> weights;

        void add(markov::State state, double weight) {
            states.push_back(state);
            weights.push_back(weight);
        }
    };

    std::vector<Branches> arcs;
    markov::Vector exitRates;
    std::vector<double> values;
    Branches start;
    bool isDiscrete = false;
    std::size_t degree = 1;
    double longestMean = 0;
};

/// In continuous time it has a clock for each arc out of its state, so that importance sampling can favour one.
class ChainActor final : public Actor {
public:
    ChainActor(const ChainTable& table, Engine& engine)
        : m_table(table), m_engine(engine), m_firstClock(engine.addClocks(*this, int(table.degree))) {}

    void start(Random* scrambler) override {
        enter(scrambler ? markov::State(scrambler->below(int(m_table.arcs.size()))) : choose(m_table.start));
        setFirstValue(m_table.values[m_state]);
    }

    void ring(int clock) override {
        const ChainTable::Branches& arcs = m_table.arcs[m_state];
        enter(m_table.isDiscrete ? choose(arcs) : arcs.states[clock]);
        setValue(m_table.values[m_state]);
    }

    void describe(std::vector<int>& state) const override { state.push_back(int(m_state)); }
    double timeScale() const override { return m_table.longestMean; }

private:
    markov::State choose(const ChainTable::Branches& branches) {
        return branches.states[m_engine.choose(branches.weights)];
    }

    void enter(markov::State state) {
        const std::size_t running = m_table.arcs[std::exchange(m_state, state)].states.size();
        const std::vector<double>& rates = m_table.arcs[state].weights;
        Agenda& agenda = m_engine.agenda();
        if (!m_table.isDiscrete) {
            for (std::size_t arc = 0; arc < std::max(running, rates.size()); ++arc)
                agenda.setRate(m_firstClock + int(arc), arc < rates.size() ? rates[arc] : 0);
        } else if (!rates.empty()) {
            const double leaving = std::min(1.0, m_table.exitRates[state]);
            const double stays = std::floor(m_engine.random().exponential() / -std::log1p(-leaving));
            agenda.setTime(m_firstClock, m_engine.now() + stays + 1);
        }
    }

    const ChainTable& m_table;
    Engine& m_engine;
    int m_firstClock;
    markov::State m_state = 0;
};

class ChainModel final : public Model {
public:
    ChainModel(const markov::Process& process, std::vector<double> values)
        : m_table{
              .exitRates = process.chain.exitRates(), .values = std::move(values), .isDiscrete = process.isDiscrete} {
        for (const markov::Mass& mass : process.start) {
            if (mass.probability > 0)
                m_table.start.add(mass.state, mass.probability);
        }
        m_table.arcs.resize(process.chain.size());
        process.chain.forEachArc([this](markov::State from, markov::State to, double rate) {
            m_table.arcs[from].add(to, rate);
            m_table.degree = std::max(m_table.degree, m_table.arcs[from].states.size());
            m_table.longestMean = std::max(m_table.longestMean, 1 / rate);
        });
    }

    std::unique_ptr<Actor> makeActor(Engine& engine) const override {
        return std::make_unique<ChainActor>(m_table, engine);
    }
    bool keepsTime() const override { return m_table.isDiscrete; }

private:
    ChainTable m_table;
};

} // namespace

std::shared_ptr<const Model> chainModel(const markov::Process& process, std::vector<double> values) {
    return std::make_shared<ChainModel>(process, std::move(values));
}

} // namespace nines::simulation
