#pragma once

#include <QXmlStreamReader>

#include <functional>

// Reading the XML parts of a workbook.
namespace nines::data {

[[noreturn]] void throwDamagedWorkbook();

/// Calls `visit` at the start of each element. A part that is absent has none.
void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit);

/// By its local name, whatever its namespace.
QString attribute(const QXmlStreamReader& xml, QStringView name);
bool isSet(const QXmlStreamReader& xml, QStringView name);

/// The value or the runs of text within the current element, without phonetic guides. A formula goes to `onFormula`.
QString contentOf(QXmlStreamReader& xml, const std::function<void(QXmlStreamReader&)>& onFormula = {});

} // namespace nines::data
