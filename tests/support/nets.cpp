#include "tests/support/nets.h"

#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/net/net_notation.h"
#include "core/storage/files.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

QStringList itemsOf(const QString& list, const char* separator = ", ") {
    return list.trimmed().split(separator, Qt::SkipEmptyParts);
}

Bindings multiplicityOf(const QString& arc) {
    return arc.contains(':') ? Bindings{{"multiplicity", arc.section(':', 1)}} : Bindings();
}

void addTransition(Model& model, const QString& text) {
    const QString name = text.section(':', 0, 0);
    const QString arcs = text.section(':', 1).section('|', 0, 0);
    Bindings properties;
    for (const QString& setting : itemsOf(text.section('|', 1), "; "))
        properties.append({setting.section('=', 0, 0), setting.section('=', 1)});
    put(model, text.contains("rate=") ? net::timed : net::immediate, name, properties);
    for (const QString& input : itemsOf(arcs.section("->", 0, 0))) {
        join(model, input.section(':', 0, 0).remove('!'), name, multiplicityOf(input),
             input.startsWith('!') ? net::inhibitor : net::arc);
    }
    for (const QString& output : itemsOf(arcs.section("->", 1)))
        join(model, name, output.section(':', 0, 0), multiplicityOf(output));
}

} // namespace

Model& addNet(Project& project, const QString& name, const QString& places, const QStringList& transitions,
              const QString& up) {
    Model& model = addModel(project, net::id, name);
    model.properties.set(net::up, up);
    for (const QString& place : itemsOf(places)) {
        put(model, net::place, place.section('=', 0, 0),
            {{"tokens", place.contains('=') ? place.section('=', 1) : "0"}});
    }
    for (const QString& transition : transitions)
        addTransition(model, transition);
    return model;
}

QString benchmarkNetPath(const QString& name, int size) {
    const QString file = name == u"polling" ? QString("polling-%1").arg(size) : name;
    return sourcePath("tests/bench/nets/" + file + ".nines.json");
}

Project benchmarkNet(const QString& name, int size) {
    Project project = openFiles({benchmarkNetPath(name, size)}).project;
    setParameter(project, "size", QString::number(size));
    return project;
}

std::vector<NetAnswer> netAnswers() {
    std::vector<NetAnswer> answers;
    for (const QString& line : itemsOf(readFile(sourcePath("tests/bench/nets/answers.csv")), "\n").mid(1)) {
        const QStringList cells = line.trimmed().split(',');
        answers.push_back({cells[0], cells[1].toInt(), cells[2].toDouble(), cells[4], cells[5].toDouble()});
    }
    return answers;
}

} // namespace nines::test
