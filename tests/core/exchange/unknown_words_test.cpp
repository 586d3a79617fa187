#include "core/io/xml.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace nines::test {
namespace {

QByteArray caseBytes(const QString& name) {
    return readFile(sourcePath("tests/data/faults/models/" + name));
}

/// The summary, or the refusal.
QString toldAbout(const QByteArray& bytes) {
    try {
        return openBytes(bytes).summary.join('\n');
    } catch (const Error& error) {
        return error.message();
    }
}

TEST(OlderNets, GreatSpnWroteMultiplicityAndType) {
    const Opened opened = openFaultCase("old-multiplicity.PNPRO");
    EXPECT_CLOSE(valueOf(opened.project, "reward(top, #Stock)"), 1, 1e-12);
    EXPECT_EQ(opened.summary, QStringList());
}

TEST(OlderNets, PipeWroteRegularArcsAndBlankIds) {
    for (const char* name : {"regular-arc.xml", "blank-id.xml"})
        EXPECT_CLOSE(valueOf(openFaultCase(name).project, "reward(top, #Up)"), 0.8, 1e-12) << name;
    EXPECT_ERROR(openBytes(caseBytes("blank-id.xml").replace("id=\"Up\"", "id=\"\"")), "line 4", "both identified");
}

TEST(UnknownWords, AreNamedOnEveryElementThatHasMeaning) {
    const std::vector<std::pair<const char*, QList<QByteArray>>> cases = {
        {"old-multiplicity.PNPRO", {"gspn", "nodes", "place", "transition", "edges", "arc"}},
        {"one-bad-measure.xml", {"net", "place", "label", "exponentialTransition", "arc", "inscription", "measure"}},
        {"regular-arc.xml",
         {"pnml", "net", "place", "initialMarking", "transition", "rate", "timed", "arc", "inscription", "type"}},
        {"inline-deviate.xml",
         {"opsa-mef", "define-fault-tree", "define-gate", "or", "basic-event", "model-data", "define-basic-event",
          "lognormal-deviate", "float"}}};
    for (const auto& [file, elements] : cases) {
        EXPECT_FALSE(toldAbout(caseBytes(file)).contains("not known")) << file;
        for (const QByteArray& element : elements) {
            const QString tag = "<(" + element + R"re()((?: [^>"]*"[^"]*")*))re";
            const auto changed = [&, name = file](const QString& pattern, const char* replacement) {
                return QString(caseBytes(name)).replace(QRegularExpression(pattern), replacement).toUtf8();
            };
            EXPECT_MENTIONS(toldAbout(changed(tag + "(/?>)", R"(<\1\2 twice="2"\3)")), "“twice”", '<' + element + '>',
                            "line ");
            const QString opened = changed(tag + "/>", R"(<\1\2></\1>)");
            EXPECT_MENTIONS(
                toldAbout(QString(opened).replace("</" + element + '>', "<twice/></" + element + '>').toUtf8()),
                element == "define-gate" || element == "define-basic-event" ? "exactly one" : "twice")
                << file << ' ' << element.constData();
        }
    }
}

TEST(UnknownWords, AreCountedAndComeWithASuggestion) {
    EXPECT_MENTIONS(toldAbout(caseBytes("old-multiplicity.PNPRO").replace("nservers", "nserver")), "line 4",
                    "“nserver” of <transition>", "all 2 places", "Did you mean “nservers”");
}

TEST(UnknownWords, IncludeOtherToolsLabelsAndTiming) {
    const auto withLabel = [](const QByteArray& label) {
        return toldAbout(caseBytes("regular-arc.xml").replace("<rate>", label + "<rate>"));
    };
    EXPECT_MENTIONS(withLabel("<toolspecific tool='ORIS'><delay>3</delay></toolspecific>"), "“ORIS”");
    EXPECT_MENTIONS(withLabel("<toolspecific tool='StochasticPetriNet'><property key='distributionType'>IMMEDIATE"
                              "</property><property key='guard'>x</property></toolspecific>"),
                    "“guard”");
}

TEST(UnknownWords, DoNotOccurInThePublicFiles) {
    SKIP_WITHOUT_SHARED("corpus");
    int count = 0;
    for (const char* folder : {"greatspn", "pipe", "open-psa", "sharpe-gui"}) {
        QDirIterator files(sharedPath(QString("corpus/") + folder), {"*.xml", "*.PNPRO", "*.rgl"}, QDir::Files,
                           QDirIterator::Subdirectories);
        for (; files.hasNext(); ++count) {
            const QString path = files.next();
            try {
                for (const QString& sentence : openFiles({path}).summary.filter("not known"))
                    EXPECT_MENTIONS(sentence, "stategroup");
            } catch (const Error& error) { // coloured, or a part of a model
                EXPECT_FALSE(error.message().contains("not known")) << qPrintable(error.message());
            }
        }
    }
    EXPECT_GT(count, 30);
}

TEST(LargeXml, IsRefusedByItsCountOfElementsBeforeItIsParsed) {
    const QByteArray many = QByteArray("<a/>").repeated(5'000'000);
    // The parser would stop at the damaged first line.
    EXPECT_ERROR(parseXml({"big.xml", "<pnml & >\n" + many}), "big.xml, line 2", "more than 5000000 elements");
}

TEST(LargeXml, CountsNoTagInACommentOrInCharacterData) {
    const QByteArray many = QByteArray("<a").repeated(2'600'000);
    EXPECT_ERROR(parseXml({"big.xml", "<pnml & ><!--" + many + many + "--><![CDATA[" + many + many + "]]>"}),
                 "damaged");
}

} // namespace
} // namespace nines::test
