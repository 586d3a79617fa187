#include "core/drawing/layout/block_layout.h"
#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/drawing/layout/tree_layout.h"
#include "core/drawing/layout/tree_pages.h"
#include "core/notations/tree/tree_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <future>
#include <random>

namespace nines::test {
namespace {

using SizeOf = std::function<QSizeF(const Node&)>;

int overlaps(const Diagram& diagram, const SizeOf& sizeOf) {
    std::vector<QRectF> boxes;
    int count = 0;
    for (const Node& node : diagram.nodes()) {
        const QRectF box = layout::rectAround(node.position.value(), sizeOf(node));
        count += int(std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }));
        boxes.push_back(box);
    }
    return count;
}

QSizeF treeSize(const Node& /*node*/) {
    return layout::treeNodeSize;
}

QPointF at(const Model& model, const QString& name) {
    return model.diagram.nodeNamed(name)->position.value();
}

Model randomChain(int states, int arcs, std::mt19937& random) {
    QStringList transitions;
    for (int i = 0; i < states + arcs; ++i) {
        const auto from = i < states ? std::size_t(i) : random() % states;
        transitions << QString("s%1>s%2 1").arg(from).arg((from + 1 + random() % (states - 1)) % states);
    }
    transitions.removeDuplicates();
    Project project;
    return addChain(project, "M", transitions.join(", "));
}

Model randomTree(int gates, std::mt19937& random) {
    QList<QStringList> inputs(gates);
    for (int i = 0; i < gates; ++i) {
        if (i > 0)
            inputs[qsizetype(random() % i)] << QString("G%1").arg(i);
        for (auto events = 1 + random() % 2; events > 0; --events)
            inputs[i] << QString("E%1_%2").arg(i).arg(events);
    }
    QStringList definitions;
    for (int i = 0; i < gates; ++i) {
        std::ranges::shuffle(inputs[i], random);
        definitions << QString("G%1 = %2 %3").arg(i).arg(i % 2 == 0 ? "or" : "and", inputs[i].join(' '));
    }
    Project project;
    return addTree(project, "M", definitions.join("; "), chanceOf("0.1"));
}

TEST(Layout, StatesNeverOverlap) {
    std::mt19937 random(1);
    for (const auto& [states, arcs] : {std::pair(2, 0), {5, 8}, {12, 5}, {40, 30}, {60, 900}, {400, 100}}) {
        Model model = randomChain(states, arcs, random);
        layOut(model);
        EXPECT_EQ(overlaps(model.diagram, layout::stateSize), 0) << states;
    }
}

TEST(Layout, ABirthDeathChainIsARowThatStartsOnTheLeft) {
    Project project;
    Model& model = addChain(project, "M", "a>b 1, b>a 1, b>c 1, c>b 1, c>d 1, d>c 1");
    layOut(model);
    EXPECT_GT(at(model, "b").x(), at(model, "a").x());
    for (const char* state : {"b", "c", "d"})
        EXPECT_EQ(at(model, state).y(), at(model, "a").y());
}

TEST(Layout, NetsKeepTheirMeaningAndTheirNodesApart) {
    Project project = benchmarkNet("kanban", 1);
    layOut(project.models.first());
    EXPECT_EQ(overlaps(project.models.first().diagram, [](const Node&) { return QSizeF(60, 60); }), 0);
    EXPECT_EQ(valueOf(project, "states(top)"), 160);
}

TEST(Layout, GivesTheSameDrawingOnSeveralThreadsAtOnce) {
    std::mt19937 random(2);
    const Model model = randomChain(25, 20, random);
    const auto laidOut = [&model] {
        Model copy = model;
        layOut(copy);
        return copy;
    };
    std::vector<std::future<Model>> runs(4);
    std::ranges::generate(runs, [&] { return std::async(std::launch::async, laidOut); });
    const Model expected = laidOut();
    for (std::future<Model>& run : runs)
        EXPECT_EQ(run.get(), expected);
}

TEST(Layout, CompletingLeavesPlacedNodesAlone) {
    Project project;
    Model& model = addChain(project, "M", "a>b 1, b>c 1");
    layOut(model);
    model.diagram.editNode(model.diagram.nodeNamed("a")->id).position = QPointF(33, 7);
    model.diagram.add(Node{.kind = "state"});
    model.diagram.add(Node{.kind = element::note});
    completeLayout(project);
    EXPECT_EQ(at(model, "a"), QPointF(33, 7));
    EXPECT_EQ(overlaps(model.diagram, layout::stateSize), 0);
}

