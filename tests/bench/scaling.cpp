// How the time of a task grows from 1,000 to 10,000 elements, and how the largest files fare. Linear growth is a ratio
// of 10. Each task is a process of its own, and its time is the processor's: the best of three.

#include "app/window/look/appearance.h"
#include "app/window/main_window.h"
#include "core/analysis/install.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/storage/files.h"
#include "tests/driver/window_driver.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <cstdio>
#include <random>

namespace {

using namespace nines;

Project chainOf(int size, bool isStar) {
    Project project;
    Model& model = addModel(project, chain::id, "Chain");
    const Id first = test::put(model, chain::state, "s0");
    const auto link = [&](Id from, Id to) {
        model.diagram.add(
            Edge{.kind = chain::transition, .from = from, .to = to, .properties = Properties().set(chain::rate, "2")});
    };
    Id last = first;
    for (int i = 1; i < size; ++i) {
        const Id state = test::put(model, chain::state, "s" + QString::number(i));
        link(isStar ? first : last, state);
        if (isStar || i == size - 1)
            link(state, first);
        last = state;
    }
    return project;
}

Project manyParameters(int size) {
    Project project;
    for (int i = 0; i < size; ++i)
        project.parameters << Parameter{"p" + QString::number(i), QString::number(i + 1)};
    test::addChain(project, "Unit", "up>down p0, down>up p2", {"down"});
    return project;
}

Project ringNet(int size) {
    Project project;
    Model& model = addModel(project, net::id, "Ring");
    model.properties.set(net::up, "#n0 == 0");
    std::vector<Id> nodes;
    for (int i = 0; i < size; i += 2) {
        nodes.push_back(test::put(model, net::place, "n" + QString::number(i), {{"tokens", i == 0 ? "1" : "0"}}));
        nodes.push_back(test::put(model, net::timed, "n" + QString::number(i + 1), {{"rate", "1"}}));
    }
    for (std::size_t i = 0; i < nodes.size(); ++i)
        model.diagram.add(Edge{.kind = net::arc, .from = nodes[i], .to = nodes[(i + 1) % nodes.size()]});
    return project;
}

double secondsOfChildren() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/// Runs `nines`, or this program for the command "window", in the current folder.
double secondsOf(const QString& command, int wantedStatus = 0) {
    const double before = secondsOfChildren();
    QProcess process;
    process.start(command == u"window" ? QApplication::applicationFilePath() : test::executablePath(),
                  command.split(' '));
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != wantedStatus)
        throw Error(command + ": " + process.readAllStandardError());
    return secondsOfChildren() - before;
}

void measureGrowth(const char* title, const std::function<Project(int)>& make, const QString& command,
                   int size = 1000) {
    const auto best = [&](int elements) {
        saveProject(make(elements), "in.nines");
        return std::min({secondsOf(command), secondsOf(command), secondsOf(command)});
    };
    const double small = best(size);
    const double large = best(10 * size);
    std::printf("%-32s %6d: %6.3f s  %6d: %6.3f s  ratio %4.1f\n", title, size, small, 10 * size, large, large / small);
    std::fflush(stdout);
}

void measureLargeFiles() {
    writeFile("large.xml",
              "<pnml>" + QByteArray("<place id=\"p\" name=\"abcdef\"/>\n").repeated(5'140'000) + "</pnml>");
    std::printf("154 MB of XML past the limit     refused in %.2f s\n", secondsOf("solve large.xml", 1));

    Project project;
    project.dataSets.append({.id = 1, .name = "Log", .columns = {DataSet::Column{.title = "time"}}});
    std::mt19937_64 random(1);
    for (int i = 0; i < 29'000'000; ++i)
        project.dataSets[0].columns[0].values << std::generate_canonical<double, 53>(random);
    QElapsedTimer clock;
    clock.start();
    saveProject(project, "data.nines");
    const qint64 saving = clock.restart();
    if (openFiles({"data.nines"}).project != project)
        throw Error("The data came back changed.");
    std::printf("29 million data values           saved in %.1f s, opened in %.1f s\n", double(saving) / 1000,
                double(clock.elapsed()) / 1000);
}

int showWindow() {
    applyAppearance("light");
    MainWindow window({"in.nines"});
    const test::WindowDriver user(window);
    const bool isSolved =
        test::waitUntil([&] { return user.shown("headline") && user.text("headline").contains("0.75"); });
    window.repaint();
    return isSolved ? 0 : 1;
}

} // namespace

/// With the argument "files", it measures the large files instead.
int main(int argc, char** argv) {
    nines::installCatalogs();
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QString task = QApplication::arguments().value(1);
    if (task == u"window")
        return showWindow();
    QDir::setCurrent(home.path());
    if (task == u"files") {
        measureLargeFiles();
        return 0;
    }
    measureGrowth("A chain to PNML", [](int size) { return chainOf(size, false); }, "convert in.nines out.pnml");
    measureGrowth(
        "A star-shaped chain to SVG", [](int size) { return chainOf(size, true); }, "convert in.nines out.svg");
    measureGrowth("The report with many parameters", manyParameters, "report in.nines --output out.html");
    measureGrowth("The window with many parameters", manyParameters, "window");
    measureGrowth("Solving a ring net", ringNet, "solve in.nines", 10'000);
    return 0;
}
