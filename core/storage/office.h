#pragma once

#include "core/storage/archive.h"

// The package that DOCX and XLSX files share.
namespace nines {

/// A file within an Office Open XML package (ECMA-376, part 2).
struct OfficePart {
    QString name; ///< within the folder of the main part
    QString contentType;
    QString relationship; ///< the last word of its type
    QByteArray bytes;
};

QByteArray xmlFile(const QString& root);

/// The first part is the main one. It refers to part `i` as "rId" and `i`.
QByteArray packOffice(const QString& folder, const QList<OfficePart>& parts);

} // namespace nines
