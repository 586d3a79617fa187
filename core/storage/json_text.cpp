#include "core/storage/json_text.h"

#include "core/support/numbers.h"

#include <cmath>

namespace nines::json {
namespace {

QString indentedLines(const QStringList& items) {
    return items.isEmpty() ? QString() : items.join(",\n").prepend("\n").replace("\n", "\n  ") + "\n";
}

} // namespace

QString string(const QString& text) {
    QString quoted = "\"";
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            quoted.append('\\').append(character);
        else if (character == '\n')
            quoted += "\\n";
        else if (character < ' ')
            quoted += QString("\\u%1").arg(int(character.unicode()), 4, 16, QChar('0'));
        else
            quoted += character;
    }
    return quoted + '"';
}

QString number(double value) {
    return std::isnan(value) ? "null" : std::isinf(value) ? string(exactText(value)) : exactText(value);
}

QString list(const QStringList& items) {
    return '[' + items.join(", ") + ']';
}

QString block(const QStringList& items) {
    return '[' + indentedLines(items) + ']';
}

Object& Object::add(const char* key, const QString& value) {
    m_members << string(key) + ": " + value;
    return *this;
}

QString Object::line() const {
    return '{' + m_members.join(", ") + '}';
}

QString Object::block() const {
    return '{' + indentedLines(m_members) + '}';
}

} // namespace nines::json
