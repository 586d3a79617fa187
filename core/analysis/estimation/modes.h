#pragma once

#include "core/analysis/estimation/rows.h"

#include <QSet>

namespace nines::estimation {

/// The failure modes that a fit is for.
class ModeChoice {
public:
    /// All of them if there are no names. Throws for a name that is none.
    ModeChoice(const Rows& rows, const QStringList& names);

    bool isAll() const { return m_chosen.isEmpty(); }
    bool covers(qsizetype row) const { return isAll() || m_chosen.contains(cellAt(*m_column, row)); }

private:
    const DataSet::Column* m_column;
    QSet<double> m_chosen;
};

/// Whether the text tells of outages that were planned, or never took place, or of their opposite.
bool speaksOfPlanning(const QString& text);

/// Those in the data set's column of modes, as they first come, without the words for no failure.
QStringList modesOf(const DataSet& dataSet);

} // namespace nines::estimation
