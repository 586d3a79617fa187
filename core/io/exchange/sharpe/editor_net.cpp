#include "core/io/exchange/sharpe/editor_net.h"

#include "core/drawing/layout/sizes.h"
#include "core/io/exchange/sharpe/model_parser.h"
#include "core/notations/net/net_notation.h"

namespace nines::exchange::sharpe {
namespace {

constexpr double editorPlaceDiameter = 32;
constexpr double editorScale = layout::placeDiameter / editorPlaceDiameter;

/// Whether the value is multiplied by the tokens of a place. Otherwise it is an expression as it stands.
bool isPlaceDependent(const EditorRecord& record) {
    const QString choice = record.value("Choice Input", "Constant");
    const QString word = choice.toLower();
    if (word == u"place dependent" && record.kind != u"Arc")
        return true;
    if (!word.startsWith(u"constant") && !word.contains(u"function"))
        record.fail(Tr::tr("The kind of value “%1” is not known. Open the script that SHARPE writes for the project.")
                        .arg(choice));
    return false;
}

QString transitionRow(const EditorRecord& transition) {
    const bool isImmediate = transition.kind == u"Immediate";
    QString row = transition.required("Name");
    row += isPlaceDependent(transition) ? " placedep " + transition.required("Place Dependent") : QString(" ind");
    row += " (" + transition.required(isImmediate ? "Probability" : "Value Transition") + ')';
    if (const QString guard = transition.value("Guard"); !guard.isEmpty())
        row += " guard " + guard;
    if (const QString priority = transition.value("Priority"); isImmediate && !priority.isEmpty())
        row += " priority " + priority;
    return row;
}

NetSection sectionOf(const EditorRecord& arc) {
    const QString type = arc.required("Type");
    if (type == u"Inhibitor")
        return InhibitorArcs;
    const QString direction = type == u"Regular" ? arc.required("TypeIO") : type;
    if (direction != u"input" && direction != u"output")
        arc.fail(Tr::tr("An arc of the kind “%1” cannot be represented.").arg(direction));
    return direction == u"input" ? InputArcs : OutputArcs;
}

/// The question of the script for an output of the editor. Empty if the output is not known.
QString questionOf(const QString& output, const QString& net, const QString& subject, const QString& time) {
    const QString title = output.simplified().toLower();
    if (title == u"expected reward rate in steady-state" && !subject.isEmpty())
        return "srn_exrss(" + net + "; " + subject + ')';
    if (title == u"expected reward rate at time t" && !subject.isEmpty() && !time.isEmpty())
        return "srn_exrt(" + time + ", " + net + "; " + subject + ')';
    return title == u"mean time to absorption" ? "mtta(" + net + ')' : QString();
}

} // namespace

void requireRewardNet(const EditorRecord& record, const QString& model) {
    const QString type = record.required("Type");
    if (type.compare(u"SRN Model", Qt::CaseInsensitive) != 0)
        record.fail(Tr::tr("“%1” is of the type “%2”, and only the SRN models of SHARPE's editor open. Have the editor "
                           "write its script for the project, and open that.")
                        .arg(model, type));
}

EditorNet::EditorNet(std::vector<EditorRecord> records) : m_records(std::move(records)) {
    const EditorRecord& head = m_records.front();
    const std::vector<const EditorRecord*> titles = all("SubModel");
    if (titles.empty())
        head.fail(Tr::tr("“%1” is missing.").arg("SubModel"));
    if (titles.size() > 1)
        titles[1]->fail(Tr::tr("“%1” is given twice.").arg("SubModel"));
    requireRewardNet(head, name());
    QSet<QString> arcs;
    for (const EditorRecord* arc : all("Arc"))
        arcs << arc->value("Name");
    for (const EditorRecord& node : m_records) {
        QString listed = node.value("vInputArc") + ',' + node.value("vOutputArc");
        for (const QString& arc : listed.remove('[').remove(']').remove(' ').split(',', Qt::SkipEmptyParts)) {
            if (!arcs.contains(arc))
                node.fail(
                    Tr::tr("The arc “%1” is listed here but not defined. The file may have been cut short.").arg(arc));
        }
    }
}

std::vector<const EditorRecord*> EditorNet::all(const char* kind) const {
    std::vector<const EditorRecord*> found;
    for (const EditorRecord& record : m_records) {
        if (record.kind == QLatin1String(kind))
            found.push_back(&record);
    }
    return found;
}

QString EditorNet::name() const {
    return all("SubModel").front()->required("Name");
}

void EditorNet::writeModel(std::deque<Line>& script, QStringList& summary) const {
    std::array<std::vector<Line>, InhibitorArcs + 1> sections;
    QSet<QString> timedPriorities;
    for (const EditorRecord* place : all("Place"))
        sections[Places].push_back({place->origin, place->required("Name") + ' ' + place->required("Token")});
    for (const EditorRecord* timed : all("Timed")) {
        sections[TimedTransitions].push_back({timed->origin, transitionRow(*timed)});
        timedPriorities << timed->value("Priority");
    }
    for (const EditorRecord* immediate : all("Immediate"))
        sections[ImmediateTransitions].push_back({immediate->origin, transitionRow(*immediate)});
    for (const EditorRecord* arc : all("Arc")) {
        isPlaceDependent(*arc);
        sections[sectionOf(*arc)].push_back(
            {arc->origin, arc->required("Src") + ' ' + arc->required("Dest") + ' ' + arc->required("Multiplicity")});
    }
    if (timedPriorities.size() > 1)
        summary << Tr::tr("The timed transitions of “%1” differ in priority, which is left out. Compare with the "
                          "script that SHARPE writes.")
                       .arg(name());

    const Origin& origin = all("SubModel").front()->origin;
    script.push_back({origin, "srn " + name()});
    for (const std::vector<Line>& section : sections) {
        script.insert(script.end(), section.begin(), section.end());
        script.push_back({origin, "end"});
    }
}

void EditorNet::writeOutputs(std::deque<Line>& script, QStringList& summary) const {
    for (const EditorRecord* record : all("Output")) {
        std::vector<EditorRecord> outputs;
        for (const EditorRecord::Entry& entry : record->entries) {
            if (entry.key == u"Output name")
                outputs.push_back({.origin = Origin{record->origin.files, entry.line}});
            if (!outputs.empty())
                outputs.back().entries << entry;
        }
        for (const EditorRecord& output : outputs) {
            const QString title = output.value("Output name");
            const QString question = questionOf(title, name(), output.value("State"), output.value("Time"));
            if (question.isEmpty())
                summary << Tr::tr("The output “%1” is left out. The script that SHARPE writes has it.").arg(title);
            else
                script.push_back({output.origin, "expr " + question});
            if (output.value("Grid values", "0") != u"0")
                summary << Tr::tr("The grid of values of the output “%1” is left out.").arg(title);
        }
    }
}

void EditorNet::draw(Model& model) const {
    // The script has the nodes and the arcs in this order.
    Diagram& diagram = model.diagram;
    qsizetype index = 0;
    for (const char* kind : {"Place", "Timed", "Immediate"}) {
        for (const EditorRecord* record : all(kind)) {
            const QList<QPointF> corner = record->points("X, Y");
            if (index == diagram.nodes().size())
                return;
            Node& node = diagram.editNode(diagram.nodes()[index++].id);
            const auto extent = [&](const char* key) {
                return node.is(net::place) ? editorPlaceDiameter : double(record->value(key).toShort());
            };
            if (!corner.isEmpty())
                node.position = (corner.first() + QPointF(extent("Width"), extent("Height")) / 2) * editorScale;
            node.rotation = extent("Width") > extent("Height") ? 90 : 0;
        }
    }
    std::vector<const EditorRecord*> arcs = all("Arc");
    std::ranges::sort(arcs, {}, [](const EditorRecord* arc) { return std::pair(sectionOf(*arc), arc); });
    for (qsizetype i = 0; i < std::min<qsizetype>(std::ssize(arcs), diagram.edges().size()); ++i) {
        const QList<QPointF> points = arcs[std::size_t(i)]->points("ArcPoints");
        for (qsizetype bend = 1; bend + 1 < points.size(); ++bend)
            diagram.editEdge(diagram.edges()[i].id).waypoints << points[bend] * editorScale;
    }
}

} // namespace nines::exchange::sharpe
