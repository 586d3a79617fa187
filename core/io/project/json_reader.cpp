#include "core/expression/names.h"
#include "core/io/project/json_members.h"
#include "core/io/project/json_style.h"
#include "core/io/project/project_json.h"
#include "core/model/usage.h"
#include "core/support/estimate.h"

namespace nines {
namespace {

/// Ids may be left out of a file that is written by hand. Such items get ids above all that the file does give.
class IdPool {
public:
    IdPool(const QJsonValue& parent, std::initializer_list<const char*> lists) {
        for (const char* list : lists) {
            for (const QJsonValue item : parent[QLatin1String(list)].toArray())
                m_last = std::max<qint64>(m_last, item[u"id"].toInt());
        }
    }

    Id read(JsonMembers& members) {
        const qint64 id = members.has("id") ? members.integer("id") : ++m_last;
        if (id <= 0 || id >= std::numeric_limits<Id>::max() || m_used.contains(Id(id)))
            members.fail(Tr::tr("The id %1 is used twice, or is not positive.").arg(id));
        return *m_used.insert(Id(id));
    }

private:
    qint64 m_last = 0;
    QSet<Id> m_used;
};

const ElementKind& readKind(JsonMembers& members, const std::vector<ElementKind>& kinds) {
    const QString id = members.text("kind");
    QStringList known;
    for (const ElementKind& kind : kinds) {
        if (id.isEmpty() || id == QLatin1String(kind.id))
            return kind;
        known << kind.id;
    }
    members.fail(Tr::tr("“%1” is “%2”, but it must be one of: %3.").arg("kind", id, known.join(", ")));
}

/// An end of an edge is a node's id or its name.
Id readEnd(JsonMembers& members, const char* key, const Diagram& diagram, const QHash<QString, Id>& byName) {
    const QJsonValue end = members.take(key);
    const Id id = end.isString() ? byName.value(end.toString()) : end.toInt();
    if (!diagram.node(id))
        members.fail(Tr::tr("“%1” is “%2”, which is no node of this model.").arg(key, end.toVariant().toString()));
    return id;
}

void readDiagram(JsonMembers& members, const Notation::Description& notation, Diagram& diagram) {
    IdPool ids(members.value(), {"nodes", "edges"});
    QHash<QString, Id> byName;
    members.each("nodes", [&](JsonMembers& entry) {
        const ElementKind& kind = readKind(entry, notation.nodeKinds);
        const Node node{.id = ids.read(entry),
                        .kind = kind.id,
                        .properties = entry.properties(kind.fields),
                        .position = entry.has("at") ? std::optional(entry.point("at")) : std::nullopt,
                        .labelOffset = entry.point("label-offset"),
                        .rotation = entry.integer("rotation")};
        const QString name = node.name().isEmpty() ? node.kind : node.name();
        byName.insert(name, byName.contains(name) ? noId : node.id);
        diagram.add(node);
    });
    members.each("edges", [&](JsonMembers& entry) {
        const ElementKind& kind = readKind(entry, notation.edgeKinds);
        Edge edge{.id = ids.read(entry),
                  .kind = kind.id,
                  .from = readEnd(entry, "from", diagram, byName),
                  .to = readEnd(entry, "to", diagram, byName),
                  .properties = entry.properties(kind.fields),
                  .labelOffset = entry.point("label-offset")};
        for (const QJsonValue point : entry.array("via"))
            edge.waypoints << entry.toPoint(point, "via");
        diagram.add(std::move(edge));
    });
}

Model readModel(JsonMembers& members, IdPool& ids) {
    Model model{
        .id = ids.read(members), .name = members.requiredText("name"), .notation = members.requiredText("notation")};
    const Notation* notation = findNotation(model.notation);
    if (!notation)
        members.fail(Tr::tr("There is no notation “%1”.").arg(model.notation));
    model.properties = members.properties(notation->description().modelFields);
    model.style = readStyle(members);
    readDiagram(members, notation->description(), model.diagram);
    return model;
}

DataSet::Column readColumn(JsonMembers& members) {
    DataSet::Column column{.title = members.text("title"), .role = members.text("role")};
    column.timeZone = members.text("time-zone");
    for (const QJsonValue word : members.array("words")) {
        if (!word.isString())
            members.fail(Tr::tr("Word %1 is not text.").arg(column.words.size() + 1));
        column.words << word.toString();
    }
    for (const QJsonValue cell : members.array("values")) {
        const QString word = cell.toString();
        if (!cell.isDouble() && !cell.isNull() && word != u"inf" && word != u"-inf")
            members.fail(Tr::tr("Value %1 is not a number.").arg(column.values.size() + 1));
        column.values << (word.isEmpty() ? cell.toDouble(NAN) : word == u"inf" ? infinity : -infinity);
    }
    return column;
}

DataSet readDataSet(JsonMembers& members, IdPool& ids, const std::function<void(const QString&, DataSet&)>& loadData) {
    DataSet data{.id = ids.read(members), .name = members.requiredText("name"), .note = members.text("note")};
    members.each("columns", [&](JsonMembers& column) { data.columns << readColumn(column); });
    if (loadData && members.has("file"))
        loadData(members.text("file"), data);
    for (const DataSet::Column& column : std::as_const(data.columns)) {
        if (column.values.size() != data.columns.constFirst().values.size())
            members.fail(Tr::tr("Its columns differ in length."));
        const auto isWord = [&](double place) {
            return std::isnan(place) ||
                   (place >= 0 && place < double(column.words.size()) && place == std::floor(place));
        };
        if (column.holdsWords() && !std::ranges::all_of(column.values, isWord))
            members.fail(Tr::tr("A value of column “%1” is no place in its list of words.").arg(column.title));
    }
    return data;
}

SavedAnalysis readAnalysis(JsonMembers& members, IdPool& ids) {
    SavedAnalysis analysis{
        .id = ids.read(members), .name = members.requiredText("name"), .kind = members.requiredText("kind")};
    const Fields* options = analysisOptions(analysis.kind);
    if (!options)
        members.fail(Tr::tr("There is no kind of analysis “%1”.").arg(analysis.kind));
    members.object("settings", [&](JsonMembers& settings) { analysis.settings = settings.properties(*options); });
    analysis.style = readStyle(members);
    return analysis;
}

template <class Item, class Read>
void readNamed(JsonMembers& members, const char* key, QList<Item>& items, Read read) {
    QSet<QString> names;
    members.each(key, [&](JsonMembers& entry) {
        const QString name = items.emplaceBack(read(entry)).name;
        if (names.contains(name))
            entry.fail(Tr::tr("The name “%1” is taken. Choose another.").arg(name));
        names << name;
    });
}

void checkVersion(JsonMembers& members) {
    if (members.text("format") != u"nines")
        members.fail(Tr::tr("This is not a Nines project: it lacks \"format\": \"nines\"."));
    const int version = members.integer("version");
    if (version > projectFormatVersion)
        members.fail(Tr::tr("It was saved by a newer Nines, in format version %1. This one reads up to version %2: "
                            "update Nines to open it.")
                         .arg(version)
                         .arg(projectFormatVersion));
    if (version < 1)
        members.fail(Tr::tr("“%1” is missing.").arg("version"));
}

} // namespace

Project projectFromJson(const QByteArray& json, const QString& path,
                        const std::function<void(const QString&, DataSet&)>& loadData) {
    JsonMembers members(parseJsonFile(json, path), path);
    checkVersion(members);
    members.take("$schema");
    IdPool ids(members.value(), {"models", "data", "analyses"});
    Project project{.properties = members.properties(study::fields())};
    readNamed(members, "parameters", project.parameters, [](JsonMembers& entry) {
        return Parameter{entry.requiredText("name"), entry.text("value"), entry.text("note"), entry.text("uncertainty"),
                         entry.text("start")};
    });
    readNamed(members, "models", project.models, [&](JsonMembers& entry) { return readModel(entry, ids); });
    readNamed(members, "data", project.dataSets, [&](JsonMembers& entry) { return readDataSet(entry, ids, loadData); });
    readNamed(members, "analyses", project.analyses, [&](JsonMembers& entry) { return readAnalysis(entry, ids); });
    members.each("measures",
                 [&](JsonMembers& entry) { project.measures.append({entry.text("name"), entry.text("expression")}); });
    members.each("scenarios", [&](JsonMembers& entry) {
        project.scenarios.append({entry.text("name"), entry.bindings("overrides")});
    });
    members.each("report", [&](JsonMembers& entry) {
        project.report.append({entry.requiredText("kind"), entry.integer("item"), entry.flag("included", true),
                               entry.text("caption"), entry.text("note")});
    });
    project.style = readStyle(members);
    members.finish();
    return project;
}

} // namespace nines
