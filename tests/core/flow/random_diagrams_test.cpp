#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "tests/core/flow/diagrams.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <bit>
#include <cmath>
#include <random>

namespace nines::test {
namespace {

/// A diagram with loops, bridges, votes and mirrors, whose state is a few bits, each a part that fails and is repaired.
/// Its measures come from listing every state and every cut.
class RandomDiagram {
public:
    explicit RandomDiagram(unsigned seed) : m_random(seed) {
        const int count = 3 + below(4);
        m_stations.resize(count + 2);
        for (int station = 1; station <= count; ++station) {
            const int kind = below(10);
            if (kind < 2 && !m_blocks.empty())
                m_stations[station].block = below(int(m_blocks.size()));
            else if (kind >= 4 && m_bits < mostBits)
                m_stations[station] = {addBlock(), true};
            addWire(below(station), station);
            addWire(station, station + 1 + below(count + 1 - station));
        }
        for (int extra = below(4); extra > 0; --extra)
            addWire(1 + below(count), 1 + below(count));
        for (int station = 1; station <= count; ++station) {
            if (m_stations[station].block < 0 && std::ranges::count(m_wires, station, &Wire::second) > 1)
                m_stations[station].votes = 1 + below(2);
        }
        for (unsigned state = 0; state < 1U << m_bits; ++state)
            m_flows.push_back(flowIn(state));
        m_demand = std::isinf(m_flows.back()) ? 1 : m_flows.back() * (0.3 + 0.07 * below(11));
    }

    /// Whether its flow is limited, and its demand can be met and missed.
    bool isTelling() const { return std::isfinite(m_flows.back()) && m_demand > 0; }

    Project project() const {
        Project project;
        for (std::size_t index = 0; index < m_blocks.size(); ++index)
            addPair(project, m_blocks[index], QString("Pair%1").arg(index));
        project.properties.set(study::mainModel, "Random");
        Model& model = addModel(project, block::id, "Random");
        model.properties.set(block::demand, text(m_demand));
        model.diagram.remove({model.diagram.edges().front().id});
        std::vector<Id> ids = {model.diagram.nodes()[0].id};
        for (const Station& station : std::span(m_stations).subspan(1, m_stations.size() - 2))
            ids.push_back(draw(model, station));
        ids.push_back(model.diagram.nodes()[1].id);
        for (const auto& [from, to] : m_wires)
            model.diagram.add(Edge{.kind = block::wire, .from = ids[from], .to = ids[to]});
        return project;
    }

    double unavailability(double time) const {
        return mean(time, [this](unsigned state) { return double(!isUp(state)); });
    }
    double capacity(double time) const {
        return mean(time, [this](unsigned state) { return m_flows[state]; });
    }
    double shortfall(double time) const {
        return mean(time, [this](unsigned state) { return isUp(state) ? 0 : 1 - m_flows[state] / m_demand; });
    }
    double frequency(double time) const {
        return mean(time, [this](unsigned state) {
            double rate = 0;
            for (int bit = 0; bit < m_bits && isUp(state); ++bit)
                rate += isUp(state ^ (1U << bit)) ? 0 : rateOf(state, bit);
            return rate;
        });
    }

    /// By Gaussian elimination over the up states, the last of which is the start.
    double mttf() const {
        const unsigned size = 1U << m_bits;
        std::vector<std::vector<double>> rows(size, std::vector<double>(size + 1));
        for (unsigned state = 0; state < size; ++state) {
            rows[state][isUp(state) ? size : state] = 1;
            for (int bit = 0; bit < m_bits && isUp(state); ++bit) {
                rows[state][state] += rateOf(state, bit);
                rows[state][state ^ (1U << bit)] -= rateOf(state, bit);
            }
        }
        for (unsigned pivot = 0; pivot < size; ++pivot) {
            for (unsigned row = pivot + 1; row < size; ++row) {
                const double factor = rows[row][pivot] / rows[pivot][pivot];
                for (unsigned column = pivot; column <= size && factor != 0; ++column)
                    rows[row][column] -= factor * rows[pivot][column];
            }
        }
        return rows.back()[size] / rows.back()[size - 1];
    }

private:
    static constexpr int mostBits = 7;
    using Wire = std::pair<int, int>;

