#include "core/io/project/json_style.h"
#include "core/io/project/project_json.h"
#include "core/model/usage.h"
#include "core/storage/json_text.h"

#include <cmath>

namespace nines {
namespace {

QString pointJson(QPointF point) {
    return json::list({json::number(point.x()), json::number(point.y())});
}

QString bindingsJson(const Bindings& bindings) {
    return json::list(json::each(
        bindings, [](const Binding& b) { return json::list({json::string(b.name), json::string(b.expression)}); }));
}

void addText(json::Object& object, const char* key, const QString& text) {
    if (!text.isEmpty())
        object.add(key, json::string(text));
}

void addBlock(json::Object& object, const char* key, const QStringList& items) {
    if (!items.isEmpty())
        object.add(key, json::block(items));
}

void addProperties(json::Object& object, const Properties& properties, const Fields& fields) {
    for (const Field* field : fields) {
        if (!properties.has(*field))
            continue;
        if (field->isBindings())
            object.add(field->key, bindingsJson(properties.bindings(*field)));
        else if (field->isList())
            object.add(field->key, json::list(json::each(properties.list(*field), json::string)));
        else if (field->type == Field::Type::Flag)
            object.add(field->key, properties.flag(*field) ? "true" : "false");
        else
            object.add(field->key, json::string(properties.text(*field)));
    }
}

QString nodeJson(const Notation& notation, const Node& node) {
    json::Object object;
    object.add("id", json::number(node.id)).add("kind", json::string(node.kind));
    addProperties(object, node.properties, notation.nodeKind(node.kind)->fields);
    if (node.position)
        object.add("at", pointJson(*node.position));
    if (node.rotation != 0)
        object.add("rotation", json::number(node.rotation));
    if (!node.labelOffset.isNull())
        object.add("label-offset", pointJson(node.labelOffset));
    return object.line();
}

QString edgeJson(const Notation& notation, const Edge& edge) {
    json::Object object;
    object.add("id", json::number(edge.id)).add("kind", json::string(edge.kind));
    object.add("from", json::number(edge.from)).add("to", json::number(edge.to));
    addProperties(object, edge.properties, notation.edgeKind(edge.kind)->fields);
    if (!edge.waypoints.isEmpty())
        object.add("via", json::list(json::each(edge.waypoints, pointJson)));
    if (!edge.labelOffset.isNull())
        object.add("label-offset", pointJson(edge.labelOffset));
    return object.line();
}

template <class Item>
json::Object itemObject(const Item& item) {
    json::Object object;
    object.add("id", json::number(item.id)).add("name", json::string(item.name));
    return object;
}

QString modelJson(const Model& model) {
    const Notation& notation = notationOf(model);
    json::Object object = itemObject(model);
    object.add("notation", json::string(model.notation));
    addProperties(object, model.properties, notation.description().modelFields);
    addStyle(object, model.style);
    addBlock(object, "nodes", json::each(model.diagram.nodes(), [&](const Node& n) { return nodeJson(notation, n); }));
    addBlock(object, "edges", json::each(model.diagram.edges(), [&](const Edge& e) { return edgeJson(notation, e); }));
    return object.block();
}

QString dataSetJson(const DataSet& data, const QString& file) {
    json::Object object = itemObject(data);
    addText(object, "note", data.note);
    addText(object, "file", file);
    addBlock(object, "columns", json::each(data.columns, [&](const DataSet::Column& column) {
                 json::Object entry;
                 addText(entry, "title", column.title);
                 addText(entry, "role", column.role);
                 addText(entry, "time-zone", column.timeZone);
                 if (column.holdsWords())
                     entry.add("words", json::list(json::each(column.words, json::string)));
                 if (file.isEmpty())
                     entry.add("values", json::list(json::each(column.values, json::number)));
                 return entry.line();
             }));
    return object.block();
}

QString analysisJson(const SavedAnalysis& analysis) {
    json::Object settings;
    if (const Fields* options = analysisOptions(analysis.kind))
        addProperties(settings, analysis.settings, *options);
    json::Object object = itemObject(analysis);
    object.add("kind", json::string(analysis.kind)).add("settings", settings.line());
    return addStyle(object, analysis.style).line();
}

QString parameterJson(const Parameter& parameter) {
    json::Object object;
    object.add("name", json::string(parameter.name)).add("value", json::string(parameter.expression));
    addText(object, "start", parameter.start);
    addText(object, "uncertainty", parameter.uncertainty);
    addText(object, "note", parameter.note);
    return object.line();
}

QString measureJson(const SavedMeasure& measure) {
    json::Object object;
    addText(object, "name", measure.name);
    return object.add("expression", json::string(measure.expression)).line();
}

QString scenarioJson(const Scenario& scenario) {
    return json::Object()
        .add("name", json::string(scenario.name))
        .add("overrides", bindingsJson(scenario.overrides))
        .line();
}

QString sectionJson(const ReportSection& section) {
    json::Object object;
    object.add("kind", json::string(section.kind));
    if (section.item != noId)
        object.add("item", json::number(section.item));
    if (!section.included)
        object.add("included", "false");
    addText(object, "caption", section.caption);
    addText(object, "note", section.note);
    return object.line();
}

} // namespace

QByteArray projectToJson(const Project& project, const std::function<QString(const DataSet&)>& dataFile) {
    json::Object object;
    object.add("format", json::string("nines")).add("version", json::number(projectFormatVersion));
    addProperties(object, project.properties, study::fields());
    addStyle(object, project.style);
    addBlock(object, "parameters", json::each(project.parameters, parameterJson));
    addBlock(object, "models", json::each(project.models, modelJson));
    addBlock(object, "data", json::each(project.dataSets, [&](const DataSet& data) {
                 return dataSetJson(data, dataFile ? dataFile(data) : QString());
             }));
    addBlock(object, "measures", json::each(project.measures, measureJson));
    addBlock(object, "scenarios", json::each(project.scenarios, scenarioJson));
    addBlock(object, "analyses", json::each(project.analyses, analysisJson));
    addBlock(object, "report", json::each(project.report, sectionJson));
    return object.block().toUtf8() + '\n';
}

} // namespace nines
