#include "core/drawing/layout/layout.h"
#include "core/model/usage.h"
#include "core/notations/block/block_notation.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/widgets/canvas/easel.h"

#include <QApplication>
#include <QDialog>
#include <QListWidget>
#include <QTest>

namespace nines::test {
namespace {

/// Three pumps side by side, with a crew that has no work yet.
Project pumpsAndCrew(bool asTree) {
    Project project;
    Model& model =
        asTree ? addTree(project, "Pumps", "Top = and A B C", lifeOf("0.1", "0.5"))
               : addBlocks(project, "Pumps", "source A sink; source B sink; source C sink", lifeOf("0.1", "0.5"));
    put(model, crew::kind, "Techs");
    layOut(model);
    return project;
}

QStringList waitingFor(const Easel& easel, const QString& name) {
    QStringList names;
    for (const Id id : crew::dependents(easel.document.project(), easel.hand.model(), name))
        names << easel.diagram().node(id)->name();
    return names;
}

bool overlapsAnother(const Easel& easel, const QString& name) {
    const canvas::Glyph& own = *easel.drawing().glyph(easel.hand.node(name));
    return std::ranges::any_of(easel.drawing().glyphs(), [&](const canvas::Glyph& other) {
        return other.id != own.id && other.bounds.intersects(own.bounds);
    });
}

class CrewOnCanvas : public testing::TestWithParam<bool> {
protected:
    void assign(const QString& component) { easel.hand.drag(easel.at("Techs"), easel.at(component)); }

