#include "core/model/edits.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <cmath>

namespace nines::test {
namespace {

Project script(const QByteArray& text) {
    return openBytes(text + "\nend\n").project;
}

QByteArray sample(const QString& name) {
    return readFile(sourcePath("tests/data/sharpe/" + name + ".sharpe"));
}

const QByteArray twoStates = "markov unit\nup down lambda\ndown up mu\nend\n";

TEST(SharpeLanguage, MeetsTheSamples) {
    expectResults(openBytes(sample("node")).project, {0.9973882334006}, 1e-12);
    expectResults(openBytes(sample("kanban")).project, {0.23307116601});
    expectResults(openBytes(sample("missions")).project,
                  {833.333333333, 666.666666667, 1, 0.657378003217, 0.306431712974});
    expectResults(openBytes(sample("station")).project, {0.9996136078434, 1.492988987e-7, 0.9874626458857});
}

TEST(SharpeLanguage, EncodingsLineEndsTabsAndUpperCaseKeywordsChangeNothing) {
    const QString text = "* Unità di misura\n" + QString(sample("station"));
    const Project expected = openBytes(text.toUtf8()).project;
    const QByteArray utf16 = QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text);
    for (const QByteArray& bytes :
         {text.toUtf8().replace("\n", "\r\n"), "\xEF\xBB\xBF" + text.toUtf8(), utf16, text.toLatin1()})
        EXPECT_TRUE(openBytes(bytes).project == expected);
    QString shouted = text;
    for (const QString word : {"bind", "end", "markov", "readprobs", "reward", "ftree", "basic", "prob", "or", "and",
                               "block", "comp", "parallel", "expr", "sysprob", "exrt"})
        shouted.replace(QRegularExpression("\\b" + word + "\\b"), word.toUpper());
    expectResults(openBytes(shouted.replace(' ', '\t').toUtf8()).project, resultsOf(expected), 0);
}

TEST(SharpeLanguage, HasItsOwnRulesOfPrecedence) {
    expectResults(script("expr -2^2, 2^3^2, ^1, ^-2*3, 1-2-3, 8/4/2, .5e1, 2^-1, sum(i, 1, 4, i*i), 1 + \\\n 2"),
                  {4, 64, std::exp(1), 3 * std::exp(-2), -4, 1, 5, 0.5, 30, 3});
}

TEST(SharpeLanguage, ABindIsEvaluatedAtOnceAndAVarEachTime) {
    Project project =
        script("bind x 2\nbind y 10*x\nvar z 10*x\nexpr y, z\nbind x x+1\nexpr x, y, z\nvar z x+y\nexpr z");
    expectResults(project, {20, 20, 3, 20, 30, 23});
    setParameter(project, "x", "5");
    expectResults(project, {50, 50, 6, 50, 60, 56});
    setParameter(project, "x.2", "1");
    expectResults(project, {50, 50, 1, 50, 10, 51});
}

TEST(SharpeLanguage, ModelsSeeLateBindingsRebindingsAndLoopCounters) {
    expectResults(script(twoStates +
                         "bind\nlambda 1\nmu 3*lambda\nend\nexpr prob(unit,up)\nbind lambda 3\nexpr prob(unit,up)\n"
                         "loop mu,1,2\nexpr prob(unit,up)\nend\nexpr prob(unit,up)"),
                  {0.75, 0.5, 0.25, 0.4, 0.5});
}

TEST(SharpeLanguage, NamesEachResultByItsTextAndItsCounters) {
    const Project project = script("loop i,1,2\nloop t,0.1,0.3,0.1\nexpr i * t\nend\nend");
    expectResults(project, {0.1, 0.2, 0.3, 0.2, 0.4, 0.6});
    EXPECT_EQ(project.measures[2].name, "i * t, i=1, t=0.3");
}

TEST(SharpeLanguage, AccumulatesInLoops) {
    const Opened opened = openBytes("bind s 0\nbind n 1000\nloop i,1,n\nbind s s+i\nend\nexpr s\nend");
    expectResults(opened.project, {500500});
    EXPECT_MENTIONS(opened.summary.join(' '), "“n”", "“s”", "do not follow a sweep");
}

TEST(SharpeLanguage, IteratesToAFixedPoint) {
    // mu = 1 / (1 + mu) has the golden ratio's reciprocal as its solution.
    expectResults(script(twoStates +
                         "bind lambda 1\nbind mu 1\nbind change 1\nwhile (change > 1e-12)\nbind next prob(unit,down)\n"
                         "bind change abs(next-mu)\nbind mu next\nend\nif (mu > 0.5)\nexpr mu\nelse\nexpr 0\nend"),
                  {(std::sqrt(5) - 1) / 2});
}

TEST(SharpeLanguage, FunctionsBranchAndRecurse) {
    expectResults(script("func sign(x)\nif (x > 0)\n1\nelseif (x == 0)\n0\nelse\n-1\nend\nend\n"
                         "func fact(n)\nif (n < 2)\n1\nelse\nn*fact(n-1)\nend\nend\n"
                         "bind x -3\nbind n 5\nexpr sign(x), sign(x+3), sign(2), fact(n)"),
                  {-1, 0, 1, 120});
}

TEST(SharpeLanguage, FunctionsBindTheirOwnNames) {
    const QByteArray gap = "func gap(a,b)\nbind low a\nif (b < a)\nbind low b\nend\nbind twice 2*low\na+b-twice\nend\n";
    Project project = script(gap + "bind x 7\nexpr gap(x,3), gap(1,3), fabs(-x), pow(x,2)");
    expectResults(project, {4, 2, 7, 49});
    setParameter(project, "x", "2");
    expectResults(project, {1, 2, 2, 4});
    EXPECT_MENTIONS(openBytes(gap + "bind low 1\nexpr gap(1,2)\nend").summary.join(' '), "“low”", "only in that");
    EXPECT_ERROR(script("func f(x)\nif (x > 0)\n1\nend\nend\nexpr f(0)"), "line 1", "no value");
    EXPECT_ERROR(script("func f()\n1\nexpr f()"), "line 3", "“end” is missing");
}

TEST(SharpeLanguage, ReadsIncludedFilesInPlace) {
    const QTemporaryDir folder;
    const auto including = [&](const QByteArray& library) {
        writeFile(folder.filePath("parts.txt"), library);
        writeFile(folder.filePath("main.txt"), "bind l 1\ninclude parts.txt\nexpr mean(b)\nend\n");
        return openFiles({folder.filePath("main.txt")}).project;
    };
    expectResults(including("bind l 4\nblock b\ncomp c exp(l)\nend\n"), {0.25});
    expectResults(including("block b\ncomp c exp(l)\nend\nend\n"), {1});
    EXPECT_ERROR(including("\nblock b\nseries s c c\nend\n"), "parts.txt, line 3", "“c”");
    EXPECT_ERROR(including("include main.txt"), "parts.txt, line 1", "includes itself");
    EXPECT_ERROR(including("include absent.txt"), "absent.txt", "does not exist");
}

TEST(SharpeLanguage, ModelArgumentsHideGlobalsOnlyInTheirModel) {
    expectResults(script("bind lambda 9\nbind mu 1\nmarkov m(lambda)\nup down lambda\ndown up mu\nend\n"
                         "expr prob(m,up;1), prob(m,up;3), prob(m,up;lambda), prob(m,up;1)+lambda"),
                  {0.5, 0.25, 0.1, 9.5});
}

TEST(SharpeLanguage, ARedefinitionHoldsFromItsLineOn) {
    expectResults(script("func f() 1\nblock b\ncomp c exp(f())\nend\nexpr mean(b)\nfunc f() 4\nexpr mean(b)"),
                  {1, 0.25});
}

TEST(SharpeLanguage, KeepsOddNames) {
    const Project project = script("bind rate_L1.2 1\nmarkov ex9.16\n5-3 02 rate_L1.2\n02 5-3 3\nend\n"
                                   "loop i,3,3\nexpr prob(ex9.16, $(i+2)-$i), prob(ex9.16,02)\nend");
    expectResults(project, {0.75, 0.25});
    EXPECT_EQ(project.mainModel()->name, "ex9.16");
    EXPECT_EQ(project.parameters.front().name, "rate_L1.2");
}

TEST(SharpeLanguage, RefusesByNameAndLine) {
    EXPECT_ERROR(script("bind x 1\npfqn network\nend"), "line 2", "pfqn", "queueing network");
    EXPECT_ERROR(script("* title\npfqn m\nend"), "line 2", "pfqn");
    EXPECT_ERROR(script("block b\ncomp c exp(1)\nend\nreward(b)"), "line 4", "reward", "cannot be asked");
    EXPECT_ERROR(script("block b\ncomp c weibull(1,2)\nend"), "line 2", "weibull");
    EXPECT_ERROR(script(twoStates + "bind lamda 1\nbind mu 1\nexpr prob(unit,up)"), "line 7", "“lambda”", "lamda");
    EXPECT_ERROR(script("bind x 1\nexpr 2 +"), "line 2", "a value is missing");
    EXPECT_ERROR(script("bind x 1,5"), "line 1");
    EXPECT_ERROR(script("ftree t\nbasic a prob(sysprob(t))\nend"), "depends on itself");
}

TEST(SharpeLanguage, SaysWhatItLeavesOut) {
    const Opened opened = openBytes("block b\ncomp c exp(1)\ncomp d exp(2)\nend\nlcdf(b)\nexpr mean(b)\nend\nexpr 1\n");
    expectResults(opened.project, {0.5});
    EXPECT_MENTIONS(opened.summary.join('\n'), "line 5", "cdf", "“c”", "line 8");
}

TEST(SharpeLanguage, RefusesTruncatedEndlessAndDeepInput) {
    EXPECT_ERROR(openBytes(sample("kanban").left(700)), "line");
    EXPECT_ERROR(openBytes("markov m\na b 1\n"), "line 1", "cut short");
    EXPECT_ERROR(script("expr " + QByteArray(100'000, '(')), "nested");
    EXPECT_ERROR(script("expr 1" + QByteArray("+1").repeated(100'000)), "terms");
    EXPECT_ERROR(script("expr 1\n" + QByteArray("loop i,1,1\n").repeated(10'000)), "nested");
    EXPECT_ERROR(script("loop i,0,1e12\nexpr i\nend"), "passes");
    EXPECT_ERROR(script("loop i,0,1,0\nexpr i\nend"), "passes");
    EXPECT_ERROR(script("bind x 1\nwhile (x > 0)\nend"), "line 2", "while");
    EXPECT_ERROR(script("func f(x) f(x)\nexpr f(1)"), "recursion");
    EXPECT_ERROR(script("expr 1" + QByteArray(2'000'001, '\n')), "limit");
    QByteArray doubling = "ftree t\nbasic g0 exp(1)\n";
    for (int i = 0; i < 60; ++i)
        doubling += QString("or g%1 g%2 g%2\n").arg(i + 1).arg(i).toUtf8();
    EXPECT_ERROR(script(doubling + "end"), "too large");
}

} // namespace
} // namespace nines::test
