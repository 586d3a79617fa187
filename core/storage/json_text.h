#pragma once

#include <QStringList>

/// Composes JSON as text. Unlike QJsonDocument it keeps members in the order given, and the layout is the caller's.
namespace nines::json {

QString string(const QString& text);
/// At full precision. Infinity is the string "inf", and NaN is null.
QString number(double value);

/// An array on one line, or with an item a line.
QString list(const QStringList& items);
QString block(const QStringList& items);

template <class Items, class ToJson>
QStringList each(const Items& items, ToJson toJson) {
    QStringList texts;
    for (const auto& item : items)
        texts << toJson(item);
    return texts;
}

class Object {
public:
    /// The value is JSON already.
    Object& add(const char* key, const QString& value);
    QString line() const;
    QString block() const;

private:
    QStringList m_members;
};

} // namespace nines::json
