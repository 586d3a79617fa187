#pragma once

#include "core/model/project.h"
#include "core/presentation/figure.h"
#include "core/presentation/table.h"
#include "core/support/estimate.h"

namespace nines {

struct Result {
    QString name; ///< never translated: scripts read it
    Estimate estimate;
    Label title; ///< for people; where empty, the name serves
    QString unit;
    bool isInWords = false; ///< a finding says it, so a report does not give the number again
    bool isVerdict = false; ///< 1 or 0, which people read as yes or no
};

/// All that an analysis found, as plain values. The first table and the first figure are the main ones.
struct Outcome {
    std::vector<Result> results;
    std::vector<Table> tables;
    std::vector<Figure> figures;
    QList<Label> findings; ///< sentences that say what the numbers mean
    QStringList warnings;
    /// Something made for the user to add to the project: a converted model, simulated data.
    QList<Model> newModels;
    QList<DataSet> newDataSets;
};

} // namespace nines
