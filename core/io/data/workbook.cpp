#include "core/io/data/workbook.h"

#include "core/io/data/workbook_xml.h"
#include "core/storage/archive.h"

#include <QDir>
#include <QRegularExpression>

namespace nines::data {
namespace {

CellStyle styleOfCode(QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|am/pm|general)");
    static const QRegularExpression clock("[hs]");
    code = code.toLower().remove(literal);
    if (code.contains(u'['))
        return CellStyle::Duration;
    // Days beside hours, with no month, are a length of time.
    if (code.contains(u'd') && code.contains(clock) && !code.contains(u'y') && !code.section(u'h', 0, 0).contains(u'm'))
        return CellStyle::Duration;
    if (code.contains(u'y') || code.contains(u'd'))
        return CellStyle::Date;
    return code.contains(clock) ? CellStyle::Clock : code.contains(u'm') ? CellStyle::Date : CellStyle::Number;
}

/// ECMA-376 part 1, 18.8.30, with the formats of the East Asian and Thai editions.
CellStyle builtInStyle(int id) {
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    if (isWithin(45, 47) || isWithin(78, 80))
        return CellStyle::Duration;
    if (isWithin(18, 21) || isWithin(32, 33) || isWithin(75, 76))
        return CellStyle::Clock;
    const bool isDate = isWithin(14, 22) || isWithin(27, 36) || isWithin(50, 58) || isWithin(71, 81);
    return isDate ? CellStyle::Date : CellStyle::Number;
}

} // namespace

bool Workbook::recognises(const QByteArray& bytes) {
    return looksLikeArchive(bytes) && bytes.contains("xl/");
}

Workbook::Workbook(const QByteArray& bytes) {
    for (const ArchiveEntry& entry : unpackArchive(bytes))
        m_parts.insert(entry.name.toLower(), entry.bytes);
    readSheetList();
    readSharedStrings();
    readStyles();
}

void Workbook::readSheetList() {
    QHash<QString, QString> targets;
    forEachElement(m_parts.value("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
        const QString target = attribute(xml, u"Target").toLower();
        targets.insert(attribute(xml, u"Id"),
                       target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target));
    });
    forEachElement(m_parts.value("xl/workbook.xml"), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"workbookPr")
            m_context.countsFrom1904 = m_context.countsFrom1904 || isSet(xml, u"date1904");
        if (xml.name() == u"calcPr")
            m_context.awaitsCalculation = isSet(xml, u"fullCalcOnLoad");
        if (xml.name() != u"sheet")
            return;
        m_isHidden << attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive);
        m_sheetNames << attribute(xml, u"name");
        m_sheetParts << targets.value(attribute(xml, u"id"));
        if (!m_parts.contains(m_sheetParts.last()))
            throwDamagedWorkbook();
    });
    if (m_sheetNames.isEmpty())
        throwDamagedWorkbook();
}

void Workbook::readSharedStrings() {
    forEachElement(m_parts.value("xl/sharedstrings.xml"), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            m_context.strings << contentOf(xml);
    });
}

void Workbook::readStyles() {
    QHash<int, CellStyle> custom;
    QString section;
    forEachElement(m_parts.value("xl/styles.xml"), [&](QXmlStreamReader& xml) {
        const int format = attribute(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt" && section.isEmpty())
            custom.insert(format, styleOfCode(attribute(xml, u"formatCode")));
        else if (xml.name().endsWith(u"Xfs"))
            section = xml.name().toString();
        else if (xml.name() == u"xf" && section == u"cellXfs")
            m_context.styles << custom.value(format, builtInStyle(format));
    });
}

Worksheet Workbook::sheet(qsizetype index, bool skipsHiddenRows) const {
    return readWorksheet(m_parts.value(m_sheetParts.at(index)), m_context, skipsHiddenRows);
}

} // namespace nines::data
