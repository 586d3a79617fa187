#include "core/io/data/workbook_xml.h"

#include "core/support/error.h"
#include "core/support/tr.h"

namespace nines::data {

void throwDamagedWorkbook() {
    throw Error(Tr::tr("The workbook is damaged. Open it in a spreadsheet program and save it again."));
}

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

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

bool isSet(const QXmlStreamReader& xml, QStringView name) {
    const QString value = attribute(xml, name);
    return value == u"1" || value == u"true";
}

QString contentOf(QXmlStreamReader& xml, const std::function<void(QXmlStreamReader&)>& onFormula) {
    QString content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"v" || xml.name() == u"t"))
            content += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"f" && onFormula)
            onFormula(xml);
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return content;
}

} // namespace nines::data
