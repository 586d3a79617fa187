#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/io/exchange/open_psa/open_psa.h"
#include "core/model/edits.h"
#include "core/storage/files.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QTemporaryDir>

#include <cmath>

namespace nines::test {
namespace {

Opened readDefinitions(const QString& definitions) {
    return exchange::open_psa::read({{"plant.xml", ("<opsa-mef>\n" + definitions + "\n</opsa-mef>").toUtf8()}}, {});
}

QString eventXml(const QString& name, const QString& expression, const QString& attributes = {}) {
    return QString("<define-basic-event name='%1' %2>%3</define-basic-event>").arg(name, attributes, expression);
}

QString numbers(const QString& values) {
    QString xml;
    for (const QString& value : values.split(' '))
        xml += value == u"t" ? "<system-mission-time/>" : "<float value='" + value + "'/>";
    return xml;
}

QString call(const QString& tag, const QString& content) {
    return QString("<%1>%2</%1>").arg(tag, content);
}

QString topXml(const QString& formula) {
    return "<define-fault-tree name='T'><define-gate name='G'>" + formula + "</define-gate></define-fault-tree>";
}

double ownMeasureOf(const Project& project) {
    return valueOf(project, project.measures.front().expression);
}

double probabilityOf(const QString& expression) {
    return ownMeasureOf(readDefinitions(topXml("<event name='A'/>") + eventXml("A", expression)).project);
}

Project rewritten(const Project& project) {
    return exchange::open_psa::read(
               {{"written.xml", exchange::open_psa::write(project, *project.mainModel(), Job()).bytes}}, {})
        .project;
}

QList<QStringList> expectedRows(const QString& folder) {
    QList<QStringList> rows;
    for (const QString& line :
         decodeText(readFile(sharedPath(folder + "/expected.csv"))).split('\n', Qt::SkipEmptyParts).mid(1))
        rows << line.split(',');
    return rows;
}

TEST(OpenPsa, MeetsEveryRowOfItsCorpusAlsoAfterWriting) {
    SKIP_WITHOUT_SHARED("corpus/open-psa");
    for (const QStringList& row : expectedRows("corpus/open-psa")) {
        SCOPED_TRACE(row[0].toStdString());
        QStringList paths;
        for (const QString& file : row[0].split(' '))
            paths << sharedPath("corpus/open-psa/" + file);
        const Project opened = openFiles(paths).project;
        EXPECT_TRUE(validate(opened).empty());
        for (Project project : {opened, rewritten(opened)}) {
            setParameter(project, "mission_time", row[2]);
            EXPECT_CLOSE(valueOf(project, QString("unavailability(%1, mission_time)").arg(row[1])), row[3].toDouble(),
                         5e-6);
            EXPECT_EQ(valueOf(project, QString("cutsets(%1)").arg(row[1])), row[4].toDouble());
        }
    }
}

TEST(OpenPsa, MeetsEverySolvedRowOfAralia) {
    SKIP_WITHOUT_SHARED("corpus/aralia");
    for (const QStringList& row : expectedRows("corpus/aralia")) {
        if (row[1].isEmpty())
            continue;
        SCOPED_TRACE(row[0].toStdString());
        Evaluator evaluator(openFiles({sharedPath("corpus/aralia/" + row[0] + ".xml")}).project);
        const bool hasSixDigits = row[1].size() < 12;
        EXPECT_CLOSE(evaluator.evaluate("unavailability(top, mission_time)").value, row[1].toDouble(),
                     hasSixDigits ? 1e-6 : 1e-12);
        EXPECT_EQ(evaluator.evaluate("cutsets(top)").value, row[2].toDouble());
    }
}

TEST(OpenPsa, CutsALargeTreeIntoPages) {
    SKIP_WITHOUT_SHARED("corpus/aralia");
    const Project project = openFiles({sharedPath("corpus/aralia/das9701.xml")}).project;
    const Diagram& diagram = project.models.front().diagram;
    QHash<Id, Id> parents;
    for (const Edge& edge : diagram.edges()) {
        EXPECT_FALSE(parents.contains(edge.to));
        parents.insert(edge.to, edge.from);
    }
    QHash<Id, int> pageSizes;
    for (const Node& node : diagram.nodes()) {
        Id root = node.id;
        while (parents.contains(root))
            root = parents.value(root);
        EXPECT_LT(++pageSizes[root], 120);
    }
}

TEST(OpenPsa, ReadsEveryConnective) {
    const QString events =
        eventXml("A", numbers("0.1")) + eventXml("B", numbers("0.2")) + eventXml("C", numbers("0.3"));
    const QString ab = "<event name='A'/><basic-event name='B'/>";
    const auto chanceThat = [&](const QString& formula) {
        return ownMeasureOf(readDefinitions(topXml(formula) + events).project);
    };
    EXPECT_CLOSE(chanceThat(call("iff", ab)), 0.74, 1e-14);
    EXPECT_CLOSE(chanceThat(call("imply", ab)), 0.92, 1e-14);
    EXPECT_CLOSE(chanceThat("<cardinality min='1' max='2'>" + ab + "<event name='C'/></cardinality>"), 0.49, 1e-14);
    EXPECT_CLOSE(chanceThat("<cardinality min='0' max='1'>" + ab + "</cardinality>"), 0.98, 1e-14);
    EXPECT_CLOSE(
        chanceThat(call("and", call("or", ab) + call("not", "<event name='C'/>") + "<constant value='true'/>")), 0.196,
        1e-14);
}

TEST(OpenPsa, ReadsExpressionsAndLaws) {
    EXPECT_CLOSE(probabilityOf(call("div", call("sub", numbers("9 2") + call("neg", numbers("-3"))) + numbers("5 2"))),
                 0.4, 1e-14);
    EXPECT_CLOSE(probabilityOf(call("pow", call("neg", numbers("0.5")) + numbers("2"))), 0.25, 1e-14);
    EXPECT_CLOSE(probabilityOf(call("tanh", numbers("0.3"))), std::tanh(0.3), 1e-14);
    EXPECT_CLOSE(
        probabilityOf(call("switch", call("case", call("gt", numbers("1 t")) + numbers("0.1")) + numbers("0.7"))), 0.7,
        1e-14);
    EXPECT_CLOSE(probabilityOf(call("beta-deviate", numbers("1 3"))), 0.25, 1e-14);
    EXPECT_CLOSE(
        probabilityOf(call("histogram", numbers("0") + call("bin", numbers("0.2 3")) + call("bin", numbers("1 1")))),
        0.225, 1e-14);
    // Over the mission time a law is a life, and over any other a formula. The two must agree.
    for (const auto& [law, arguments] : {std::pair{"exponential", "1e-4"},
                                         {"GLM", "0.1 1e-4 2e-4"},
                                         {"Weibull", "9000 1.5 100"},
                                         {"periodic-test", "1e-4 700 30"}})
        EXPECT_CLOSE(probabilityOf(call(law, numbers(QString(arguments) + " t"))),
                     probabilityOf(call(law, numbers(QString(arguments) + " 8760"))), 1e-13)
            << law;
}

TEST(OpenPsa, KeepsPrivateNamesApart) {
    const auto train = [](const QString& name, const QString& probability) {
        return "<define-component name='" + name + "' role='private'><define-parameter name='p'>" +
               numbers(probability) +
               "</define-parameter><define-gate name='Fails'><event name='Pump'/></define-gate>" +
               eventXml("Pump", "<parameter name='p'/>") + "</define-component>";
    };
    const Project project =
        readDefinitions("<define-fault-tree name='Plant'><define-gate name='Top'><and><gate name='One.Fails'/>"
                        "<gate name='Plant.Two.Fails'/></and></define-gate>" +
                        train("One", "0.1") + train("Two", "0.3") + "</define-fault-tree>")
            .project;
    EXPECT_CLOSE(ownMeasureOf(project), 0.03, 1e-14);
    EXPECT_CLOSE(valueOf(project, "unavailability(Plant.Two.Fails)"), 0.3, 1e-14);
}

TEST(OpenPsa, HasAMeasureForEachTopGate) {
    const Project project = readDefinitions(topXml("<event name='A'/>") +
                                            "<define-gate name='T'><not><event name='A'/></not></define-gate>" +
                                            eventXml("A", numbers("0.1")))
                                .project;
    ASSERT_EQ(project.measures.size(), 2);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 0.1, 1e-14);
    EXPECT_CLOSE(valueOf(project, project.measures[1].expression), 0.9, 1e-14);
}

TEST(OpenPsa, NamesWhatItLeavesOutOrCannotRead) {
    const QString top = topXml("<event name='A'/>");
    const QString good = top + eventXml("A", numbers("0.1"));
    EXPECT_MENTIONS(readDefinitions(good + "<define-event-tree name='E'/>").summary.join(' '), "define-event-tree");
    EXPECT_ERROR(readDefinitions("<define-event-tree name='E'/>"), "event trees");
    EXPECT_ERROR(readDefinitions(good + "\n<define-substitution/>"), "plant.xml, line 3", "not supported");
    EXPECT_ERROR(readDefinitions(top), "line 2", "“A” is not defined");
    EXPECT_ERROR(readDefinitions(good + eventXml("A", numbers("0.2"))), "“A” is defined already");
    EXPECT_ERROR(readDefinitions(top + eventXml("A", numbers("0,1"))), "“0,1” is not a number");
    EXPECT_ERROR(readDefinitions(top + eventXml("A", numbers("1.5"))), "not between 0 and 1");
    EXPECT_ERROR(readDefinitions(top + eventXml("A", "<extern-function name='f'/>")), "extern-function",
                 "not supported");
    EXPECT_ERROR(ownMeasureOf(readDefinitions(topXml("<gate name='G'/>")).project), "G → G");
}

TEST(OpenPsa, IncludesOnlyLocalFilesAndNeverItself) {
    const QTemporaryDir folder;
    const auto including = [&](const QString& target) {
        writeFile(folder.filePath("main.xml"),
                  ("<opsa-mef xmlns:xi='http://www.w3.org/2001/XInclude'>" + topXml("<event name='A'/>") +
                   "<xi:include href='" + target + "'/></opsa-mef>")
                      .toUtf8());
        return openFiles({folder.filePath("main.xml")}).project;
    };
    writeFile(folder.filePath("the data.xml"), call("model-data", eventXml("A", numbers("0.25"))).toUtf8());
    EXPECT_EQ(ownMeasureOf(including("the%20data.xml")), 0.25);
    EXPECT_ERROR(including("https://example.invalid/data.xml"), "not a local file");
    EXPECT_ERROR(including("main.xml"), "includes itself");
    EXPECT_ERROR(including("absent.xml"), "absent.xml", "does not exist");
}

TEST(OpenPsa, WritesABlockDiagramWithItsLivesAndParameters) {
    Project project;
    addParameter(project, {"lambda_A", "1 / (2 y)"});
    Model& model = addBlocks(project, "Plant & <co>", "source A C sink; source B.1 D sink; A E D; B.1 E C",
                             lifeOf("lambda_A", "0.001"));
    set(model, "A", {{"copies", "3"}, {"required", "2"}});
    set(model, "C", lifeOf("weibull(2, 20000)"));
    set(model, "D", lifeOf("lognormal(10, 1)"));
    set(model, "E", {{"test-interval", "1000"}});
    EXPECT_CLOSE(ownMeasureOf(rewritten(project)), valueOf(project, "unavailability(top, 8760)"), 1e-13);
    EXPECT_TRUE(namesOf(rewritten(project).parameters).contains("lambda_A"));
    EXPECT_MENTIONS(exchange::open_psa::write(project, model, Job()).summary.join(' '), "mission time: D", "B.1");
}

TEST(OpenPsa, RefusesToWriteADynamicGate) {
    Project project;
    addTree(project, "T", "Top = pand A B", lifeOf("1"));
    EXPECT_ERROR(rewritten(project), "“Top”", "Galileo");
}

} // namespace
} // namespace nines::test
