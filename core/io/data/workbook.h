#pragma once

#include "core/io/data/grid.h"

#include <QByteArray>
#include <QHash>
#include <QStringList>

namespace nines::data {

/// An Office Open XML workbook (ECMA-376). A formula gives the value that was saved with it.
class Workbook {
public:
    static bool recognises(const QByteArray& bytes);

    explicit Workbook(const QByteArray& bytes);

    const QStringList& sheetNames() const { return m_sheetNames; }
    Grid sheet(qsizetype index) const;

private:
    void readSheetList();
    void readSharedStrings();
    void readStyles();

    QHash<QString, QByteArray> m_parts;
    QStringList m_sheetNames;
    QStringList m_sheetParts;
    QStringList m_strings;
    QList<bool> m_isDateStyle;
};

} // namespace nines::data
