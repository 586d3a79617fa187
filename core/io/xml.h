#pragma once

#include "core/io/formats.h"

#include <QMap>
#include <QPointF>
#include <QXmlStreamWriter>

namespace nines {

/// An element of an XML document with all that is inside it. Names are without their namespace.
struct XmlElement {
    QString name;
    QMap<QString, QString> attributes;
    QString text; ///< its own, trimmed
    std::vector<XmlElement> children;
    qint64 line = 0;

    bool exists() const { return !name.isEmpty(); }
    bool is(const char* other) const { return name == QLatin1String(other); }
    /// The first of that name, or an element that does not exist and holds nothing.
    const XmlElement& child(const char* childName) const;
    /// Trimmed; the fallback stands in for one that is absent or blank.
    QString attribute(const char* key, const QString& fallback = {}) const;
    /// For drawing only: whatever is not a sensible coordinate counts as absent.
    std::optional<double> coordinate(const char* key) const;
    std::optional<QPointF> point(const char* xKey = "x", const char* yKey = "y") const;
};

/// Throws, with the line, if the document is damaged, cut short, too large or nested too deeply.
XmlElement parseXml(const Source& source);

/// The outermost element without its content, read from the start of the file alone.
XmlElement peekXmlRoot(const Source& source);

/// Writes an indented document, without the control characters that XML has no way to hold.
class XmlWriter {
public:
    explicit XmlWriter(QByteArray& bytes);

    void start(const QString& name, const Bindings& attributes = {});
    void end() { m_xml.writeEndElement(); }
    /// An element with no other inside it.
    void leaf(const QString& name, const Bindings& attributes = {}, const QString& text = {});
    /// Ends every element that is still open.
    void finish() { m_xml.writeEndDocument(); }

private:
    QXmlStreamWriter m_xml;
};

} // namespace nines
