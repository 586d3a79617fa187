// SCRAM, another reader of the format, checks what Nines writes.

#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/io/xml.h"
#include "core/model/edits.h"
#include "core/notations/tree/tree_notation.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"
#include "tests/support/tools.h"

#include <QProcess>
#include <QTemporaryDir>

#include <random>

namespace nines::test {
namespace {

/// Has SCRAM validate the export and then solve it, to its six digits.
void expectScramAgrees(const Project& project, const QString& model = "top") {
    const QTemporaryDir folder;
    const QByteArray xml = exportAs("xml", project, model).bytes;
    writeFile(folder.filePath("tree.xml"), xml);
    for (const QString& arguments : {QString("--validate"), QString("--probability true --ccf true -l 1 -o out.xml")}) {
        QProcess scram;
        scram.setWorkingDirectory(folder.path());
        scram.start("scram", arguments.split(' ') << "tree.xml");
        ASSERT_TRUE(scram.waitForFinished(-1) && scram.exitStatus() == QProcess::NormalExit && scram.exitCode() == 0)
            << scram.readAllStandardError().constData() << xml.constData();
    }
    const XmlElement report = parseXml({"out.xml", readFile(folder.filePath("out.xml"))});
    EXPECT_CLOSE(report.child("results").child("sum-of-products").attribute("probability").toDouble(),
                 valueOf(project, "unavailability(" + model + ", 8760)"), 1e-5)
        << xml.constData();
}

/// Gates of every kind over four events, with inputs that repeat.
Project randomStaticTree(std::mt19937& random) {
    Project project;
    Model& model = addModel(project, tree::id, "Plant");
    QStringList names = {"λ pump", "2nd", "a.b", "a-b-"};
    for (const QString& name : std::as_const(names))
        put(model, tree::basic, name, {{"probability", QString::number(double(1 + random() % 8) / 10)}});
    for (int gate = 0; gate < 3; ++gate) {
        const char* kind = std::array{tree::andGate, tree::orGate,   tree::voteGate, tree::voteGate,
                                      tree::xorGate, tree::nandGate, tree::norGate}[random() % 7];
        const QString name = "G" + QString::number(gate);
        const Id id = put(model, kind, name,
                          kind == tree::voteGate ? Bindings{{"k", QString::number(1 + random() % 4)}} : Bindings());
        for (int input = 0; input < 4; ++input) {
            const QString of = input == 0 && gate > 0 ? names.last() : names[qsizetype(random() % names.size())];
            const Id again = put(model, of.startsWith('G') ? tree::transfer : tree::repeat, {}, {{"of", of}});
            model.diagram.add(Edge{.kind = tree::input, .from = id, .to = again});
        }
        names << name;
    }
    model.properties.set(tree::top, names.last());
    return project;
}

TEST(Scram, AcceptsGreekNamesRepeatedInputsAndUncertainty) {
    SKIP_WITHOUT_PROGRAM("scram");
    for (const QString name : {"greek", "repeated-vote", "uncertain"})
        expectScramAgrees(openFaultCase(name + ".nines.json").project);
    expectScramAgrees(openFaultCase("inline-deviate.xml").project);
}

TEST(Scram, AgreesOnRandomTrees) {
    SKIP_WITHOUT_PROGRAM("scram");
    std::mt19937 random(16);
    for (int trial = 0; trial < 20; ++trial)
        expectScramAgrees(randomStaticTree(random));
}

TEST(Scram, AgreesOnThePublicTreesAfterTheyHavePassedThroughNines) {
    SKIP_WITHOUT_PROGRAM("scram");
    SKIP_WITHOUT_SHARED("corpus/open-psa");
    for (const QString name :
         {"HIPPS/HIPPS", "SmallTree/SmallTree", "BSCU/BSCU", "Theatre/theatre", "TwoTrain/common_cause",
          "tests/core/alpha_factor_ccf", "tests/core/phi_factor_ccf", "tests/fta/weibull_lnorm_deviate_3p"})
        expectScramAgrees(openFiles({sharedPath("corpus/open-psa/" + name + ".xml")}).project);
}

TEST(OpenPsaDeviates, OneInsideAnEventIsAnUncertainParameter) {
    const Project project = openFaultCase("inline-deviate.xml").project;
    expectResults(project, {2e-4});
    for (const Project& read : {project, openBytes(exportAs("xml", project).bytes).project}) {
        Evaluator evaluator(read);
        const Expression uncertainty = Expression::parse(requireParameter(read, "A_deviate").uncertainty);
        EXPECT_CLOSE(evaluator.scope().distribution(uncertainty).quantile(0.95), 5.6085e-4, 1e-4);
        EXPECT_CLOSE(valueOf(read, "with(A_deviate = 0.3, unavailability(top))"), 0.3, 1e-12);
    }
}

TEST(OpenPsaDeviates, AnUncertaintyThatCannotBeKeptIsNamed) {
    EXPECT_MENTIONS(exportAs("xml", openFaultCase("uncertain.nines.json").project).summary.join(' '),
                    "uncertainty of these parameters is left out: l.");
    const Opened opened = openBytes("<opsa-mef><define-gate name='G'><event name='A'/></define-gate>"
                                    "<define-basic-event name='A'><beta-deviate><int value='1'/><int value='3'/>"
                                    "</beta-deviate></define-basic-event></opsa-mef>");
    expectResults(opened.project, {0.25});
    EXPECT_MENTIONS(opened.summary.join(' '), "no uncertainty: “A”");
}

} // namespace
} // namespace nines::test
