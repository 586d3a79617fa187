#pragma once

#include "core/model/project.h"

namespace nines::test {

/// Adds a net with places such as "Up=2, Down" and transitions such as
/// "fail: Up, !Spare -> Down:2 | rate=0.01; servers=inf". An arc's multiplicity follows a colon, and `!` marks an
/// inhibitor arc. A transition with a rate is timed, and any other is immediate.
Model& addNet(Project& project, const QString& name, const QString& places, const QStringList& transitions,
              const QString& up = {});

/// One of the benchmark nets, such as "kanban", at a size.
QString benchmarkNetPath(const QString& name, int size);
Project benchmarkNet(const QString& name, int size);

/// A row of the table of their answers.
struct NetAnswer {
    QString net;
    int size;
    double states;
    QString measure; ///< the name of a measure saved in the net's file
    double value;
};
std::vector<NetAnswer> netAnswers();

} // namespace nines::test
