#include "core/io/data/workbook.h"

#include "core/io/archive.h"
#include "core/support/error.h"
#include "core/support/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

#include <functional>

namespace nines::data {
namespace {

[[noreturn]] void throwDamagedWorkbook() {
    throw Error(Tr::tr("The workbook is damaged. Open it in a spreadsheet program and save it again."));
}

/// Calls `visit` at the start of each element. A part that is absent has none.
void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit) {
    if (part.isEmpty())
        return;
    QXmlStreamReader xml(part);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            throwDamagedWorkbook();
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        throwDamagedWorkbook();
}

/// By its local name, whatever its namespace.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

/// The value or the runs of text within the current element, without formulas and phonetic guides.
QString contentOf(QXmlStreamReader& xml) {
    QString content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"v" || xml.name() == u"t"))
            content += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return content;
}

/// From a reference such as "AB12", counting from 0.
int columnOf(const QString& reference) {
    constexpr int letters = 26;
    int column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * letters + letter.unicode() - u'A' + 1;
    }
    return column - 1;
}

bool showsDateOrTime(QString format) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\])");
    static const QRegularExpression calendar("[ymdhs]", QRegularExpression::CaseInsensitiveOption);
    return format.remove(literal).contains(calendar);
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
        if (xml.name() != u"sheet")
            return;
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
            m_strings << contentOf(xml);
    });
}

void Workbook::readStyles() {
    QSet<int> dateFormats{14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47}; // the built-in ones
    bool isInCellStyles = false;
    forEachElement(m_parts.value("xl/styles.xml"), [&](QXmlStreamReader& xml) {
        const int format = attribute(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt" && showsDateOrTime(attribute(xml, u"formatCode")))
            dateFormats << format;
        else if (xml.name().endsWith(u"Xfs"))
            isInCellStyles = xml.name() == u"cellXfs";
        else if (xml.name() == u"xf" && isInCellStyles)
            m_isDateStyle << dateFormats.contains(format);
    });
}

Grid Workbook::sheet(qsizetype index) const {
    Grid grid;
    int line = 0;
    int column = -1;
    forEachElement(m_parts.value(m_sheetParts.at(index)), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            constexpr int lastLine = 1 << 30;
            line = std::clamp(attribute(xml, u"r").toInt(), line + 1, std::max(lastLine, line + 1));
            column = -1;
        }
        if (xml.name() != u"c")
            return;
        column = std::max(columnOf(attribute(xml, u"r")), column + 1);
        const QString type = attribute(xml, u"t");
        const bool isDate = m_isDateStyle.value(attribute(xml, u"s").toInt());
        const QString content = contentOf(xml);
        const bool isNumber = type.isEmpty() || type == u"n";
        if (content.isEmpty())
            return;
        if (type == u"s" && content.toUInt() >= std::size_t(m_strings.size()))
            throwDamagedWorkbook();
        // A date or a clock time is stored as a number of days, which must not pass for a lifetime.
        if (isNumber && isDate)
            grid.add(line, column, Tr::tr("a date or a clock time"));
        else
            grid.add(line, column, type == u"s" ? m_strings[content.toUInt()] : content, isNumber);
    });
    return grid;
}

} // namespace nines::data
