#include "core/io/exchange/sharpe/reader.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

QString editorPath(const char* name) {
    return sourcePath("tests/data/sharpe-editor/") + name;
}

Opened openPumpsWith(const QByteArray& before, const QByteArray& after) {
    std::vector<Source> sources;
    for (const char* name : {"pumps.rgl", "pumps_pair.srn"})
        sources.push_back({name, readFile(editorPath(name)).replace(before, after)});
    return exchange::readSharpeEditorProject(sources, {});
}

TEST(SharpeEditor, OpensFromEitherFileOrBoth) {
    const QString project = editorPath("pumps.rgl");
    const QString drawing = editorPath("pumps_pair.srn");
    for (const QStringList& paths : {QStringList(project), QStringList(drawing), QStringList{drawing, project}}) {
        const Project opened = openFiles(paths).project;
        expectResults(opened, {1.2 / 1.22}); // the weights of 0, 1 and 2 failed pumps are 1, 0.2 and 0.02
        EXPECT_CLOSE(valueOf(opened, "unavailability(top)"), 0.02 / 1.22, 1e-12);
        EXPECT_EQ(opened.properties.text(study::notes), "Two pumps\nand one fitter.");
    }
}

TEST(SharpeEditor, KeepsPositionsTurnsAndBends) {
    const Diagram diagram = openFiles({editorPath("pumps.rgl")}).project.models.first().diagram;
    EXPECT_EQ(diagram.nodeNamed("Up")->position, QPointF(150, 50));
    EXPECT_EQ(diagram.nodeNamed("fail")->position, QPointF(150, 170));
    EXPECT_EQ(diagram.nodeNamed("fail")->rotation, 90);
    EXPECT_EQ(diagram.nodeNamed("take")->rotation, 0);
    for (const Edge& arc : diagram.edges())
        EXPECT_EQ(arc.waypoints, QList<QPointF>(int(arc.to == diagram.nodeNamed("Up")->id), {400, 50}));
}

TEST(SharpeEditor, GivesWhatSharpePrintedForAPublicProject) {
    SKIP_WITHOUT_SHARED("corpus/sharpe-gui");
    const Project project = openFiles({sharedPath("corpus/sharpe-gui/node1.rgl")}).project;
    expectResults(project, {0.9962141949}, 1e-9);
    EXPECT_EQ(project.models.first().diagram.edges().size(), 36);
    EXPECT_TRUE(
        std::ranges::all_of(project.models.first().diagram.nodes(), [](const Node& n) { return bool(n.position); }));
}

TEST(SharpeEditor, RefusesByNameAndLine) {
    EXPECT_ERROR(openPumpsWith("Type : SRN Model", "Type : Markov Chain"), "pumps.rgl, line 7", "“Markov Chain”",
                 "script");
    EXPECT_ERROR(openPumpsWith("Type: SRN Model", "Type: Fault Tree"), "pumps_pair.srn", "“Fault Tree”", "script");
    EXPECT_ERROR(openPumpsWith("SubModel : pair", "SubModel : other"), "pumps_other.srn", "missing");
    EXPECT_ERROR(openPumpsWith("Place dependent", "Cosmic"), "pumps_pair.srn, line", "“Cosmic”");
    EXPECT_ERROR(openPumpsWith("1/10", "0,1"), "pumps_pair.srn, line");
    EXPECT_ERROR(openPumpsWith("Name: arc5", "Name: arc9"), "“arc5”", "cut short");
    EXPECT_ERROR(openPumpsWith("Dest: Shop", "Dest: Shoq"), "“Shoq”");
}

TEST(SharpeEditor, NamesWhatItLeavesOut) {
    EXPECT_MENTIONS(openPumpsWith("Token: 2", "Token: 2\nCapacity: 1").summary.join(' '), "“Capacity”", "line 9");
    EXPECT_MENTIONS(openPumpsWith("Output:", "Inspector:\nName: x\n\nOutput:").summary.join(' '), "“Inspector”");
    EXPECT_MENTIONS(openPumpsWith("Expected reward", "Unheard-of").summary.join(' '), "“Unheard-of rate");
    EXPECT_MENTIONS(openPumpsWith("1/10", "lambda").summary.join(' '), "no value to “lambda”", "outputs are left out");
}

} // namespace
} // namespace nines::test