TEST(TreeLayout, InputsHangInOrderBeneathTheMiddleOfTheirGate) {
    std::mt19937 random(3);
    for (int round = 0; round < 20; ++round) {
        Model model = randomTree(1 + 3 * round, random);
        layOut(model);
        ASSERT_EQ(overlaps(model.diagram, treeSize), 0);
        QHash<Id, QList<double>> columns;
        for (const Edge& edge : model.diagram.edges()) {
            const QPointF step = *model.diagram.node(edge.to)->position - *model.diagram.node(edge.from)->position;
            EXPECT_GT(step.y(), layout::treeNodeSize.height());
            columns[edge.from] << step.x();
        }
        for (const QList<double>& offsets : std::as_const(columns)) {
            EXPECT_TRUE(std::ranges::is_sorted(offsets));
            EXPECT_LT(std::abs(offsets.first() + offsets.last()) / 2, 70);
        }
    }
}

TEST(TreeLayout, SurvivesAVeryDeepTreeAndACycle) {
    Model model{.notation = tree::id};
    for (Id id = 1; id <= 50'000; ++id)
        model.diagram.add(Node{.id = id, .kind = tree::orGate});
    for (Id id = 1; id < 50'000; ++id)
        model.diagram.add(Edge{.kind = tree::input, .from = id, .to = id + 1});
    model.diagram.add(Edge{.kind = tree::input, .from = 50'000, .to = 49'998});
    layOut(model);
    EXPECT_TRUE(isLaidOut(model));
    EXPECT_EQ(model.diagram.node(40'000)->position->x(), model.diagram.node(1)->position->x());
}

TEST(TreeLayout, OtherTreesMakeWayForOneThatGrows) {
    Project project;
    Model& model = addTree(project, "M", "A = or B C D E; X = or Y Z", chanceOf("0.1"));
    layOut(model);
    const Id top = model.diagram.nodeNamed("A")->id;
    const QPointF wanted = at(model, "X") - QPointF(100, 0);
    model.diagram.editNode(top).position = wanted;
    layout::tidyTrees(model.diagram, {top});
    EXPECT_EQ(at(model, "A"), wanted);
    EXPECT_EQ(overlaps(model.diagram, treeSize), 0);
}

TEST(TreePages, TogetherThePagesMeanWhatTheTreeMeans) {
    std::mt19937 random(4);
    const Model model = randomTree(60, random);
    const QList<Model> pages = layout::treePages(model, {750, 900});
    EXPECT_GT(pages.size(), 5);
    Model joined{.id = model.id, .name = model.name, .notation = model.notation};
    for (const Model& page : pages) {
        EXPECT_EQ(overlaps(page.diagram, treeSize), 0);
        QHash<Id, Id> ids;
        for (const Node& node : page.diagram.nodes())
            ids[node.id] = joined.diagram.add(Node{.kind = node.kind, .properties = node.properties});
        for (const Edge& edge : page.diagram.edges())
            joined.diagram.add(Edge{.kind = edge.kind, .from = ids[edge.from], .to = ids[edge.to]});
    }
    EXPECT_CLOSE(valueOf({.models = {joined}}, "unavailability(top)"),
                 valueOf({.models = {model}}, "unavailability(top)"), 1e-12);
}

TEST(BlockLayout, SeriesRunsAcrossAndParallelDown) {
    Project project;
    Model& model = addBlocks(project, "M", "source A B E sink; A C D E; source F sink", chanceOf("0.1"));
    ASSERT_TRUE(layout::tidySeriesParallel(model.diagram));
    EXPECT_EQ(at(model, "A").y(), at(model, "E").y());
    EXPECT_EQ(at(model, "C").y(), at(model, "D").y());
    EXPECT_EQ(at(model, "B"), (at(model, "C") + at(model, "D")) / 2 - QPointF(0, layout::parallelPitch));
    EXPECT_EQ(overlaps(model.diagram, layout::blockSize), 0);
}

TEST(BlockLayout, ABridgeGoesToGraphvizAndStillRunsLeftToRight) {
    Project project;
    Model& model = addBlocks(project, "M", "source A C sink; source B D sink; A E C; B E D", chanceOf("0.1"));
    EXPECT_FALSE(layout::tidySeriesParallel(model.diagram));
    layOut(model);
    EXPECT_EQ(overlaps(model.diagram, layout::blockSize), 0);
    for (const Edge& wire : model.diagram.edges())
        EXPECT_LT(model.diagram.node(wire.from)->position->x(), model.diagram.node(wire.to)->position->x());
}

} // namespace
} // namespace nines::test
