#include "core/io/project/json_schema.h"

#include "core/analysis/analysis.h"
#include "core/io/project/project_json.h"
#include "core/model/notation.h"
#include "core/storage/json_text.h"

namespace nines {
namespace {

QString definition(const char* name) {
    return json::Object().add("$ref", json::string(QString("#/$defs/") + name)).line();
}

QString constant(const char* value) {
    return json::Object().add("const", json::string(value)).line();
}

QString arrayOf(const QString& item) {
    return R"({"type": "array", "items": )" + item + '}';
}

QString anyOf(const QStringList& alternatives) {
    return R"({"anyOf": )" + json::block(alternatives) + '}';
}

/// An object with those members and no others.
QString closedObject(const json::Object& members, const QStringList& required = {}, bool onOneLine = true) {
    json::Object schema;
    schema.add("type", json::string("object")).add("additionalProperties", "false");
    if (!required.isEmpty())
        schema.add("required", json::list(json::each(required, json::string)));
    return schema.add("properties", onOneLine ? members.line() : members.block()).line();
}

json::Object withTexts(json::Object members, std::initializer_list<const char*> keys) {
    for (const char* key : keys)
        members.add(key, definition("text"));
    return members;
}

json::Object withFields(json::Object members, const Fields& fields) {
    for (const Field* field : fields) {
        const QStringList keys =
            json::each(field->choices, [](const Choice& choice) { return json::string(choice.key); });
        if (field->type == Field::Type::Choice)
            members.add(field->key, R"({"enum": )" + json::list(keys) + '}');
        else if (field->type == Field::Type::Flag)
            members.add(field->key, R"({"type": "boolean"})");
        else
            members.add(field->key, definition(field->isBindings() ? "bindings" : field->isList() ? "texts" : "text"));
    }
    return members;
}

json::Object identified() {
    return json::Object().add("id", definition("id"));
}

/// The first kind is the usual one, and need not be named.
QString elementsSchema(const std::vector<ElementKind>& kinds, const json::Object& geometry,
                       const QStringList& required) {
    return arrayOf(anyOf(json::each(kinds, [&](const ElementKind& kind) {
        return closedObject(withFields(json::Object(geometry).add("kind", constant(kind.id)), kind.fields),
                            &kind == &kinds.front() ? required : required + QStringList("kind"));
    })));
}

QString modelSchema(const Notation* notation) {
    const Notation::Description& description = notation->description();
    const json::Object element = identified().add("label-offset", definition("point"));
    const auto node = json::Object(element).add("at", definition("point")).add("rotation", R"({"type": "integer"})");
    const auto edge = withTexts(element, {"from", "to"}).add("via", arrayOf(definition("point")));
    json::Object members = withFields(withTexts(identified(), {"name"}), description.modelFields);
    members.add("style", definition("style"));
    members.add("notation", constant(description.id)).add("nodes", elementsSchema(description.nodeKinds, node, {}));
    members.add("edges", elementsSchema(description.edgeKinds, edge, {"from", "to"}));
    return closedObject(members, {"name", "notation"}, false);
}

QString analysesSchema() {
    QStringList kinds;
    for (const AnalysisGroup& group : analysisGroups()) {
        for (const Analysis* analysis : group.analyses) {
            kinds << closedObject(withTexts(identified(), {"name"})
                                      .add("kind", constant(analysis->id))
                                      .add("style", definition("style"))
                                      .add("settings", closedObject(withFields({}, analysis->options))),
                                  {"name", "kind"});
        }
    }
    return arrayOf(anyOf(kinds));
}

QString dataSchema() {
    const QString cell = R"({"anyOf": [{"type": ["number", "null"]}, {"enum": ["inf", "-inf"]}]})";
    const QString column = closedObject(withTexts({}, {"title", "role", "time-zone"})
                                            .add("words", arrayOf(R"({"type": "string"})"))
                                            .add("values", arrayOf(cell)));
    return arrayOf(
        closedObject(withTexts(identified(), {"name", "note", "file"}).add("columns", arrayOf(column)), {"name"}));
}

} // namespace

QByteArray projectSchema() {
    json::Object members = withTexts({}, {"$schema"});
    members.add("format", constant("nines"))
        .add("version", QString(R"({"type": "integer", "minimum": 1, "maximum": %1})").arg(projectFormatVersion));
    members = withFields(members, study::fields());
    members.add("parameters",
                arrayOf(closedObject(withTexts({}, {"name", "value", "start", "uncertainty", "note"}), {"name"})));
    members.add("models", arrayOf(anyOf(json::each(notations(), modelSchema)))).add("data", dataSchema());
    members.add("measures", arrayOf(closedObject(withTexts({}, {"name", "expression"}))));
    members.add("scenarios", arrayOf(closedObject(withTexts({}, {"name"}).add("overrides", definition("bindings")))));
    members.add("analyses", analysesSchema()).add("style", definition("style"));
    members.add("report", arrayOf(closedObject(withTexts({}, {"kind", "caption", "note"})
                                                   .add("item", definition("id"))
                                                   .add("included", R"({"type": "boolean"})"),
                                               {"kind"})));

    json::Object definitions;
    definitions.add("id", R"({"type": "integer", "minimum": 1})")
        .add("text", R"({"type": ["string", "number", "boolean"]})");
    definitions.add("style", R"({"type": "object", "additionalProperties": {"type": ["string", "number"]}})");
    definitions.add("texts", arrayOf(definition("text")));
    definitions.add("point", R"({"type": "array", "items": {"type": "number"}, "minItems": 2, "maxItems": 2})");
    definitions.add("bindings", arrayOf(R"({"$ref": "#/$defs/texts", "minItems": 2, "maxItems": 2})"));

    json::Object schema;
    schema.add("$schema", json::string("https://json-schema.org/draft/2020-12/schema"))
        .add("title", json::string("Nines project"));
    schema.add("$defs", definitions.block())
        .add("allOf", json::block({closedObject(members, {"format", "version"}, false)}));
    return schema.block().toUtf8() + '\n';
}

} // namespace nines
