#include "core/io/xml.h"

#include "core/storage/files.h"
#include "core/support/numbers.h"
#include "core/support/plain_text.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <string_view>

namespace nines {
namespace {

constexpr int mostXmlElements = 5'000'000;

QString tooManyElements() {
    return Tr::tr("The XML has more than %1 elements.").arg(mostXmlElements);
}

/// Counts the start tags in the bytes, so that an oversized document is refused before any of it is built.
void limitElements(const Source& source) {
    const bool isWide = source.bytes.left(4).contains('\0');
    const QByteArray bytes = isWide ? decodeText(source.bytes).toUtf8() : source.bytes;
    const std::string_view text(bytes.constData(), std::size_t(bytes.size()));
    int count = 0;
    for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
        const std::string_view tag = text.substr(++at);
        if (tag.starts_with('!'))
            at = tag.starts_with("!--") ? text.find("-->", at) : tag.starts_with("![") ? text.find("]]>", at) : at;
        else if (!tag.starts_with('/') && !tag.starts_with('?') && ++count > mostXmlElements)
            throw Error(tooManyElements(),
                        Location::inFile(source.path, std::ranges::count(text.substr(0, at), '\n') + 1));
    }
}

/// Decoded by content, since editors that change the encoding leave the declaration as it was. That counts
/// only for bytes that are not Unicode.
QString documentText(const QByteArray& bytes) {
    static const QRegularExpression encoding(R"(^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+))");
    QString text = decodeText(bytes, encoding.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1());
    const qsizetype declaration = text.indexOf('<');
    if (declaration >= 0 && QStringView(text).mid(declaration).startsWith(u"<?xml "))
        text.replace(declaration + 2, 3, "was"); // now an instruction that means nothing, on the same line
    return text;
}

XmlElement startOf(const QXmlStreamReader& reader) {
    XmlElement element{.name = reader.name().toString(), .line = reader.lineNumber()};
    for (const QXmlStreamAttribute& attribute : reader.attributes())
        element.attributes.insert(attribute.name().toString(), attribute.value().trimmed().toString());
    return element;
}

XmlElement readElement(QXmlStreamReader& reader, int depth, int& count) {
    constexpr int deepestNesting = 200;
    if (++count > mostXmlElements) // entities can stand for elements
        reader.raiseError(tooManyElements());
    if (depth > deepestNesting)
        reader.raiseError(Tr::tr("Elements are nested more than %1 deep.").arg(deepestNesting));
    XmlElement element = startOf(reader);
    while (!reader.atEnd() && reader.readNext() != QXmlStreamReader::EndElement) {
        if (reader.isStartElement())
            element.children.push_back(readElement(reader, depth + 1, count));
        else if (reader.isCharacters())
            element.text += reader.text();
    }
    element.text = element.text.trimmed();
    return element;
}

} // namespace

const XmlElement& XmlElement::child(const char* childName) const {
    static const XmlElement none;
    const auto found = std::ranges::find_if(children, [&](const XmlElement& c) { return c.is(childName); });
    return found == children.end() ? none : *found;
}

QString XmlElement::attribute(const char* key, const QString& fallback) const {
    const QString value = attributes.value(key);
    return value.isEmpty() ? fallback : value;
}

std::optional<double> XmlElement::coordinate(const char* key) const {
    constexpr double farthest = 1e6;
    const std::optional<double> value = parseNumber(attribute(key));
    return value && std::abs(*value) < farthest ? value : std::nullopt;
}

std::optional<QPointF> XmlElement::point(const char* xKey, const char* yKey) const {
    const std::optional<double> x = coordinate(xKey);
    const std::optional<double> y = coordinate(yKey);
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
}

XmlElement parseXml(const Source& source) {
    limitElements(source);
    QXmlStreamReader reader(documentText(source.bytes));
    XmlElement root;
    int count = 0;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement)
            root = readElement(reader, 1, count);
    }
    if (!reader.hasError())
        return root;
    if (reader.error() == QXmlStreamReader::CustomError)
        throw Error(reader.errorString(), Location::inFile(source.path, reader.lineNumber()));
    const bool isCutShort = reader.error() == QXmlStreamReader::PrematureEndOfDocumentError;
    throw Error(isCutShort ? Tr::tr("The file ends in the middle of its XML. Copy or save it again.")
                           : Tr::tr("The XML is damaged: %1").arg(reader.errorString()),
                Location::inFile(source.path, reader.lineNumber()));
}

XmlElement peekXmlRoot(const Source& source) {
    constexpr qsizetype longestProlog = 1 << 15;
    QXmlStreamReader reader(documentText(source.bytes.left(longestProlog)));
    return reader.readNextStartElement() ? startOf(reader) : XmlElement();
}

XmlWriter::XmlWriter(QByteArray& bytes) : m_xml(&bytes) {
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(2);
    m_xml.writeStartDocument();
}

void XmlWriter::start(const QString& name, const Bindings& attributes) {
    m_xml.writeStartElement(name);
    for (const Binding& attribute : attributes)
        m_xml.writeAttribute(attribute.name, withoutControls(attribute.expression));
}

void XmlWriter::leaf(const QString& name, const Bindings& attributes, const QString& text) {
    start(name, attributes);
    if (!text.isEmpty())
        m_xml.writeCharacters(withoutControls(text));
    end();
}

} // namespace nines
