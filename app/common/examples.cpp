#include "app/common/examples.h"

#include "core/io/formats.h"
#include "core/model/edits.h"

#include <QDir>

namespace nines {
namespace {

constexpr const char* exampleFolder = ":/examples/";

/// `packaging/translate` collects these texts from the example files.
QString translated(const QString& text) {
    return QCoreApplication::translate("examples", text.toUtf8().constData());
}

void translateField(Properties& properties, const Field& field) {
    if (properties.has(field))
        properties.set(field, translated(properties.text(field)));
}

void translateProse(Project& project) {
    translateField(project.properties, study::title);
    translateField(project.properties, study::notes);
    for (Parameter& parameter : project.parameters)
        parameter.note = translated(parameter.note);
    for (DataSet& data : project.dataSets)
        data.note = translated(data.note);
    for (Model& model : project.models) {
        translateField(model.properties, element::description);
        for (const Node& node : QList(model.diagram.nodes()))
            translateField(model.diagram.editNode(node.id).properties, element::description);
    }
}

void translateNames(Project& project) {
    for (const DataSet& data : QList(project.dataSets))
        renameItem(project, data.id, translated(data.name));
    for (const SavedAnalysis& saved : QList(project.analyses))
        renameItem(project, saved.id, translated(saved.name));
    for (Scenario& scenario : project.scenarios)
        scenario.name = translated(scenario.name);
    for (SavedMeasure& measure : project.measures)
        measure.name = translated(measure.name);
}

} // namespace

QStringList exampleNames() {
    return QDir(exampleFolder).entryList({QString("*") + exampleSuffix}).replaceInStrings(exampleSuffix, "");
}

Project openExample(const QString& name) {
    return openFiles({exampleFolder + name + exampleSuffix}).project;
}

Project openTranslatedExample(const QString& name) {
    Project project = openExample(name);
    translateProse(project);
    translateNames(project);
    return project;
}

} // namespace nines