    Easel easel{pumpsAndCrew(GetParam())};
};

TEST_P(CrewOnCanvas, IsAssignedByADragAndStaysWhereItWas) {
    const QPointF home = easel.at("Techs");
    EXPECT_FALSE(overlapsAnother(easel, "Techs"));
    assign("B");
    EXPECT_EQ(waitingFor(easel, "Techs"), QStringList{"B"});
    EXPECT_EQ(easel.at("Techs"), home);
    EXPECT_MENTIONS(easel.drawing().glyph(easel.hand.node("B"))->plainText(), "Techs");
    EXPECT_FALSE(easel.drawing().glyph(easel.hand.node("A"))->plainText().contains(u"Techs"));
    EXPECT_EQ(easel.steps(), 1);
    easel.document.undoStack().undo();
    EXPECT_EQ(waitingFor(easel, "Techs"), QStringList());

    easel.hand.drag(home, home + QPointF(100, 60));
    EXPECT_EQ(easel.at("Techs"), home + QPointF(100, 60));
}

TEST_P(CrewOnCanvas, TakesAWholeSelectionAndLightsWhatDependsOnIt) {
    easel.hand.click(easel.at("A"));
    easel.hand.click(easel.at("C"), Qt::ShiftModifier);
    assign("C");
    EXPECT_EQ(waitingFor(easel, "Techs"), (QStringList{"A", "C"}));
    const QSet<Id> dependents = {easel.hand.node("A"), easel.hand.node("C")};
    EXPECT_EQ(easel.page.view().tiedElements(), dependents);
    easel.hand.click(easel.below());
    EXPECT_EQ(easel.page.view().tiedElements(), QSet<Id>());
    easel.hand.moveTo(easel.at("Techs"));
    EXPECT_EQ(easel.page.view().tiedElements(), dependents);
    easel.hand.moveTo(easel.at("A"));
    EXPECT_EQ(easel.page.view().tiedElements(), QSet<Id>{easel.hand.node("Techs")});
}

TEST_P(CrewOnCanvas, FromThePaletteItIsAssignedAndSetAside) {
    easel.hand.place(crew::kind, easel.at("A"), "Fitters\t2");
    EXPECT_EQ(waitingFor(easel, "Fitters"), QStringList{"A"});
    EXPECT_EQ(easel.node("Fitters").properties.text(crew::size), "2");
    EXPECT_FALSE(overlapsAnother(easel, "Fitters"));
}

TEST_P(CrewOnCanvas, KeepsItsWorkThroughRenamingAndCuttingButNotDeleting) {
    assign("A");
    easel.hand.retype(easel.hand.node("Techs"), "Fitters");
    EXPECT_EQ(waitingFor(easel, "Fitters"), QStringList{"A"});
    easel.hand.key(Qt::Key_X, Qt::ControlModifier);
    easel.hand.moveTo(easel.below());
    easel.hand.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(easel.node("Fitters").is(crew::kind));
    EXPECT_EQ(waitingFor(easel, "Fitters"), QStringList{"A"});

    easel.hand.key(Qt::Key_Delete);
    EXPECT_FALSE(easel.node("A").properties.has(component::repairCrew));
    easel.document.undoStack().undo();
    EXPECT_EQ(waitingFor(easel, "Fitters"), QStringList{"A"});
}

TEST_P(CrewOnCanvas, ACopyOfItWorksForTheCopiesOfItsComponents) {
    assign("A");
    easel.hand.click(easel.at("A"), Qt::ShiftModifier);
    easel.hand.key(Qt::Key_D, Qt::ControlModifier);
    const QList<const Node*> crews = crew::crewsOf(easel.hand.model());
    ASSERT_EQ(crews.size(), 2);
    EXPECT_EQ(waitingFor(easel, "Techs"), QStringList{"A"});
    EXPECT_EQ(waitingFor(easel, crews.last()->name()).size(), 1);
}

TEST_P(CrewOnCanvas, IsChosenFromTheMenuOfAComponent) {
    easel.hand.pick(easel.hand.node("C"), "Techs");
    EXPECT_EQ(waitingFor(easel, "Techs"), QStringList{"C"});
    easel.hand.pick(easel.hand.node("C"), "None");
    EXPECT_EQ(waitingFor(easel, "Techs"), QStringList());
}

INSTANTIATE_TEST_SUITE_P(InTreesAndBlockDiagrams, CrewOnCanvas, testing::Bool());

TEST(CrewDrag, AFixedProbabilityRefusesIt) {
    Project project = pumpsAndCrew(false);
    set(project.models.first(), "A", Bindings{{"behaviour", "probability"}} + chanceOf("0.1"));
    Easel easel(project);
    easel.hand.drag(easel.at("Techs"), easel.at("A"));
    EXPECT_MENTIONS(easel.status, "has no repair");
    EXPECT_EQ(easel.steps(), 0);
}

TEST(CrewDrag, OntoASubmodelAsksWhichTransitionsNeedIt) {
    Project project = pumpsAndCrew(false);
    addChain(project, "Pump", "up>down 0.1, down>up mu", {"down"});
    project.parameters << Parameter{"mu", "0.5"};
    for (const char* name : {"A", "B", "C"})
        set(project.models.first(), name, useOf("Pump"));
    Easel easel(project);
    easel.hand.drag(easel.at("Techs"), easel.at("A"));
    auto* dialog = easel.page.findChild<QDialog*>("crew-work");
    ASSERT_NE(dialog, nullptr);
    const auto* list = dialog->findChild<QListWidget*>();
    ASSERT_EQ(list->count(), 2);
    EXPECT_EQ(list->item(0)->checkState(), Qt::Unchecked);
    EXPECT_EQ(list->item(1)->checkState(), Qt::Checked);
    QTest::keyClick(dialog, Qt::Key_Return);

    EXPECT_EQ(waitingFor(easel, "Techs"), (QStringList{"A", "B", "C"}));
    EXPECT_MENTIONS(easel.drawing().glyph(easel.hand.node("C"))->plainText(), "Techs");
    EXPECT_CLOSE(easel.value("unavailability(top)"), 3.0 / 118, 1e-9);
}

TEST(CrewLayout, ADiagramThatGrowsOverACrewMovesItAside) {
    Easel easel(pumpsAndCrew(false));
    for (const char* name : {"D", "E"})
        easel.hand.place(block::block, easel.at("B") + QPointF(0, 20), name);
    EXPECT_FALSE(overlapsAnother(easel, "Techs"));
}

} // namespace
} // namespace nines::test
