#pragma once

#include "core/model/field.h"
#include "core/support/error.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QPointF>

#include <functional>

namespace nines {

/// The outermost object of a file in any encoding. Throws, with the line, if it is damaged.
QJsonValue parseJsonFile(const QByteArray& bytes, const QString& path);

/// Reads the members of one JSON object strictly: a wrong type, or a member that nobody took, is an error with its
/// place.
class JsonMembers {
public:
    JsonMembers(const QJsonValue& value, QString place);

    QJsonValue value() const { return m_object; }
    bool has(const char* key) const { return m_object.contains(QLatin1String(key)); }
    QJsonValue take(const char* key);

    /// Each gives its type's default where the member is absent. A number is accepted as text.
    QString text(const char* key);
    QString requiredText(const char* key);
    int integer(const char* key);
    bool flag(const char* key, bool fallback);
    QJsonArray array(const char* key);
    QPointF point(const char* key) { return has(key) ? toPoint(take(key), key) : QPointF(); }
    QPointF toPoint(const QJsonValue& value, const char* key) const;
    Bindings bindings(const char* key);
    Properties properties(const Fields& fields);

    /// Reads a member that is an object, or each object of one that is an array.
    void object(const char* key, const std::function<void(JsonMembers&)>& read);
    void each(const char* key, const std::function<void(JsonMembers&)>& read);

    QStringList untaken() const;
    /// Throws if a member has not been taken.
    void finish() const;
    Location location() const { return {m_place}; }
    [[noreturn]] void fail(const QString& cause) const { throw Error(cause, {m_place}); }

private:
    QString toText(const QJsonValue& value, const char* key) const;
    QString choice(const Field& field);
    [[noreturn]] void failType(const char* key, const QString& expected) const;

    QJsonObject m_object;
    QString m_place;
    std::vector<const char*> m_asked;
    qsizetype m_taken = 0;
};

} // namespace nines
