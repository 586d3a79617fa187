// Solves the benchmark nets with the built program, one process a run, and prints time and memory beside PRISM's.
// Arguments such as "kanban-4" or "cluster" pick the runs whose names start with them.

#include "tests/support/nets.h"

#include "core/analysis/install.h"
#include "tests/support/paths.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <cstdio>

namespace {

using namespace nines;

struct NetRun {
    const char* net;
    int size;
    const char* measure;
    /// PRISM 4.10 on one core of a two-core machine, with the best method picked by hand.
    double peerSeconds;
    int peerMegabytes;

    QString name() const { return QString("%1-%2 %3").arg(net).arg(size).arg(measure); }
};

constexpr auto runs = std::to_array<NetRun>({{"kanban", 4, "throughput", 7.0, 131},
                                             {"kanban", 5, "throughput", 40, 234},
                                             {"kanban", 6, "throughput", 201, 680},
                                             {"fms", 7, "productivity", 44, 264},
                                             {"cluster", 128, "not_premium", 9.2, 129},
                                             {"cluster", 256, "not_premium", 63, 186},
                                             {"tandem", 511, "customers", 31, 129},
                                             {"polling", 15, "s1_waiting", 4.0, 140},
                                             {"cluster", 16, "unrel_2000", 7.3, 110},
                                             {"cluster", 128, "unrel_100", 25, 121}});

struct Finished {
    QByteArray output;
    double seconds = 0;
    long megabytes = 0;
};

/// QProcess does not tell how much memory a child took.
Finished execute(const QStringList& command) {
    QByteArrayList words;
    std::vector<char*> arguments;
    for (const QString& word : command)
        arguments.push_back(words.emplaceBack(word.toLocal8Bit()).data());
    arguments.push_back(nullptr);

    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        return {};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    QElapsedTimer timer;
    timer.start();
    pid_t child = 0;
    const bool hasStarted = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);

    Finished finished;
    std::array<char, 4096> buffer{};
    for (ssize_t count = 0; (count = read(ends[0], buffer.data(), buffer.size())) > 0;)
        finished.output.append(buffer.data(), count);
    close(ends[0]);
    rusage usage{};
    if (hasStarted)
        wait4(child, nullptr, 0, &usage);
    finished.seconds = double(timer.nsecsElapsed()) * 1e-9;
    finished.megabytes = usage.ru_maxrss / 1024;
    return finished;
}

/// Prints a line, and returns the speed-up, or 0 if the answer is wrong.
double measure(const NetRun& run) {
    const std::vector<test::NetAnswer> answers = test::netAnswers();
    const test::NetAnswer& answer = *std::ranges::find_if(answers, [&](const auto& row) {
        return row.net == run.net && row.size == run.size && row.measure == run.measure;
    });
    const Project project = test::benchmarkNet(run.net, run.size);
    const Finished finished = execute({test::executablePath(), "solve", test::benchmarkNetPath(run.net, run.size),
                                       "--json", "--set", QString("size=%1").arg(run.size), "--measure",
                                       find(project.measures, answer.measure)->expression, "--measure", "states(top)"});

    const QJsonArray results = QJsonDocument::fromJson(finished.output)[u"results"].toArray();
    const double deviation = std::abs(results.at(0)[u"value"].toDouble() / answer.value - 1);
    const bool isRight = deviation < 1e-9 && results.at(1)[u"value"].toDouble() == answer.states;
    const double speedUp = run.peerSeconds / finished.seconds;
    std::printf("%-24s %9.0f %7.2f %6ld %8.1f %8d %8.1f %9.1e %9.1e%s\n", qPrintable(run.name()), answer.states,
                finished.seconds, finished.megabytes, run.peerSeconds, run.peerMegabytes, speedUp, deviation,
                results.at(0)[u"error"].toDouble() / answer.value, isRight ? "" : "  WRONG");
    std::fflush(stdout);
    return isRight ? speedUp : 0;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    const QStringList wanted = QCoreApplication::arguments().mid(1);
    std::printf("%-24s %9s %7s %6s %8s %8s %8s %9s %9s\n", "run", "states", "s", "MB", "PRISM s", "PRISM MB",
                "speed-up", "deviation", "claimed");
    double product = 1;
    int count = 0;
    for (const NetRun& run : runs) {
        const auto picksIt = [&](const QString& start) { return run.name().startsWith(start); };
        if (wanted.isEmpty() || std::ranges::any_of(wanted, picksIt)) {
            product *= measure(run);
            ++count;
        }
    }
    std::printf("geometric mean of the speed-ups: %.1f\n", std::pow(product, 1.0 / count));
    return count > 0 && product > 0 ? 0 : 1;
}
