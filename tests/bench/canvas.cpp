// Times the frames of dragging, panning and zooming a drawing of 2,000 nodes, and the layout of large models.

#include "core/analysis/install.h"
#include "core/drawing/layout/layout.h"
#include "core/io/formats.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/notations/tree/tree_notation.h"
#include "tests/driver/canvas_driver.h"
#include "tests/support/paths.h"
#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QApplication>
#include <QElapsedTimer>

#include <clocale>
#include <cstdio>

namespace {

using namespace nines;

constexpr int nodeCount = 2000;
constexpr int columns = 50;
constexpr int pageSize = 40; ///< nodes on each page of the fault tree
constexpr int frames = 40;

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    QApplication::processEvents();
    return double(timer.nsecsElapsed()) / 1e6;
}

/// The ids run from 1, row by row.
Model gridOf(const char* notation, int count, const std::function<const char*(int)>& kindOf) {
    Model model{.id = 1, .name = notation, .notation = notation};
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        model.diagram.add(Node{.kind = kindOf(i),
                               .properties = Properties().set(element::name, QString("N%1").arg(i)),
                               .position = QPointF(180 * (i % columns), 140 * row)});
    }
    return model;
}

void join(Model& model, const char* kind, int from, int to, const Properties& properties = {}) {
    if (to < model.diagram.nodes().size())
        model.diagram.add(Edge{.kind = kind, .from = from + 1, .to = to + 1, .properties = properties});
}

std::vector<Model> largeModels() {
    Model states = gridOf(chain::id, nodeCount, [](int) { return chain::state; });
    Model places =
        gridOf(net::id, nodeCount, [](int i) { return (i + i / columns) % 2 == 0 ? net::place : net::timed; });
    Model blocks = gridOf(block::id, nodeCount, [](int) { return block::block; });
    Model gates = gridOf(tree::id, nodeCount,
                         [](int i) { return 3 * (i % pageSize) + 1 < pageSize ? tree::orGate : tree::basic; });
    for (int i = 0; i < nodeCount; ++i) {
        join(states, chain::transition, i, i + columns, Properties().set(chain::rate, "mu"));
        join(places, net::arc, i, i + columns);
        for (int input = 1; input <= 3 && 3 * (i % pageSize) + input < pageSize; ++input)
            join(gates, tree::input, i, i + 2 * (i % pageSize) + input);
        if ((i + 1) % columns == 0)
            continue;
        join(states, chain::transition, i, i + 1, Properties().set(chain::rate, "2 * lambda"));
        join(places, net::arc, i, i + 1);
        join(blocks, block::wire, i, i + 1);
    }
    layOut(gates);
    return {states, places, gates, blocks};
}

class Session {
public:
    explicit Session(const Model& model) : m_document({.models = {model}}), m_page(m_document, model.id) {
        m_page.resize(1366, 768);
        m_page.show();
    }

    canvas::CanvasView& view() const { return m_page.view(); }

    /// The median and the slowest frame of a drag from a node, or of a pan.
    void timeDrag(const char* what, const char* tool, Id node, bool movesAll = false) {
        test::CanvasDriver hand(m_page);
        hand.key(movesAll ? Qt::Key_A : Qt::Key_Escape, movesAll ? Qt::ControlModifier : Qt::NoModifier);
        hand.choose(tool);
        const QPointF start = view().toView(hand.pointOf(node));
        const QPointF before = *hand.model().diagram.node(node)->position;
        millisecondsOf([&] { hand.press(view().toScene(start)); });
        std::vector<double> times;
        QPointF pointer = start;
        for (int frame = 0; frame < frames; ++frame) {
            pointer += QPointF(6, 3);
            times.push_back(millisecondsOf([&] { hand.moveTo(view().toScene(pointer)); }));
        }
        const double release = millisecondsOf([&] { hand.release(view().toScene(pointer)); });
        const bool hasMoved = *hand.model().diagram.node(node)->position != before;
        const bool isRight = hasMoved == (qstrcmp(tool, "select") == 0) && view().toView(hand.pointOf(node)) != start;
        m_isRight = m_isRight && isRight;
        std::ranges::sort(times);
        std::printf("  %-24s median %5.1f ms, slowest %5.1f ms, release %5.1f ms%s\n", what, times[frames / 2],
                    times.back(), release, isRight ? "" : ", WRONG");
        m_document.undoStack().setIndex(0);
    }

    bool isRight() const { return m_isRight; }

private:
    Document m_document;
    CanvasPage m_page;
    bool m_isRight = true;
};

bool timeFrames(const Model& model) {
    constexpr Id node = nodeCount / 2 + columns / 2;
    std::optional<Session> session;
    const double opening = millisecondsOf([&] { session.emplace(model); });
    std::printf("%s, %d nodes and %d edges: opens in %.0f ms\n", qPrintable(model.name), nodeCount,
                int(model.diagram.edges().size()), opening);
    session->view().reveal({node});
    session->view().setZoom(1);
    session->timeDrag("drag at 100 %", "select", node);
    session->timeDrag("pan at 100 %", "pan", node);
    std::printf("  fit in %.1f ms\n", millisecondsOf([&] { session->view().fit(); }));
    session->timeDrag("drag, all in sight", "select", node);
    session->timeDrag("drag all, all in sight", "select", node, true);
    session->timeDrag("pan, all in sight", "pan", node);
    return session->isRight();
}

bool timeLayout(Model model, const char* what) {
    const double layout = millisecondsOf([&] { layOut(model); });
    std::optional<Session> session;
    const double opening = millisecondsOf([&] { session.emplace(model); });
    std::printf("%s, %d nodes and %d edges: laid out in %.0f ms, on show in %.0f ms\n", what,
                int(model.diagram.nodes().size()), int(model.diagram.edges().size()), layout, opening);
    QSet<std::pair<double, double>> places;
    for (const Node& node : model.diagram.nodes())
        places.insert({node.position->x(), node.position->y()});
    return places.size() == model.diagram.nodes().size();
}

Model denseChain(int stride) {
    constexpr int count = 200;
    Model model = gridOf(chain::id, count, [](int) { return chain::state; });
    for (int pair = 0; pair < count * count; pair += stride) {
        if (pair / count != pair % count)
            join(model, chain::transition, pair / count, pair % count, Properties().set(chain::rate, "0.5"));
    }
    return model;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");

    bool isRight = true;
    for (const Model& model : largeModels())
        isRight = timeFrames(model) && isRight;
    isRight = timeLayout(denseChain(13), "dense chain") && isRight;
    isRight = timeLayout(denseChain(1), "complete chain") && isRight;
    if (const QString path = test::sharedPath("corpus/aralia/das9701.xml"); QFileInfo::exists(path))
        isRight = timeLayout(openFiles({path}).project.models.first(), "das9701") && isRight;
    std::puts(isRight ? "All gestures and layouts had their effect." : "A gesture or a layout went wrong.");
    return isRight ? 0 : 1;
}
