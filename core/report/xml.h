#pragma once

#include "core/io/archive.h"

// What the XML formats share.
namespace nines {

/// Without the control characters and lone surrogates that XML forbids even when escaped.
QString withoutControls(const QString& text);
/// Safe as the text of an element or an attribute.
QString xmlText(const QString& text);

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
