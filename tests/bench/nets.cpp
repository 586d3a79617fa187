// Solves the benchmark nets with the built program, one process a run, checks each answer, and prints time and memory.
// Arguments such as "kanban-4" or "cluster" pick the runs whose names start with them. With "--against PROGRAM",
// another `nines` takes each run straight afterwards.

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
    QString name;
    QStringList arguments;
    double answer;
    double precision = 1e-9; ///< that the result must claim
};

NetRun classic(const QString& net, int size, const QString& measure) {
    const std::vector<test::NetAnswer> answers = test::netAnswers();
    const test::NetAnswer& answer = *std::ranges::find_if(
        answers, [&](const auto& row) { return row.net == net && row.size == size && row.measure == measure; });
    const Project project = test::benchmarkNet(net, size);
    return {QString("%1-%2 %3").arg(net).arg(size).arg(measure),
            QStringList{test::benchmarkNetPath(net, size), "--set", QString("size=%1").arg(size), "--measure",
                        find(project.measures, measure)->expression},
            answer.value};
}

/// The limit keeps a program that lists every state from filling the machine.
QStringList fleetArguments(const QString& name, const QString& measure) {
    return {test::sourcePath("tests/bench/nets/" + name + ".nines.json"), "--memory", "1G", "--measure", measure};
}

std::vector<NetRun> allRuns() {
    return {classic("kanban", 4, "throughput"),
            classic("kanban", 5, "throughput"),
            classic("kanban", 6, "throughput"),
            classic("fms", 7, "productivity"),
            classic("cluster", 128, "not_premium"),
            classic("cluster", 256, "not_premium"),
            classic("tandem", 511, "customers"),
            classic("polling", 15, "s1_waiting"),
            classic("cluster", 16, "unrel_2000"),
            classic("cluster", 128, "unrel_100"),
            NetRun{"fleet-18", fleetArguments("fleet-18", "unavailability(top)"), 2.795454236212e-7},
            NetRun{"fleet-40", fleetArguments("fleet-40", "unavailability(top)"), 2.100394623839e-6, 5e-5}};
}

struct Finished {
    QByteArray output;
    double seconds = 0;
    double processorSeconds = 0;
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
    finished.processorSeconds = double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                                double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
    finished.megabytes = usage.ru_maxrss / 1024;
    return finished;
}

QJsonValue resultOf(const Finished& finished) {
    return QJsonDocument::fromJson(finished.output)[u"results"].toArray().at(0);
}

/// Prints the columns of this program, and returns its time, or 0 if its answer is wrong.
double measure(const NetRun& run) {
    const Finished finished = execute(QStringList{test::executablePath(), "solve", "--json"} + run.arguments);
    const QJsonValue result = resultOf(finished);
    const double deviation = std::abs(result[u"value"].toDouble() / run.answer - 1);
    const double claimed = result[u"error"].toDouble() / run.answer;
    constexpr double errorOfAnswers = 1e-10;
    const bool isRight = claimed <= run.precision && deviation <= claimed + errorOfAnswers;
    std::printf("%-24s %9.0f %9.1e %9.1e %7.2f %7.2f %6ld%s", qPrintable(run.name), result[u"size"].toDouble(),
                deviation, claimed, finished.seconds, finished.processorSeconds, finished.megabytes,
                isRight ? "" : "  WRONG");
    return isRight ? finished.seconds : 0;
}

/// Likewise for the other program; 0 if it has no answer.
double measureOther(const NetRun& run, const QString& program) {
    const Finished finished = execute(QStringList{program, "solve", "--json"} + run.arguments);
    const bool hasAnswer = resultOf(finished)[u"value"].isDouble();
    std::printf(" | %7.2f %7.2f %6ld%s", finished.seconds, finished.processorSeconds, finished.megabytes,
                hasAnswer ? "" : "  no answer");
    return hasAnswer ? finished.seconds : 0;
}

/// Asks for the count of 10^12 states, which must be refused within a tenth of the limit.
bool holdsMemoryLimit() {
    const Finished finished =
        execute(QStringList{test::executablePath(), "solve"} + fleetArguments("fleet-40", "states(top)"));
    const bool holds = finished.output.isEmpty() && finished.megabytes <= 1024 * 11 / 10;
    std::printf("memory: %ld MB under a limit of 1024%s\n", finished.megabytes, holds ? "" : "  WRONG");
    return holds;
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    QStringList wanted = QCoreApplication::arguments().mid(1);
    QString other;
    if (const qsizetype flag = wanted.indexOf("--against"); flag >= 0 && flag + 1 < wanted.size()) {
        other = wanted[flag + 1];
        wanted.remove(flag, 2);
    }
    const auto isWanted = [&](const QString& name) {
        return wanted.isEmpty() ||
               std::ranges::any_of(wanted, [&](const QString& start) { return name.startsWith(start); });
    };

    std::printf("%-24s %9s %9s %9s %7s %7s %6s%s\n", "run", "solved", "deviation", "claimed", "wall s", "CPU s", "MB",
                other.isEmpty() ? "" : " |  wall s   CPU s     MB speed-up");
    bool areRight = true;
    double product = 1;
    int compared = 0;
    for (const NetRun& run : allRuns()) {
        if (!isWanted(run.name))
            continue;
        const double seconds = measure(run);
        areRight &= seconds > 0;
        if (const double before = other.isEmpty() ? 0 : measureOther(run, other); before > 0 && seconds > 0) {
            std::printf(" %8.1f", before / seconds);
            product *= before / seconds;
            ++compared;
        }
        std::printf("\n");
        std::fflush(stdout);
    }
    if (compared > 0)
        std::printf("geometric mean of the speed-ups: %.1f\n", std::pow(product, 1.0 / compared));
    if (isWanted("memory"))
        areRight &= holdsMemoryLimit();
    return areRight ? 0 : 1;
}
