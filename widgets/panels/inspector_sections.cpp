#include "widgets/panels/inspector_sections.h"

#include "core/analysis/design/shown_settings.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "widgets/panels/style_section.h"

namespace nines {
namespace {

using Value = Properties::Value;

constexpr Field dataNote{.key = "note", .label = Tr::mark("Note"), .type = Field::Type::Paragraph};
constexpr Field savedMeasures{.key = "measures",
                              .label = Tr::mark("Name (optional) and expression"),
                              .type = Field::Type::Rewards,
                              .help = Tr::mark("Solve gives these too, such as mttf(top) or reliability(top, 1 y).")};
constexpr Field scenarioOverrides{
    .key = "overrides", .label = Tr::mark("Parameter overrides"), .type = Field::Type::Overrides};

Fields afterName(Fields fields) {
    fields.insert(fields.begin(), &element::name);
    return fields;
}

/// The section of a model, a data set or an analysis: its name, and then its own fields.
Section itemSection(Id item, const QString& name, Section section) {
    section.fields = afterName(section.fields);
    section.values.first().set(element::name, name);
    section.write = [item, writeOwn = section.write](Project& project, const Field& field, const Value& value) {
        if (&field == &element::name)
            renameItem(project, item, std::get<QString>(value));
        else
            writeOwn(project, field, value);
    };
    return section;
}

Section elementSection(const Model& model, const QString& title, Fields fields, const QList<Id>& elements) {
    Section section{.title = title, .model = model.id};
    if (elements.size() > 1) {
        section.title += QString(" × %1").arg(elements.size());
        std::erase(fields, &element::name);
    } else {
        section.place = [model, id = elements.first()](const Field* field) { return locateElement(model, id, field); };
    }
    section.fields = std::move(fields);
    for (const Id id : elements)
        section.values << propertiesOf(model, id);
    section.write = [owner = model.id, elements](Project& project, const Field& field, const Value& value) {
        for (const Id id : elements)
            setProperty(project, owner, id, field, value);
    };
    return section;
}

std::vector<Section> modelSections(const Model& model, const QList<Id>& selected) {
    const Notation& notation = notationOf(model);
    if (selected.isEmpty()) {
        const Notation::Description& about = notation.description();
        return {
            itemSection(model.id, model.name, elementSection(model, Tr::tr(about.title), about.modelFields, {noId}))};
    }
    QHash<const ElementKind*, QList<Id>> byKind;
    for (const Id id : selected) {
        const Node* node = model.diagram.node(id);
        byKind[node ? notation.nodeKind(node->kind) : notation.edgeKind(model.diagram.edge(id)->kind)] << id;
    }
    std::vector<Section> sections;
    for (const auto* kinds : {&notation.description().nodeKinds, &notation.description().edgeKinds}) {
        for (const ElementKind& kind : *kinds) {
            if (byKind.contains(&kind))
                sections.push_back(elementSection(model, Tr::tr(kind.title), kind.fields, byKind[&kind]));
        }
    }
    return sections;
}

Section dataSection(const DataSet& data) {
    const auto write = [id = data.id](Project& project, const Field& /*field*/, const Value& value) {
        find(project.dataSets, id)->note = std::get<QString>(value);
    };
    return itemSection(data.id, data.name,
                       {.title = Tr::tr("Data set"),
                        .fields = {&dataNote},
                        .values = {Properties().set(dataNote, data.note)},
                        .write = write});
}

Section analysisSection(const Project& shown, const SavedAnalysis& saved) {
    Section section{.title = saved.kind, .values = {design::shownSettings(shown, saved)}};
    if (const Analysis* analysis = findAnalysis(saved.kind)) {
        section.title = Tr::tr(analysis->title);
        section.fields = analysis->options;
        std::erase_if(section.fields, [](const Field* field) { return field->isView; });
    }
    section.write = [id = saved.id](Project& project, const Field& field, const Value& value) {
        SavedAnalysis& edited = *find(project.analyses, id);
        edited.settings = design::withShownValue(project, edited, field, value);
    };
    return itemSection(saved.id, saved.name, section);
}

Section measureSection(const Project& shown) {
    Bindings bindings;
    for (const SavedMeasure& measure : shown.measures)
        bindings << Binding{measure.name, measure.expression};
    // An imported loop makes thousands of measures, which no form could hold.
    constexpr qsizetype mostEdited = 100;
    if (bindings.size() > mostEdited) {
        return {.title = Tr::tr("Saved measures"),
                .summary = Tr::tr("There are %1, too many to edit here.").arg(bindings.size()),
                .command = {Tr::tr("Remove the saved measures"), "remove", [](Project& p) { p.measures.clear(); }}};
    }
    const auto write = [](Project& project, const Field& /*field*/, const Value& value) {
        project.measures.clear();
        for (const Binding& binding : std::get<Bindings>(value))
            project.measures << SavedMeasure{binding.name, binding.expression};
    };
    return {.title = Tr::tr("Saved measures"),
            .summary = Tr::tr(savedMeasures.help),
            .fields = {&savedMeasures},
            .values = {Properties().set(savedMeasures, bindings)},
            .write = write};
}

Section scenarioSection(const Scenario& scenario, qsizetype index) {
    const auto write = [index](Project& project, const Field& field, const Value& value) {
        if (&field == &scenarioOverrides) {
            project.scenarios[index].overrides = std::get<Bindings>(value);
            return;
        }
        const auto& name = std::get<QString>(value);
        if (name.isEmpty() || namesOf(project.scenarios).contains(name))
            throw Error(Tr::tr("Each scenario needs a name of its own."));
        project.scenarios[index].name = name;
    };
    return {.title = Tr::tr("Scenario"),
            .fields = afterName({&scenarioOverrides}),
            .values = {Properties().set(element::name, scenario.name).set(scenarioOverrides, scenario.overrides)},
            .write = write,
            .command = {Tr::tr("Remove the scenario"), "remove", [index](Project& p) { p.scenarios.remove(index); }}};
}

std::vector<Section> projectSections(const Project& shown) {
    std::vector<Section> sections = {
        {.title = Tr::tr("Project"),
         .fields = study::fields(),
         .values = {shown.properties},
         .write = [](Project& p, const Field& field, const Value& value) { p.properties.set(field, value); }},
        measureSection(shown)};
    for (qsizetype i = 0; i < shown.scenarios.size(); ++i)
        sections.push_back(scenarioSection(shown.scenarios[i], i));
    const auto add = [](Project& project) {
        project.scenarios << Scenario{.name = uniqueName(Tr::tr("Scenario"), namesOf(project.scenarios))};
    };
    sections.push_back({.title = Tr::tr("New scenario"),
                        .summary = Tr::tr("A named set of parameter values, for comparing alternatives."),
                        .command = {Tr::tr("Add a scenario"), "add", add}});
    sections.push_back(styleSection(shown));
    return sections;
}

} // namespace

std::vector<Section> sectionsOf(const Project& project, const Selection& selection) {
    if (const Model* model = find(project.models, selection.item))
        return modelSections(*model, selection.elements);
    if (const DataSet* data = find(project.dataSets, selection.item))
        return {dataSection(*data)};
    if (const SavedAnalysis* saved = find(project.analyses, selection.item))
        return {analysisSection(project, *saved), styleSection(*saved)};
    return projectSections(project);
}

} // namespace nines