    /// A copy is one part, or a chain for a pair of parts, which passes the capacity for each that works.
    struct Block {
        int firstBit;
        int partsPerCopy;
        int copies;
        int required;
        double capacity;
        double failure;
        double repair;
    };
    struct Station {
        int block = -1;
        bool isOriginal = false;
        int votes = 1;
    };

    static QString text(double number) { return QString::number(number, 'g', 17); }

    int below(int count) { return int(m_random() % unsigned(count)); }

    int addBlock() {
        const int parts = m_bits + 2 <= mostBits && below(4) == 0 ? 2 : 1;
        const int copies = 1 + (below(3) == 0 ? below(std::min(3, (mostBits - m_bits) / parts)) : 0);
        const double capacity = parts == 1 && below(8) == 0 ? infinity : 0.1 * below(12);
        m_blocks.push_back(
            {m_bits, parts, copies, 1 + below(copies), capacity, 0.02 * (1 + below(9)), 0.2 * (1 + below(9))});
        m_bits += parts * copies;
        return int(m_blocks.size()) - 1;
    }

    void addWire(int from, int to) {
        if (from != to && std::ranges::count(m_wires, Wire(from, to)) == 0)
            m_wires.emplace_back(from, to);
    }

    static void addPair(Project& project, const Block& own, const QString& name) {
        Model& pair = addChain(
            project, name,
            QString("up>one 2*%1, one>up %2, one>none %1, none>one 2*%2").arg(text(own.failure), text(own.repair)),
            {"none"});
        for (const auto& [state, parts] : {std::pair("up", "2"), std::pair("one", "1"), std::pair("none", "-5")})
            pair.diagram.editNode(pair.diagram.nodeNamed(state)->id)
                .properties.set(chain::rewards, Bindings{{"parts", parts}});
    }

    Id draw(Model& model, const Station& station) const {
        const QString name = QString("B%1").arg(station.block);
        if (station.block < 0)
            return put(model, block::junction, {}, {{"required", text(station.votes)}});
        if (!station.isOriginal)
            return put(model, block::mirror, {}, {{"of", name}});
        const Block& own = m_blocks[station.block];
        const QString capacity = std::isinf(own.capacity) ? QString() : text(own.capacity);
        const Bindings behaviour =
            own.partsPerCopy == 1
                ? lifeOf(text(own.failure), text(own.repair)) + Bindings{{"capacity", capacity}}
                : useOf(QString("Pair%1").arg(station.block)) + Bindings{{"capacity", capacity + " * parts"}};
        return put(model, block::block, name,
                   behaviour + Bindings{{"copies", text(own.copies)}, {"required", text(own.required)}});
    }

    /// Nothing if it is failed.
    std::optional<double> passedBy(const Station& station, unsigned state) const {
        if (station.block < 0)
            return infinity;
        const Block& own = m_blocks[station.block];
        int working = 0;
        int parts = 0;
        for (int copy = 0; copy < own.copies; ++copy) {
            const unsigned bits = (state >> (own.firstBit + copy * own.partsPerCopy)) & ((1U << own.partsPerCopy) - 1);
            working += int(bits != 0);
            parts += std::popcount(bits);
        }
        return working >= own.required ? std::optional(parts * own.capacity) : std::nullopt;
    }

    /// The stations that the source reaches without passing those in `cut`, as bits.
    unsigned reached(unsigned state, unsigned cut, bool countsVotes) const {
        unsigned found = 1;
        for (std::size_t round = 1; round < m_stations.size(); ++round) {
            for (int station = 1; station < std::ssize(m_stations); ++station) {
                int live = 0;
                for (const auto& [from, to] : m_wires)
                    live += int(to == station && (found >> from & 1) != 0);
                if ((cut >> station & 1) == 0 && live >= (countsVotes ? m_stations[station].votes : 1) &&
                    passedBy(m_stations[station], state))
                    found |= 1U << station;
            }
        }
        return found;
    }

    double flowIn(unsigned state) const {
        const int sink = int(m_stations.size()) - 1;
        const unsigned live = reached(state, 0, true);
        double least = infinity;
        for (unsigned cut = 0; cut < 1U << sink; cut += 2) {
            double sum = 0;
            for (int station = 1; station < sink; ++station)
                sum += ((cut & live) >> station & 1) != 0 ? *passedBy(m_stations[station], state) : 0;
            if ((cut & ~live) == 0 && sum < least && (reached(state, cut | ~live, false) >> sink) == 0)
                least = sum;
        }
        return least;
    }

