#include "core/drawing/layout/sizes.h"
#include "core/evaluation/validation.h"
#include "core/io/xml.h"
#include "core/notations/net/net_notation.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QStringEncoder>

#include <cmath>

namespace nines::test {
namespace {

Opened corpus(const QString& file) {
    return openFiles({sharedPath("corpus/" + file)});
}

const Node& nodeOf(const Project& project, const QString& name) {
    return *project.mainModel()->diagram.nodeNamed(name);
}

QByteArray timeNet(const QByteArray& failure, const QByteArray& more = {}) {
    return R"(<net id="0" netclass="eDSPN" xmlns="http://pdv.cs.tu-berlin.de/TimeNET/schema/eDSPN">
        <place id="0.1" initialMarking="2"><label text="up"/></place><place id="0.10"><label text="down"/></place>
        <exponentialTransition id="f" )" +
           failure + R"(><label text="fail"/></exponentialTransition>
        <exponentialTransition id="m" delay="1/2"><label text="mend"/></exponentialTransition>
        <arc fromNode="0.1" toNode="f"/><arc fromNode="f" toNode="0.10"/>
        <arc fromNode="0.10" toNode="m"/><arc fromNode="m" toNode="0.1"/>)" +
           more + "</net>";
}

QByteArray greatSpn(const QByteArray& failure, const QByteArray& more = {}) {
    return R"(<project name="p" version="121"><gspn name="n"><nodes>
        <constant consttype="INTEGER" name="N" value="5/2"/><place name="up" marking="N"/><place name="down"/>
        <transition name="fail" )" +
           failure + R"(/><transition name="mend" type="EXP" delay="2" nservers="1"/></nodes>
        <edges><arc tail="up" head="fail" kind="INPUT"/><arc tail="fail" head="down" type="OUTPUT"/>
        <arc tail="down" head="mend" kind="INPUT"/><arc tail="mend" head="up" kind="OUTPUT"/></edges></gspn>)" +
           more + "</project>";
}

TEST(TimeNet, MeetsTheSampleInAnyEncoding) {
    const QByteArray bytes = readFile(sourcePath("tests/data/timenet/node.xml"));
    const Project project = openBytes(bytes).project;
    expectResults(project, {0.9973882334006}, 1e-12);
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.9973882334006, 1e-12);
    EXPECT_EQ(nodeOf(project, "up_cnt").position, QPointF(100, 60));
    const QByteArray utf16 =
        QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(QString(bytes));
    EXPECT_TRUE(openBytes(utf16).project == project);
}

