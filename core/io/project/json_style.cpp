#include "core/io/project/json_style.h"

#include "core/presentation/style.h"

namespace nines {

StyleSettings readStyle(JsonMembers& members) {
    StyleSettings style;
    const QJsonValue entries = members.take("style");
    if (!entries.isObject() && !entries.isUndefined())
        members.fail(Tr::tr("“%1” must be %2.").arg("style", Tr::tr("an object in braces")));
    for (const QString& key : entries.toObject().keys()) {
        if (!entries[key].isString() && !entries[key].isDouble())
            members.fail(Tr::tr("“%1” must be %2.").arg(key, Tr::tr("text")));
        try {
            checkStyle(key, *style.insert(key, entries[key].toVariant().toString()));
        } catch (const Error& error) {
            members.fail(error.cause());
        }
    }
    return style;
}

json::Object& addStyle(json::Object& object, const StyleSettings& style) {
    QStringList members;
    for (const auto& [key, value] : style.asKeyValueRange())
        members << json::string(key) + ": " + json::string(value);
    return style.isEmpty() ? object : object.add("style", '{' + members.join(", ") + '}');
}

} // namespace nines
