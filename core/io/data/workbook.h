#pragma once

#include "core/io/data/worksheet.h"

#include <QByteArray>
#include <QHash>
#include <QStringList>

namespace nines::data {

/// An Office Open XML workbook (ECMA-376).
class Workbook {
public:
    static bool recognises(const QByteArray& bytes);

    explicit Workbook(const QByteArray& bytes);

    const QStringList& sheetNames() const { return m_sheetNames; }
    bool isHidden(qsizetype index) const { return m_isHidden.at(index); }
    Worksheet sheet(qsizetype index, bool skipsHiddenRows) const;

private:
    void readSheetList();
    void readSharedStrings();
    void readStyles();

    QHash<QString, QByteArray> m_parts;
    QStringList m_sheetNames;
    QStringList m_sheetParts;
    QList<bool> m_isHidden;
    SheetContext m_context;
};

} // namespace nines::data