TEST(TimeNet, DelaysAreMeanTimesWithOneServer) {
    const auto tokens = [](const QByteArray& failure, const QByteArray& more = {}) {
        return valueOf(openBytes(timeNet(failure, more)).project, "reward(top, #up)");
    };
    EXPECT_CLOSE(tokens(R"(delay="0.5")"), 1, 1e-12);
    EXPECT_CLOSE(tokens(R"(delay="1" serverType="InfiniteServer")"), 1.2, 1e-12);
    EXPECT_CLOSE(tokens(R"(delay="IF #up=2 AND NOT #down/=0: 0.5 ELSE 1;")"), 1.2, 1e-12);
    EXPECT_CLOSE(tokens(R"(delay="life")",
                        R"(<definition name="life" expression="1/n"/><definition name="n" expression="#up"/>)"),
                 1.2, 1e-12);
}

TEST(TimeNet, ReadsOldAndNewMeasures) {
    const Opened opened = openBytes(timeNet(R"(serverType="InfiniteServer")", R"x(
        <measure name="unavailability" expression="P{#up=0};" result="0.7"/><measure name="a" expression="E{#up IF #up>0}"/>
        <measure name="b" expression="10*(#up==2)"/><measure name="c" expression="#mend + a"/>
        <measure name="odd" expression="#nowhere"/>)x"));
    expectResults(opened.project, {0.2, 1.5, 4, 2.7});
    EXPECT_CLOSE(valueOf(opened.project, "unavailability(top)"), 0.2, 1e-12);
    EXPECT_MENTIONS(opened.summary.join(' '), "“odd”", "nowhere");
}

TEST(GreatSpn, DelaysAreRatesWithInfinitelyManyServers) {
    expectResults(openBytes(greatSpn(R"(type="EXP" delay="If[N > 1 &amp;&amp; True, Fract[2, 2], 7]")", R"(
        <measures gspn-name="n"><formulas><formula language="PERFORMANCE_INDEX" expr="2 P{#up == 0} + X{mend}"/>
        <formula language="PERFORMANCE_INDEX" expr="E{#up / #up > 0}"/></formulas></measures>)"))
                      .project,
                  {1.6, 1.5});
}

QByteArray measuresPage(const QByteArray& formula, const QByteArray& settings = {}) {
    return R"(<measures gspn-name="n">)" + settings + R"(<formulas><formula language="PERFORMANCE_INDEX" expr=")" +
           formula + R"("/></formulas></measures>)";
}

TEST(GreatSpn, ARateThatDependsOnTheMarkingHasOneServer) {
    expectResults(openBytes(greatSpn(R"(type="EXP" delay="#up")", measuresPage("E{#up}"))).project, {1.2});
}

TEST(GreatSpn, ASlashDividesUnlessAConditionFollows) {
    const QByteArray pages = measuresPage("E{2 * #up / 2}") + measuresPage("E{2 * #up / 2 / #up > 0}");
    expectResults(openBytes(greatSpn(R"(type="EXP")", pages)).project, {1.2, 1.5});
}

TEST(GreatSpn, EachPageOfMeasuresHasItsOwnTimeAndBindings) {
    const auto binding = [](const QByteArray& value) {
        return R"(<assignments><assignment varname="k" single-val=")" + value + R"("/></assignments>)";
    };
    const QByteArray pages = measuresPage("E{#up}", binding("1")) + measuresPage("E{#up}", binding("2")) +
                             measuresPage("E{#up}", binding("1") + R"(<greatspn sol-time="TRANSIENT" time-T="0"/>)");
    expectResults(openBytes(greatSpn(R"(type="EXP" delay="k"/><template name="k" type="REAL")", pages)).project,
                  {1.2, 0.8, 2});
}

TEST(NetFiles, OnlyAWholeMeasureOrItsOwnNameSaysWhenTheNetIsUp) {
    const Project project = openBytes(greatSpn(R"(type="EXP")", measuresPage("P{#down != 2}"))).project;
    EXPECT_CLOSE(valueOf(project, "availability(top)"), 0.8, 1e-12);
    const QByteArray sum = R"(<measure name="availability" expression="P{#up=2}+P{#up=1};"/>)";
    EXPECT_FALSE(openBytes(timeNet("", sum)).project.mainModel()->properties.has(net::up));
}

TEST(GreatSpn, ReadsGeneralDelaysOrRefusesThem) {
    EXPECT_EQ(nodeOf(openBytes(greatSpn(R"(type="GEN" delay="I[3.5]")")).project, "fail").properties.text(net::rate),
              "deterministic(3.5)");
    EXPECT_ERROR(openBytes(greatSpn(R"(type="GEN" delay="Pareto[1, 2]")")), "line 3", "Pareto");
}

QString delayOfDensity(const QByteArray& density) {
    return nodeOf(openBytes(greatSpn(R"(type="GEN" delay=")" + density + '"')).project, "fail")
        .properties.text(net::rate);
}

TEST(GeneralDelays, ADensityOfOneTermIsItsDistribution) {
    EXPECT_EQ(delayOfDensity("1.0 * I[N]"), "deterministic(N)");
    EXPECT_EQ(delayOfDensity("Erlang[0.75, 4]"), "erlang(4, 0.75)");
    EXPECT_EQ(delayOfDensity("0.5 R[1, 3];"), "uniform(1, 3)");
    EXPECT_EQ(delayOfDensity("R[0, N] / N"), "uniform(0, N)");
    EXPECT_EQ(delayOfDensity("4 * x * Exp[-2 * x]"), "erlang(2, 2)");
    EXPECT_EQ(delayOfDensity("(4x^2 e^(-2x)) R[0, inf]"), "erlang(3, 2)");
    EXPECT_EQ(delayOfDensity("Exp[-x * N] * Pow[x, 1] * N * N"), "erlang(2, N)");
    EXPECT_EQ(delayOfDensity("1.58198 * Exp[-x] * R[0, 1]"), "truncated(exponential(1), 0, 1)");
    EXPECT_EQ(delayOfDensity("0.5 * x * R[0, 2]"), "triangular(0, 2, 2)");
}

TEST(GeneralDelays, AnyOtherDensityIsRefused) {
    for (const char* density : {"0.5 * I[1] + 0.5 * I[2]", "(1 + x) * R[0, 1]", "Exp[-x * x]", "Exp[x]", "EXP(2)", "3"})
        EXPECT_ERROR(delayOfDensity(density), "line 3", density, "cannot be represented");
    EXPECT_ERROR(delayOfDensity("R[0, 2]"), "no density", "is 2");
    EXPECT_ERROR(delayOfDensity("TruncatedExp[1, 2]"), "fires at its limit");
}

TEST(GreatSpn, AGeneralTransitionHasOneClock) {
    // One of two units fails after 1 and is mended at the rate 2, so a failure leaves one down or, with e⁻², both.
    const Opened opened =
        openBytes(greatSpn(R"(type="GEN" delay="I[1]" nservers="Infinite")", measuresPage("X{fail}")));
    expectResults(opened.project, {1 / (1 + std::exp(-2) / 2)});
    EXPECT_MENTIONS(opened.summary.join(' '), "one server", "“fail”");
}

QByteArray timeNetWithRepair(const QByteArray& repair) {
    return R"x(<net id="0" netclass="eDSPN">
        <place id="u" initialMarking="1"><label text="up"/></place><place id="d"><label text="down"/></place>
        <exponentialTransition id="f" delay="100"/><)x" +
           repair + R"x( id="m"/><arc fromNode="u" toNode="f"/><arc fromNode="f" toNode="d"/>
        <arc fromNode="d" toNode="m"/><arc fromNode="m" toNode="u"/><measure name="U" expression="P{#down>0}"/></net>)x";
}

TEST(TimeNet, ItsTimersAreSolvedAndAnotherPolicyIsNamed) {
    for (const char* repair :
         {R"(deterministicTransition delay="8" preemptionPolicy="PRD")",
          R"x(generalTransition delay="UNIFORM(6.0, 10.0);")x", R"(generalTransition delay="0.0625 R[0, 16];")"}) {
        const Opened opened = openBytes(timeNetWithRepair(repair));
        expectResults(opened.project, {2.0 / 27});
        EXPECT_FALSE(opened.summary.join(' ').contains(u"policy"));
    }
    const Opened resumed = openBytes(timeNetWithRepair(R"(deterministicTransition delay="8" preemptionPolicy="PRS")"));
    EXPECT_MENTIONS(resumed.summary.join(' '), "“m”", "PRS", "starts anew");
}

TEST(GreatSpn, MeetsTheCorpus) {
    SKIP_WITHOUT_SHARED("corpus/greatspn");
    const Project four = corpus("greatspn/Philosophers4.PNPRO").project;
    EXPECT_EQ(valueOf(four, "states(top)"), 34);
    EXPECT_CLOSE(valueOf(four, "mttf(top)"), 5.445544554455, 1e-11);
    EXPECT_EQ(valueOf(corpus("greatspn/philosophers.12.PNPRO").project, "states(top)"), 39202);
    EXPECT_ERROR(corpus("greatspn/Multiprocessor.PNPRO"), "line 5", "multiproc", "coloured");
    EXPECT_ERROR(corpus("greatspn/PhilosophersCPN.PNPRO"), "line", "Philosophers", "coloured");
}

TEST(GreatSpn, MeetsTheResultsStoredInAProject) {
    SKIP_WITHOUT_SHARED("corpus/greatspn");
    const QString path = sharedPath("corpus/greatspn/fork-join-with-results.PNPRO");
    const Project project = openFiles({path}).project;
    EXPECT_EQ(project.models.size(), 9);
    const XmlElement root = parseXml({path, readFile(path)});
    const XmlElement& table = root.child("measures").child("formulas").child("formula").child("result-table");
    ASSERT_EQ(table.children.size(), 10U);
    for (const XmlElement& run : table.children) {
        const QString n = run.child("bindings").child("binding").attribute("value");
        for (const XmlElement& mean : run.children) {
            if (!mean.is("mean"))
                continue;
            const QString measure = QString("with(n = %1, reward(Fork-Join, #%2))").arg(n, mean.attribute("place"));
            EXPECT_CLOSE(valueOf(project, measure), mean.attribute("value").toDouble(), 1e-4) << qPrintable(measure);
        }
    }
}

TEST(NetCorpus, EveryUncolouredNetOpensWithoutFaults) {
    SKIP_WITHOUT_SHARED("corpus/pipe");
    for (const QString folder : {"greatspn/", "pipe/"}) {
        for (const QString& file : QDir(sharedPath("corpus/" + folder)).entryList(QDir::Files)) {
            if (file.contains(u"CPN") || file.startsWith(u"Multiprocessor"))
                continue;
            for (const Problem& problem : validate(corpus(folder + file).project))
                EXPECT_NE(problem.severity, Problem::Severity::Error) << qPrintable(file + ": " + problem.message());
        }
    }
}

TEST(NetCorpus, KeepsTheDrawing) {
    SKIP_WITHOUT_SHARED("corpus/pipe");
    const Project readers = corpus("greatspn/ReaderWriter.PNPRO").project;
    EXPECT_EQ(nodeOf(readers, "Think").position, QPointF(90, 330));
    EXPECT_EQ(nodeOf(readers, "arrival").position, QPointF(240, 330));
    EXPECT_EQ(readers.mainModel()->diagram.edges()[2].waypoints, QList{QPointF(465, 180)});
    const Project classic = corpus("pipe/ClassicGSPN.xml").project;
    EXPECT_EQ(nodeOf(classic, "P0").position->y(), nodeOf(classic, "T0").position->y());
    EXPECT_EQ(nodeOf(classic, "T1").rotation, 135);
}

TEST(NetCorpus, NoNoteHidesANode) {
    SKIP_WITHOUT_SHARED("corpus/pipe");
    const QList<Node> nodes = corpus("pipe/Courier Protocol.xml").project.mainModel()->diagram.nodes();
    for (const Node& note : nodes) {
        for (const Node& node : nodes)
            EXPECT_FALSE(note.is(element::note) && !node.is(element::note) &&
                         layout::rectAround(*note.position, layout::noteSize(note)).contains(*node.position));
    }
}

QByteArray pipeNet(const QByteArray& marking) {
    return R"(<pnml><net><definition name="r" expression="2"/>
        <place id="P0"><name><value>queue</value></name><capacity><value>2</value></capacity>
        <initialMarking><value>)" +
           marking + R"(</value></initialMarking></place>
        <transition id="in"><timed><value>true</value></timed><rate><value>7</value></rate>
        <toolspecific tool="PIPE" rateDefinition="r"/></transition>
        <transition id="out"><timed><value>true</value></timed><rate><value>1.0</value></rate>
        <infiniteServer><value>true</value></infiniteServer></transition>
        <arc source="in" target="P0"><inscription><value>Default,1</value></inscription></arc>
        <arc source="P0" target="out"><inscription><value></value></inscription></arc></net></pnml>)";
}

TEST(Pnml, ReadsPipesCapacitiesParametersAndServers) {
    for (const char* marking : {"", "1", "Default,1", "Default,1,Red,0"})
        EXPECT_CLOSE(valueOf(openBytes(pipeNet(marking)).project, "reward(top, #queue)"), 1.2, 1e-12);
    EXPECT_ERROR(openBytes(pipeNet("Default,1,Red,2")), "line 2", "coloured", "Red");
}

TEST(Pnml, PassesOverNothingInSilence) {
    EXPECT_ERROR(openBytes(pipeNet("1").replace(">true<", ">falso<")), "line 4", "falso");
    const Opened opened = openBytes(R"(<pnml><net><place id="p" initialMarking="3"/><transition id="t"/>
        <arc source="p" target="t"><weight>2</weight></arc></net></pnml>)");
    EXPECT_EQ(valueOf(opened.project, "states(top)"), 4);
    EXPECT_MENTIONS(opened.summary.join(' '), "“weight”");
}

TEST(Pnml, ReadsNestedPagesAndSaysThatTheNetIsUntimed) {
    const Opened opened =
        openBytes(R"(<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml"><net id="n"><page id="a">
        <place id="p"><initialMarking><text> 4 </text></initialMarking></place>
        <page id="b"><referencePlace id="r" ref="p"/><transition id="t"><delay/></transition>
        <arc id="x" source="r" target="t"><inscription><text>2</text></inscription></arc></page></page></net></pnml>)");
    EXPECT_EQ(valueOf(opened.project, "states(top)"), 3);
    expectResults(opened.project, {0, 0});
    EXPECT_MENTIONS(opened.summary.join(' '), "rate 1", "“delay”");
}

TEST(NetFiles, RefuseWhatTheyCannotHoldAndWhatIsDamaged) {
    EXPECT_ERROR(openBytes(R"(<net id="0" netclass="SCPN"/>)"), "line 1", "coloured");
    EXPECT_ERROR(openBytes(greatSpn(R"(type="CONT")")), "line 1", "fluid");
    EXPECT_ERROR(openBytes("<pnml><net>\n<declaration/></net></pnml>"), "line 2", "coloured");
    EXPECT_ERROR(openBytes(timeNet("", R"(<arc fromNode="0.1" toNode="0.2"/>)")), "line 6", "0.2");
    EXPECT_ERROR(openBytes(timeNet(R"(delay="0,5")")), "line 3", "0,5");
    EXPECT_ERROR(openBytes(timeNet("").chopped(20)), "ends in the middle");
    EXPECT_ERROR(openBytes("<pnml>" + QByteArray("<page>").repeated(100'000)), "nested");
    EXPECT_ERROR(openBytes(timeNet("delay=\"" + QByteArray(100'000, '(') + '"')), "nested");
}

} // namespace
} // namespace nines::test
