#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "widgets/canvas/drawing/text.h"

#include <QHash>
#include <QSet>

namespace nines::canvas {

/// A moment of the token game, or of failing parts by click.
struct Play {
    QHash<Id, int> tokens;
    QSet<Id> enabled;
    QSet<Id> failed;
    QString summary;
    bool isDown = false;
    QHash<Id, int> copiesLeft; ///< of the blocks that have lost some
    QHash<Id, double> flows;   ///< of the wires

    bool operator==(const Play&) const = default;
};

/// What is shown on a model without being a part of it.
struct Readings {
    QHash<Id, QStringList> results;
    bool isStale = false;
    std::optional<Play> play;
    QHash<QString, QString> counts;               ///< the parameters that are plain whole numbers
    QHash<QString, QStringList> crewsOfSubmodels; ///< those that each model leaves to the models above it

    static Readings of(const std::vector<Annotation>& annotations, bool isStale = false);

    Readings& withCounts(const QList<Parameter>& parameters);
    Readings& withCrews(const Project& project);

    /// The crews that a component waits for, itself or anywhere in its submodel.
    QStringList crewsOf(const Properties& component) const;

    /// A count as its value where that is known, and otherwise as it is written.
    Label countLabel(const QString& expression) const {
        return Label::expression(counts.value(expression, expression));
    }
    TextLines resultLines(Id element) const;
    bool isFailed(Id element) const { return play && play->failed.contains(element); }

    bool operator==(const Readings&) const = default;
};

} // namespace nines::canvas
