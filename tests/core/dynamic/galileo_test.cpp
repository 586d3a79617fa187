#include "core/io/exchange/galileo/galileo.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/galileo.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QRegularExpression>

#include <cmath>

namespace nines::test {
namespace {

Project rewritten(const Project& project) {
    return galileoProject(QString::fromUtf8(exchange::galileo::write(project, *project.mainModel(), Job()).bytes));
}

// The largest tree takes seconds, so bench_dynamic checks that one.
TEST(Galileo, MeetsThePublishedValues) {
    SKIP_WITHOUT_SHARED("corpus/galileo");
    const QStringList rows =
        decodeText(readFile(sharedPath("corpus/galileo/expected.csv"))).split('\n', Qt::SkipEmptyParts);
    ASSERT_GT(rows.size(), 60);
    for (const QString& row : rows.mid(1).filter(QRegularExpression("^(?!.*ftpp_complex)"))) {
        SCOPED_TRACE(row.toStdString());
        const QStringList cells = row.split(',');
        const Project project = openFiles({sharedPath("corpus/galileo/" + cells[0])}).project;
        const double value = valueOf(project, project.measures[cells[1] == u"MTTF" ? 0 : 1].expression);
        if (cells[3] == u"inf")
            EXPECT_EQ(value, infinity);
        else
            EXPECT_NEAR(value, *parseNumber(cells[3]), *parseNumber(cells[4]));
    }
}

TEST(Galileo, ReadsWhatPeopleType) {
    const QString text = "/* two\nlines */ TopLevel \"the top\"; // remark; with a semicolon\r\n"
                         "\"the top\" 2OF2 A\n\t“B”;;A lambda = 2e0 dorm= 3 cov=1; B lambda =2 res=0 repl=1;";
    const Opened opened = exchange::galileo::read({{"a.dft", text.toUtf8()}}, {});
    EXPECT_CLOSE(valueOf(opened.project, "mttf(top)"), 0.75, 1e-9);
    EXPECT_MENTIONS(opened.summary.join(' '), "cov", "Line 4");
    EXPECT_TRUE(exchange::galileo::recognises({"a.txt", text.toUtf8()}));
    EXPECT_FALSE(exchange::galileo::recognises({"a.txt", "time,toplevel\n1,2\n"}));
}

TEST(Galileo, ReadsEveryKindOfLife) {
    const auto unreliability = [](const QString& life) {
        return valueOf(galileoProject("toplevel A; A " + life + ";"), "unreliability(top, 2)");
    };
    EXPECT_CLOSE(unreliability("shape=2 rate=4"), -std::expm1(-0.25), 1e-12);
    EXPECT_CLOSE(unreliability("mean=0.6931471805599453 stddev=3"), 0.5, 1e-12);
    EXPECT_CLOSE(unreliability("lambda=1 phases=2"), 1 - 3 * std::exp(-2), 1e-12);
    EXPECT_CLOSE(unreliability("prob=0.25 dorm=0"), 0.25, 1e-12);
    EXPECT_CLOSE(valueOf(galileoProject("param x; toplevel A; A lambda=2*x;"), "with(x = 4, mttf(top))"), 0.125, 1e-9);
}

TEST(Galileo, NamesTheLineAndTheCause) {
    const std::vector<std::pair<QString, QString>> faults = {
        {"A and B C;", "“C” is not defined"},
        {"A and B\nC lambda=1;", "not defined"},
        {"A lambda=0,5;", "decimal point"},
        {"A lambda=-1;", "lambda=-1"},
        {"A lambda=x;", "param"},
        {"A lamda=1;", "lambda"},
        {"A lambda=1 lambda=2;", "twice"},
        {"A lambda=1 prob=0.5;", "does not go with"},
        {"A lambda=1 phases=2 res=0.5;", "res"},
        {"A lambda=1 repl=2;", "repl"},
        {"A 2insp4 B;", "Inspection"},
        {"A 2of3 B B;", "number of inputs"},
        {"A andd B;", "no kind of gate"},
        {"A or;", "too few inputs"},
        {"A or C; C and A B;", "own inputs"},
        {"A or B; B lambda=2;", "already defined in line 1"},
        {"A or G H; G wsp B; H wsp B;", "primary of two"},
        {"A lambda=1", "cut short"},
        {"\"A lambda=1;", "quotation mark"},
        {"/* A lambda=1;", "never ends"},
    };
    for (const auto& fault : faults)
        EXPECT_ERROR(galileoProject("toplevel A; B lambda=1;\n" + fault.first), "tree.dft", "line ", fault.second);
    EXPECT_ERROR(galileoProject("A lambda=1;"), "toplevel");
}

TEST(Galileo, ReadsGatesNestedVeryDeep) {
    constexpr int depth = 50'000;
    QString text = QString("toplevel G0; G%1 lambda=1;").arg(depth);
    for (int level = 0; level < depth; ++level)
        text += QString("G%1 or G%2;").arg(level).arg(level + 1);
    EXPECT_EQ(galileoProject(text).mainModel()->diagram.nodes().size(), depth + 1);
}

TEST(Galileo, WritesWhatItReadsBack) {
    std::mt19937 random(3);
    for (int round = 0; round < 30; ++round) {
        const QString text = randomGalileo(random, round % 2 == 0);
        SCOPED_TRACE(text.toStdString());
        const Project project = galileoProject(text);
        EXPECT_CLOSE(valueOf(rewritten(project), "unreliability(top, 1)"), valueOf(project, "unreliability(top, 1)"),
                     1e-9);
    }
}

TEST(Galileo, WritesABlockDiagram) {
    Project project;
    Model& model = addBlocks(project, "M", "source A B sink; source C sink", lifeOf("1"));
    set(model, "A", {{"copies", "4"}, {"required", "2"}, {"redundancy", "standby"}, {"standby-dormancy", "0.5"}});
    set(model, "B", {{"copies", "3"}, {"required", "2"}, {"name", "a \"b\"; //"}});
    EXPECT_CLOSE(valueOf(rewritten(project), "mttf(top)"), valueOf(project, "mttf(top)"), 1e-8);
    set(model, "A", {{"switch", "0.5"}});
    EXPECT_ERROR(rewritten(project), "switch-over");
}

TEST(Galileo, RefusesWhatItCannotHold) {
    Project negated;
    addTree(negated, "M", "Top = and A N; N = not B", lifeOf("1"));
    EXPECT_ERROR(rewritten(negated), "negation");
    Project chain;
    addChain(chain, "M", "up>down 1", {"down"});
    EXPECT_ERROR(rewritten(chain), "Only a fault tree");
}

} // namespace
} // namespace nines::test
