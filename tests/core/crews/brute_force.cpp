#include "tests/core/crews/brute_force.h"

#include "core/evaluation/scope.h"
#include "core/notations/chain/markov_system.h"
#include "core/numerics/markov/solution.h"
#include "core/support/numbers.h"
#include "tests/support/crews.h"
#include "tests/support/drawings.h"

#include <algorithm>
#include <map>

namespace nines::test {
namespace {

struct ToldApart {
    std::vector<int> phases;              ///< of each copy's repair, from 1; 0 while it works
    std::vector<std::vector<int>> queues; ///< the failed copies of each crew, as they came

    auto operator<=>(const ToldApart&) const = default;
};

class Enumeration {
public:
    explicit Enumeration(const RandomPlant& plant) : m_plant(plant) {
        for (int block = 0; block < std::ssize(plant.blocks); ++block)
            m_blockOf.insert(m_blockOf.end(), plant.blocks[block].copies, block);
        ToldApart start{std::vector<int>(m_blockOf.size()), std::vector<std::vector<int>>(plant.crews.size())};
        for (int copy = 0; copy < std::ssize(m_blockOf); ++copy)
            start = blockOf(copy).startsFailed ? moved(start, copy) : start;
        numberOf(start);

        markov::ChainBuilder builder;
        markov::StateSet up;
        for (markov::State from = 0; from < states.size(); ++from) {
            const ToldApart state = states[from];
            up.push_back(isUp(state));
            for (int copy = 0; copy < std::ssize(m_blockOf); ++copy) {
                if (const double rate = rateOf(state, copy); rate > 0)
                    builder.add(from, numberOf(moved(state, copy)), rate);
            }
        }
        system = makeMarkovSystem({builder.build(markov::State(states.size()))}, up);
    }

    /// `forced` is a block that counts as `works`, whatever its state.
    bool isUp(const ToldApart& state, int forced = -1, bool works = false) const {
        const auto isWorking = [&](int block) {
            int working = 0;
            for (std::size_t copy = 0; copy < m_blockOf.size(); ++copy)
                working += int(m_blockOf[copy] == block && state.phases[copy] == 0);
            return block == forced ? works : working >= m_plant.blocks[block].required;
        };
        return std::ranges::any_of(m_plant.paths,
                                   [&](const auto& path) { return std::ranges::all_of(path, isWorking); });
    }

    double mean(const std::function<double(const ToldApart&)>& reward, const Scope& scope) const {
        markov::Vector rewards;
        std::ranges::transform(states, std::back_inserter(rewards), reward);
        return system->distribution(scope.job()).weighted(rewards).value;
    }

    std::vector<ToldApart> states;
    std::shared_ptr<MarkovSystem> system;

private:
    const RandomPlant::Block& blockOf(int copy) const { return m_plant.blocks[m_blockOf[copy]]; }

    markov::State numberOf(const ToldApart& state) {
        const auto [entry, isNew] = m_numbers.emplace(state, markov::State(states.size()));
        if (isNew)
            states.push_back(state);
        return entry->second;
    }

    ToldApart moved(ToldApart state, int copy) const {
        const RandomPlant::Block& block = blockOf(copy);
        const int phase = state.phases[copy] = (state.phases[copy] + 1) % (block.phases + 1);
        if (block.crew >= 0 && phase == 1)
            state.queues[block.crew].push_back(copy);
        if (block.crew >= 0 && phase == 0)
            std::erase(state.queues[block.crew], copy);
        return state;
    }

    double rateOf(const ToldApart& state, int copy) const {
        const RandomPlant::Block& block = blockOf(copy);
        if (state.phases[copy] == 0 || block.crew < 0)
            return state.phases[copy] == 0 ? block.failure : block.repair;
        const RandomPlant::Crew& crew = m_plant.crews[block.crew];
        std::vector<int> queue = state.queues[block.crew];
        if (crew.order == u"shared")
            return block.repair * std::min(1.0, crew.size / double(queue.size()));
        if (crew.order == u"priority")
            std::ranges::stable_sort(queue, std::greater(), [&](int other) { return blockOf(other).priority; });
        return std::ranges::find(queue, copy) - queue.begin() < crew.size ? block.repair : 0;
    }

    const RandomPlant& m_plant;
    std::vector<int> m_blockOf;
    std::map<ToldApart, markov::State> m_numbers;
};

} // namespace

RandomPlant RandomPlant::draw(std::mt19937& random, const QString& order, bool isBridge) {
    const auto below = [&](int count) { return int(random() % unsigned(count)); };
    const QStringList orders = {"arrival", "priority", "shared"};
    RandomPlant plant{.crews = {{1 + below(4) / 3, order}, {1, orders[below(3)]}}};
    if (isBridge) {
        plant.wiring = "source A C sink; source B D sink; A E D; B E C";
        plant.paths = {{0, 2}, {1, 3}, {0, 4, 3}, {1, 4, 2}};
    } else if (below(2) == 0) {
        plant.wiring = "source A C sink; source B C";
        plant.paths = {{0, 2}, {1, 2}};
    } else {
        plant.wiring = "source A B sink; source C sink";
        plant.paths = {{0, 1}, {2}};
    }
    const int erlang = below(4);
    for (int index = 0; index < (isBridge ? 5 : 3); ++index) {
        const int copies = !isBridge && index > 0 ? 1 + below(2) : 1;
        plant.blocks.push_back({.failure = 0.05 * (1 + below(4)),
                                .repair = 0.5 * (1 + below(3)),
                                .phases = index == erlang ? 2 : 1,
                                .copies = copies,
                                .required = 1 + below(copies),
                                .crew = index == 0 ? 0 : std::array{0, 0, 0, 1, 1, -1}.at(below(6)),
                                .priority = below(3),
                                .startsFailed = index < 2 && below(3) == 0});
    }
    if (below(3) == 0)
        plant.blocks[1] = plant.blocks[0];
    return plant;
}

Project RandomPlant::project() const {
    Project result;
    Model& model = addBlocks(result, "Plant", wiring, lifeOf("1"));
    // The jobs of time 0 queue in the order of the drawing, where A comes before B in each wiring.
    for (char name = 'A'; const Block& block : blocks) {
        set(model, QChar(name++),
            {{"failure", exactText(block.failure)},
             {"repair", QString("erlang(%1, %2)").arg(block.phases).arg(block.repair)},
             {"copies", QString::number(block.copies)},
             {"required", QString::number(block.required)},
             {"crew", block.crew < 0 ? QString() : QString("Crew%1").arg(block.crew)},
             {"priority", QString::number(block.priority)},
             {"initially-failed", block.startsFailed ? "1" : "0"}});
    }
    for (int index = 0; const Crew& crew : crews)
        addCrew(model, QString("Crew%1").arg(index++), crew.size, crew.order);
    return result;
}

std::shared_ptr<System> RandomPlant::chain() const {
    return Enumeration(*this).system;
}

std::pair<double, double> RandomPlant::workload(const Scope& scope) const {
    const Enumeration all(*this);
    const auto jobs = [](const ToldApart& state) { return double(state.queues.front().size()); };
    const double members = crews.front().size;
    return {all.mean([&](const ToldApart& state) { return std::max(jobs(state) - members, 0.0); }, scope),
            all.mean([&](const ToldApart& state) { return std::min(jobs(state) / members, 1.0); }, scope)};
}

double RandomPlant::birnbaum(int block, const Scope& scope) const {
    const Enumeration all(*this);
    return all.mean(
        [&](const ToldApart& state) { return double(all.isUp(state, block, true) != all.isUp(state, block, false)); },
        scope);
}

} // namespace nines::test
