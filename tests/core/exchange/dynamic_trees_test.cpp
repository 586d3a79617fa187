#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>

namespace nines::test {
namespace {

Opened stormTree(const QStringList& nodes, const QString& rest = {}) {
    const QString text = "{" + rest + "'nodes': [{'data': {" + nodes.join("}}, {'data': {") + "}}], 'toplevel': '0'}";
    return openBytes(QString(text).replace('\'', '"').toUtf8(), "tree.json");
}

QString stormEvent(int id, const QString& members) {
    return QString("'id': '%1', 'name': 'E%1', 'type': 'be', %2").arg(id).arg(members);
}

QString stormTop(const QString& members) {
    return "'id': '0', 'name': 'T', 'children': ['1', 2], " + members;
}

TEST(GalileoRestoration, ThinsTheFailures) {
    const Opened opened = openFaultCase("restoration.dft");
    EXPECT_CLOSE(valueOf(opened.project, "mttf(top)"), 1, 1e-12);
    EXPECT_MENTIONS(opened.summary.join(' '), "Line 3", "“res”", "“Fan”");
    EXPECT_CLOSE(valueOf(openBytes("toplevel A; A prob=0.4 res=0.25;").project, "unreliability(top, 1)"), 0.3, 1e-12);
}

TEST(GalileoSpares, AKeywordThatHasNoEffectIsNamed) {
    const Opened opened = openFaultCase("csp.dft");
    EXPECT_CLOSE(valueOf(opened.project, "mttf(top)"), 1500, 1e-9);
    EXPECT_MENTIONS(opened.summary.join(' '), "line 2", "“csp”", "no “dorm=”", "“B”");
    const auto told = [](const QByteArray& gate, const QByteArray& dormancy) {
        return openBytes("toplevel S; S " + gate + " A M; M or B; A lambda=1; B lambda=1 " + dormancy + ';')
            .summary.join(' ');
    };
    EXPECT_MENTIONS(told("wsp", ""), "no “dorm=”", "“B”");
    EXPECT_MENTIONS(told("hsp", "dorm=0"), "says otherwise", "“B”");
    EXPECT_EQ(told("csp", "dorm=0.0") + told("wsp", "dorm=1") + told("hsp", "") + told("spare", ""), "");
}

TEST(StormJson, ReadsEachGate) {
    const QStringList events = {stormEvent(1, "'rate': '1', 'dorm': '1'"), stormEvent(2, "'rate': 3, 'dorm': '1/3'")};
    const auto measure = [&](const QString& gate, const char* expression, const QStringList& more = {}) {
        const Opened opened = stormTree(QStringList(stormTop(gate)) + events + more);
        EXPECT_EQ(opened.summary, QStringList());
        return valueOf(opened.project, expression);
    };
    EXPECT_CLOSE(measure("'type': 'or'", "mttf(top)"), 0.25, 1e-9);
    EXPECT_CLOSE(measure("'type': 'vot', 'voting': '2'", "mttf(top)"), 1 + 1.0 / 3 - 0.25, 1e-9);
    EXPECT_CLOSE(measure("'type': 'spare'", "mttf(top)"), 1 + 0.5 / 3, 1e-9);
    EXPECT_CLOSE(measure("'type': 'pand'", "unreliability(top, inf)"), 0.25, 1e-9);
    EXPECT_CLOSE(measure("'type': 'por'", "unreliability(top, 1)"), -0.25 * std::expm1(-4), 1e-9);
    const QString other = "'id': '3', 'name': 'D', 'children': ['1', '2'], 'type': ";
    EXPECT_CLOSE(measure("'type': 'and'", "mttf(top)", {other + "'seq'"}), 1 + 1.0 / 3, 1e-9);
    EXPECT_CLOSE(measure("'type': 'and'", "mttf(top)", {other + "'fdep'"}), 1, 1e-9);
    EXPECT_CLOSE(measure("'type': 'and'", "mttf(top)", {other + "'pdep', 'probability': '0.4'"}), 1.05, 1e-9);
    EXPECT_EQ(measure("'type': 'and'", "unreliability(top, 5)", {other + "'mutex'"}), 0);
}

TEST(StormJson, ReadsEachDistribution) {
    const std::vector<std::pair<const char*, double>> cases = {
        {"'const', 'failed': true", 1},
        {"'const', 'failed': false", 0},
        {"'probability', 'prob': '0.4', 'dorm': '1'", 0.4},
        {"'erlang', 'phases': 2, 'rate': '3'", 1 - 7 * std::exp(-6)},
        {"'weibull', 'shape': '3', 'rate': '4'", -std::expm1(-0.125)},
        {"'lognormal', 'mean': '0.5', 'stddev': '2'", std::erfc((0.5 - std::log(2)) / std::sqrt(8)) / 2}};
    for (const auto& [members, expected] : cases) {
        const Project project = stormTree({stormEvent(0, QString("'distribution': ") + members)}).project;
        EXPECT_CLOSE(valueOf(project, "unreliability(top, 2)"), expected, 1e-9) << members;
    }
    const Project parametric = stormTree({stormEvent(0, "'rate': '(x)/(2)'")}, "'parameters': ['x'], ").project;
    EXPECT_CLOSE(valueOf(parametric, "with(x = 8, mttf(top))"), 0.25, 1e-9);
}

TEST(StormJson, TellsNodesOfOneNameApartAndNamesWhatItDoesNotKnow) {
    const Opened opened = stormTree({stormTop("'type': 'or'"), stormEvent(1, "'rate': '1', 'coverage': '0.9'"),
                                     stormEvent(2, "'rate': '1'").replace("E2", "E1")});
    EXPECT_CLOSE(valueOf(opened.project, "mttf(top)"), 0.5, 1e-9);
    EXPECT_MENTIONS(opened.summary.join(' '), "more than once", "nodes[1] “E1”", "“coverage”");
}

TEST(StormJson, RefusesWithThePlace) {
    EXPECT_ERROR(stormTree({stormEvent(0, "'rate': '1', 'transient': true")}), "nodes[0] “E0”", "Transient");
    EXPECT_ERROR(stormTree({stormEvent(0, "'rate': '0,5'")}), "nodes[0]", "decimal point");
    EXPECT_ERROR(stormTree({stormEvent(0, "'lambda': '1'")}), "“rate” is missing");
    EXPECT_ERROR(stormTree({stormTop("'type': 'or'"), stormEvent(1, "'rate': '1'")}), "nodes[0] “T”", "id “2”");
    EXPECT_ERROR(stormTree({"'id': '0', 'type': 'xor'"}), "“xor”");
    EXPECT_ERROR(stormTree({"'id': '0', 'type': 'or', 'children': ['0']"}), "its own inputs");
}

TEST(StormJson, AProjectThatOnlyMentionsItsWordsStaysAProject) {
    EXPECT_TRUE(
        openBytes(R"({"format": "nines", "version": 1, "title": "toplevel", "notes": "\"toplevel\": 1"})").isNative);
}

} // namespace
} // namespace nines::test