    bool isUp(unsigned state) const { return m_flows[state] >= m_demand - 1e-9; }

    const Block& blockOf(int bit) const { return *(std::ranges::upper_bound(m_blocks, bit, {}, &Block::firstBit) - 1); }
    double rateOf(unsigned state, int bit) const {
        return (state >> bit & 1) != 0 ? blockOf(bit).failure : blockOf(bit).repair;
    }

    double mean(double time, const std::function<double(unsigned)>& value) const {
        double sum = 0;
        for (unsigned state = 0; state < m_flows.size(); ++state) {
            double probability = 1;
            for (int bit = 0; bit < m_bits; ++bit) {
                const double both = blockOf(bit).failure + blockOf(bit).repair;
                const double down = -std::expm1(-both * time) * blockOf(bit).failure / both;
                probability *= (state >> bit & 1) != 0 ? 1 - down : down;
            }
            sum += probability * value(state);
        }
        return sum;
    }

    std::mt19937 m_random;
    std::vector<Block> m_blocks;
    std::vector<Station> m_stations; ///< from the source to the sink
    std::vector<Wire> m_wires;
    int m_bits = 0;
    std::vector<double> m_flows; ///< in each state
    double m_demand = 0;
};

void forRandomDiagrams(int count, const std::function<void(const RandomDiagram&, const Project&)>& check) {
    for (unsigned seed = 1; count > 0; ++seed) {
        if (const RandomDiagram diagram(seed); diagram.isTelling()) {
            SCOPED_TRACE(seed);
            check(diagram, diagram.project());
            --count;
        }
    }
}

TEST(RandomFlows, AgreeWithEveryStateAndCutListed) {
    forRandomDiagrams(200, [](const RandomDiagram& diagram, const Project& project) {
        Evaluator evaluator(project);
        for (const auto& [time, argument] : {std::pair(infinity, "(top)"), std::pair(1.5, "(top, 1.5)")}) {
            const auto valueAt = [&, argument = argument](const QString& measure) {
                return evaluator.evaluate(measure + argument).value;
            };
            EXPECT_CLOSE(valueAt("unavailability"), diagram.unavailability(time), 1e-9);
            EXPECT_CLOSE(valueAt("capacity"), diagram.capacity(time), 1e-9);
            EXPECT_CLOSE(valueAt("1 - production"), diagram.shortfall(time), 1e-9);
            EXPECT_CLOSE(valueAt("frequency"), diagram.frequency(time), 1e-9);
        }
    });
}

TEST(RandomFlows, FirstFailAsTheChainOfEveryStateDoes) {
    forRandomDiagrams(60, [](const RandomDiagram& diagram, const Project& project) {
        EXPECT_CLOSE(valueOf(project, "mttf(top)"), diagram.mttf(), 1e-8);
    });
}

TEST(RandomFlows, LeaveTheirWiresWithAllThatEntersThem) {
    forRandomDiagrams(60, [](const RandomDiagram& diagram, const Project& project) {
        Evaluator evaluator(project);
        const Model& model = *evaluator.scope().project().mainModel();
        QHash<Id, double> gains;
        for (const Annotation& annotation : evaluator.scope().system(model)->annotations(evaluator.scope())) {
            if (const Edge* wire = model.diagram.edge(annotation.element)) {
                gains[wire->from] -= annotation.estimate.value;
                gains[wire->to] += annotation.estimate.value;
            }
        }
        for (const Node& node : model.diagram.nodes()) {
            const double share = node.is(block::sink) ? 1 : node.is(block::source) ? -1 : 0;
            EXPECT_NEAR(gains.value(node.id), share * diagram.capacity(infinity), 1e-9);
        }
    });
}

TEST(RandomFlows, AgreeWithTheSimulator) {
    forRandomDiagrams(15, [](const RandomDiagram& diagram, const Project& project) {
        expectSimulated(project, "unavailability(top)", diagram.unavailability(infinity));
        expectSimulated(project, "1 - production(top, 1.5)", diagram.shortfall(1.5));
        expectSimulated(project, "capacity(top)", diagram.capacity(infinity), 0.02);
        expectSimulated(project, "mttf(top)", diagram.mttf());
    });
}

} // namespace
} // namespace nines::test
