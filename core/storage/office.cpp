#include "core/storage/office.h"

namespace nines {
namespace {

QString relationship(qsizetype number, const QString& type, const QString& target) {
    return QString(R"(<Relationship Id="rId%1" Target="%2" )"
                   R"(Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%3"/>)")
        .arg(QString::number(number), target, type);
}

QByteArray relationshipsFile(const QString& entries) {
    return xmlFile(R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" + entries +
                   "</Relationships>");
}

} // namespace

QByteArray xmlFile(const QString& root) {
    return R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)"
           "\n" +
           root.toUtf8();
}

QByteArray packOffice(const QString& folder, const QList<OfficePart>& parts) {
    QString types = R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
                    R"(<Default Extension="rels" )"
                    R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)";
    QString references;
    QList<ArchiveEntry> entries;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        const OfficePart& part = parts[i];
        entries << ArchiveEntry{folder + '/' + part.name, part.bytes};
        types += QString(R"(<Override PartName="/%1" ContentType="%2"/>)").arg(entries.last().name, part.contentType);
        if (i > 0)
            references += relationship(i, part.relationship, part.name);
    }
    const OfficePart& main = parts.first();
    return packArchive(QList<ArchiveEntry>{
                           {"[Content_Types].xml", xmlFile(types + "</Types>")},
                           {"_rels/.rels", relationshipsFile(relationship(1, main.relationship, entries.first().name))},
                           {folder + "/_rels/" + main.name + ".rels", relationshipsFile(references)}} +
                       entries);
}

} // namespace nines
