#include "core/io/project/json_members.h"

#include "core/expression/names.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>
#include <string_view>

namespace nines {

QJsonValue parseJsonFile(const QByteArray& bytes, const QString& path) {
    const QByteArray utf8 = decodeText(bytes).toUtf8();
    QJsonParseError fault;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &fault);
    if (fault.error != QJsonParseError::NoError)
        throw Error(Tr::tr("The file is damaged: %1. Mend it there, or open another copy.").arg(fault.errorString()),
                    Location::inFile(path, utf8.left(fault.offset).count('\n') + 1));
    return document.isObject() ? QJsonValue(document.object()) : QJsonValue();
}

JsonMembers::JsonMembers(const QJsonValue& value, QString place)
    : m_object(value.toObject()), m_place(std::move(place)) {
    if (!value.isObject())
        fail(Tr::tr("An object in braces is expected here."));
}

void JsonMembers::failType(const char* key, const QString& expected) const {
    fail(Tr::tr("“%1” must be %2.").arg(key, expected));
}

QJsonValue JsonMembers::take(const char* key) {
    m_taken += qsizetype(has(key) && std::ranges::find(m_asked, std::string_view(key)) == m_asked.end());
    m_asked.push_back(key);
    return m_object.value(QLatin1String(key));
}

QString JsonMembers::toText(const QJsonValue& value, const char* key) const {
    if (value.isDouble())
        return exactText(value.toDouble());
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (!value.isString() && !value.isUndefined())
        failType(key, Tr::tr("text"));
    return value.toString();
}

QString JsonMembers::text(const char* key) {
    return toText(take(key), key);
}

QString JsonMembers::requiredText(const char* key) {
    QString value = text(key);
    if (value.isEmpty())
        fail(Tr::tr("“%1” is missing.").arg(key));
    return value;
}

int JsonMembers::integer(const char* key) {
    constexpr int largest = 1'000'000'000;
    const QJsonValue value = take(key);
    if (!value.isUndefined() &&
        (!value.isDouble() || value.toInt() != value.toDouble() || std::abs(value.toDouble()) > largest))
        failType(key, Tr::tr("a whole number"));
    return value.toInt();
}

bool JsonMembers::flag(const char* key, bool fallback) {
    const QJsonValue value = take(key);
    if (!value.isUndefined() && !value.isBool())
        failType(key, Tr::tr("true or false"));
    return value.toBool(fallback);
}

QJsonArray JsonMembers::array(const char* key) {
    const QJsonValue value = take(key);
    if (!value.isUndefined() && !value.isArray())
        failType(key, Tr::tr("a list"));
    return value.toArray();
}

QPointF JsonMembers::toPoint(const QJsonValue& value, const char* key) const {
    constexpr double farthest = 1e9;
    const QJsonArray pair = value.toArray();
    const QPointF point(pair.at(0).toDouble(NAN), pair.at(1).toDouble(NAN));
    if (pair.size() != 2 || !(point.manhattanLength() < farthest))
        failType(key, Tr::tr("a point, as in [120, 40]"));
    return point;
}

Bindings JsonMembers::bindings(const char* key) {
    Bindings found;
    for (const QJsonValue entry : array(key)) {
        const QJsonArray pair = entry.toArray();
        if (pair.size() != 2)
            failType(key, Tr::tr("a list of [name, expression] pairs"));
        found.append({toText(pair.at(0), key), toText(pair.at(1), key)});
    }
    return found;
}

QString JsonMembers::choice(const Field& field) {
    QString chosen = text(field.key);
    QStringList keys;
    for (const Choice& choice : field.choices)
        keys << choice.key;
    if (!keys.contains(chosen))
        fail(Tr::tr("“%1” is “%2”, but it must be one of: %3.").arg(field.key, chosen, keys.join(", ")));
    return chosen;
}

Properties JsonMembers::properties(const Fields& fields) {
    Properties found;
    for (const Field* field : fields) {
        if (!has(field->key)) {
            m_asked.push_back(field->key);
        } else if (field->isBindings()) {
            found.set(*field, bindings(field->key));
        } else if (field->isList()) {
            QStringList list;
            for (const QJsonValue entry : array(field->key))
                list << toText(entry, field->key);
            found.set(*field, Properties::Value(list));
        } else if (field->type == Field::Type::Flag) {
            found.setFlag(*field, flag(field->key, false));
        } else {
            found.set(*field, field->type == Field::Type::Choice ? choice(*field) : text(field->key));
        }
    }
    return found;
}

void JsonMembers::object(const char* key, const std::function<void(JsonMembers&)>& read) {
    const QJsonValue value = take(key);
    JsonMembers members(value.isUndefined() ? QJsonObject() : value, m_place + ", " + key);
    read(members);
    members.finish();
}

void JsonMembers::each(const char* key, const std::function<void(JsonMembers&)>& read) {
    qsizetype index = 0;
    for (const QJsonValue entry : array(key)) {
        const QString name = entry[u"name"].toString();
        JsonMembers members(entry, m_place + ", " + key + '[' + QString::number(index++) + ']' +
                                       (name.isEmpty() ? QString() : " “" + name + "”"));
        read(members);
        members.finish();
    }
}

QStringList JsonMembers::untaken() const {
    const QStringList known(m_asked.begin(), m_asked.end());
    QStringList keys = m_object.keys();
    keys.removeIf([&](const QString& key) { return known.contains(key); });
    return keys;
}

void JsonMembers::finish() const {
    if (m_taken == m_object.size())
        return;
    if (const QStringList keys = untaken(); !keys.isEmpty())
        fail(Tr::tr("“%1” has no meaning here.").arg(keys.first()) +
             suggestion(keys.first(), {m_asked.begin(), m_asked.end()}));
}

} // namespace nines
