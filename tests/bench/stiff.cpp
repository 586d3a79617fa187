// Solves stiff models and three large nets with the built program, one process a run, and checks each answer.
// An argument with a slash in it is the path of an older `nines`, to be timed beside it for two minutes at most.
// Other arguments, such as "Cluster" or "kanban", pick the runs whose names hold them.

#include "core/analysis/analysis.h"
#include "core/analysis/install.h"
#include "core/io/project/project_json.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/stiff_models.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryFile>

#include <sys/resource.h>

#include <cmath>
#include <cstdio>

namespace {

using namespace nines;

struct Timing {
    double wall = 0;
    double processor = 0;
    double deviation = 0; ///< not a number if there is no answer
};

double processorTimeOfChildren() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

Timing solveWith(const QString& program, const QStringList& arguments, double answer) {
    constexpr int patience = 120'000;
    const double before = processorTimeOfChildren();
    QElapsedTimer timer;
    timer.start();
    QProcess process;
    process.start(program, QStringList{"solve", "--json"} + arguments);
    if (!process.waitForFinished(patience)) {
        process.kill();
        process.waitForFinished();
    }
    const double wall = double(timer.nsecsElapsed()) * 1e-9;
    const QJsonValue result = QJsonDocument::fromJson(process.readAllStandardOutput())[u"results"][0];
    return {wall, processorTimeOfChildren() - before, std::abs(result[u"value"].toDouble(NAN) / answer - 1)};
}

class Bench {
public:
    explicit Bench(const QStringList& arguments) {
        for (const QString& argument : arguments) {
            if (argument.contains('/'))
                m_older = argument;
            else
                m_wanted << argument;
        }
        std::printf("%-24s %7s %7s %7s %9s %8s %8s %8s\n", "run", "target", "wall s", "CPU s", "deviation", "older s",
                    "its CPU", "speed-up");
    }

    void run(const QString& name, const QStringList& arguments, double answer, const QString& target) {
        if (!m_wanted.isEmpty() &&
            std::ranges::none_of(m_wanted, [&](const auto& part) { return name.contains(part); }))
            return;
        const Timing own = solveWith(test::executablePath(), arguments, answer);
        std::printf("%-24s %7s %7.3f %7.3f %9.1e", qPrintable(name), qPrintable(target), own.wall, own.processor,
                    own.deviation);
        if (!m_older.isEmpty()) {
            const Timing older = solveWith(m_older, arguments, answer);
            std::printf(" %8.2f %8.2f", older.wall, older.processor);
            if (std::isnan(older.deviation))
                std::printf(" no answer");
            else
                std::printf(" %8.1f", older.wall / own.wall);
        }
        const bool isRight = own.deviation < 1e-9;
        std::puts(isRight ? "" : "  WRONG");
        std::fflush(stdout);
        m_isRight = m_isRight && isRight;
    }

    bool isRight() const { return m_isRight; }

private:
    QString m_older;
    QStringList m_wanted;
    bool m_isRight = true;
};

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    const QCoreApplication application(argc, argv);
    Bench bench(QCoreApplication::arguments().mid(1));
    for (test::StiffCase& stiff : test::stiffCases()) {
        // With no analyses but their fits, these need nothing of the second format, which an older program would
        // refuse.
        stiff.project.analyses.removeIf([](const SavedAnalysis& saved) { return !isFit(saved); });
        const QByteArray json = projectToJson(stiff.project).replace(R"("version": 2)", R"("version": 1)");
        QTemporaryFile file;
        if (!file.open() || file.write(json) < 0 || !file.flush())
            return 1;
        bench.run(stiff.name, {file.fileName(), "--measure", stiff.expression}, stiff.answer,
                  QString::number(stiff.targetSeconds));
    }
    const QStringList nets = {"kanban 5 throughput", "cluster 256 not_premium", "tandem 511 customers"};
    for (const test::NetAnswer& row : test::netAnswers()) {
        const QString name = QString("%1 %2 %3").arg(row.net, QString::number(row.size), row.measure);
        if (!nets.contains(name))
            continue;
        const Project project = test::benchmarkNet(row.net, row.size);
        bench.run(name,
                  {test::benchmarkNetPath(row.net, row.size), "--set", QString("size=%1").arg(row.size), "--measure",
                   find(project.measures, row.measure)->expression},
                  row.value, {});
    }
    return bench.isRight() ? 0 : 1;
}
