#include "core/io/formats.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/widgets/canvas/easel.h"

namespace nines::test {
namespace {

using canvas::Glyph;

/// By walking round the caption, and not as the placing measures it.
double distanceBetween(const QRectF& caption, const Glyph& node) {
    const QPainterPath rim = canvas::closedPath(QPolygonF(caption));
    double least = 1e9;
    for (int step = 0; step < 200; ++step)
        least = std::min(least, node.distanceTo(rim.pointAtPercent(step / 200.0)));
    return least;
}

void expectPlainCaptions(const canvas::Drawing& drawing) {
    for (const Glyph& owner : drawing.glyphs()) {
        if (owner.caption.isEmpty())
            continue;
        SCOPED_TRACE(owner.plainText().toStdString());
        const QRectF rect = owner.caption.rect();
        for (const Glyph& other : drawing.glyphs()) {
            if (&other == &owner || !other.bounds.intersects(canvas::grown(rect, 30)))
                continue;
            EXPECT_FALSE(canvas::crosses(other.track, rect));
            EXPECT_FALSE(!other.caption.isEmpty() && other.caption.rect().intersects(rect));
            if (owner.isNode() && other.isNode() && owner.leader.isNull()) {
                EXPECT_LT(distanceBetween(rect, owner), distanceBetween(rect, other)) << qPrintable(other.plainText());
            }
        }
    }
}

TEST(Captions, HideNoArcAndStandByTheirOwnNodeInOtherToolsNets) {
    SKIP_WITHOUT_SHARED("corpus/greatspn");
    for (const char* name : {"FlexibleManufacturingSystem", "Philosophers4", "ReaderWriter"}) {
        SCOPED_TRACE(name);
        const Project project = openFiles({sharedPath(QString("corpus/greatspn/%1.PNPRO").arg(name))}).project;
        Easel easel(project);
        expectPlainCaptions(easel.drawing());
        std::vector<Annotation> results;
        for (const Node& node : easel.diagram().nodes())
            results.push_back({node.id, "X", {}, {.value = 0.01234}});
        canvas::Drawing solved(canvas::styleOf(easel.hand.model()));
        solved.show(easel.hand.model(), canvas::Readings::of(results));
        expectPlainCaptions(solved);
    }
}

TEST(Captions, OneDraggedBesideAnotherNodeGetsALeader) {
    Easel easel(sampleProject("net"));
    const Glyph* place = easel.drawing().glyph(easel.hand.node("A"));
    ASSERT_TRUE(place->leader.isNull());
    easel.hand.drag(place->caption.rect().center(), easel.at("C") + QPointF(45, 0));
    place = easel.drawing().glyph(easel.hand.node("A"));
    ASSERT_FALSE(place->leader.isNull());
    EXPECT_NEAR(place->distanceTo(place->leader.p2()), 0, 0.1);
}

TEST(Captions, MakeWayInALargeNetForANodeThatIsDraggedOntoThem) {
    QStringList places;
    QStringList transitions;
    for (int i = 0; i < 45; ++i) {
        places << QString("P%1").arg(i);
        transitions << QString("T%1: P%1 -> P%2 | rate=1").arg(i).arg((i + 1) % 45);
    }
    Project project;
    addNet(project, "N", places.join(", ") + ", Loose", transitions);
    Easel easel(project);
    easel.hand.drag(easel.at("Loose"), easel.drawing().glyph(easel.hand.node("T7"))->caption.rect().center(),
                    Qt::AltModifier);
    const Glyph& loose = *easel.drawing().glyph(easel.hand.node("Loose"));
    EXPECT_GT(distanceBetween(easel.drawing().glyph(easel.hand.node("T7"))->caption.rect(), loose), 0);
}

} // namespace
} // namespace nines::test
