#include "core/analysis/subjects.h"

#include "core/analysis/analysis.h"
#include "core/expression/functions.h"
#include "core/expression/names.h"
#include "core/model/sites.h"
#include "core/model/timing.h"
#include "core/model/usage.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/component.h"
#include "core/notations/net/net_notation.h"

namespace nines {
namespace {

bool holdsMeasures(const Field& field) {
    return field.type == Field::Type::Measure || field.type == Field::Type::Measures;
}

QStringList measuresIn(const Properties& settings, const Field& field) {
    return field.isList() ? settings.list(field) : QStringList{settings.text(field)};
}

/// `rewrite` gets each measure of the analysis that is one call.
void rewriteMeasures(SavedAnalysis& saved, const std::function<QString(const Expression& call)>& rewrite) {
    for (const Field* field : *analysisOptions(saved.kind)) {
        if (!holdsMeasures(*field))
            continue;
        QStringList texts = measuresIn(saved.settings, *field);
        for (QString& text : texts) {
            const Expression call = parsedOrNothing(text);
            if (call && call.kind() == Expression::Kind::Call && call.function().kind == Function::Kind::Measure)
                text = rewrite(call);
        }
        texts.removeDuplicates();
        saved.settings.set(*field, field->isList() ? Properties::Value(texts) : texts.first());
    }
}

void addUpkeep(const Project& project, const Model& model, QSet<Id>& seen, Upkeep& upkeep) {
    seen << model.id;
    const Upkeep own = notationOf(model).upkeep(model);
    upkeep.wearsOut |= own.wearsOut;
    upkeep.isRepaired |= own.isRepaired;
    for (const Node& node : model.diagram.nodes()) {
        const Properties& part = node.properties;
        if (part.applies(component::failure)) {
            upkeep.wearsOut = true;
            upkeep.isRepaired |=
                (part.has(component::repair) && !part.is(component::repair, "0")) || part.has(component::testInterval);
        }
        if (const Model* submodel = submodelOf(project, {model.id, node.id}); submodel && !seen.contains(submodel->id))
            addUpkeep(project, *submodel, seen, upkeep);
    }
}

class ChoiceWriter {
public:
    ChoiceWriter(const Project& project, const Model& model, bool overTime)
        : m_model(model), m_overTime(overTime), m_time(overTime ? "t" : missionOf(project)) {}

    std::vector<MeasureChoice> availability() const {
        if (m_overTime) {
            return {timed(Tr::tr("Availability"), "availability"), timed(Tr::tr("Unavailability"), "unavailability"),
                    timed(Tr::tr("Mean availability so far"), "interval_availability"),
                    timed(Tr::tr("Failure frequency"), "frequency")};
        }
        return {plain(Tr::tr("Availability"), "availability"),
                plain(Tr::tr("Unavailability"), "unavailability"),
                plain(Tr::tr("Nines"), "nines"),
                plain(Tr::tr("Downtime per year"), "downtime"),
                timed(Tr::tr("Availability at %1").arg(m_time), "availability"),
                timed(Tr::tr("Mean availability over %1").arg(m_time), "interval_availability")};
    }

    std::vector<MeasureChoice> reliability() const {
        if (m_overTime) {
            return {timed(Tr::tr("Reliability"), "reliability"), timed(Tr::tr("Unreliability"), "unreliability"),
                    timed(Tr::tr("Hazard rate"), "hazard"), timed(Tr::tr("Maintainability"), "maintainability")};
        }
        return {timed(Tr::tr("Reliability at %1").arg(m_time), "reliability"),
                timed(Tr::tr("Unreliability at %1").arg(m_time), "unreliability"),
                plain(Tr::tr("Mean time to failure (MTTF)"), "mttf"),
                plain(Tr::tr("Mean time between failures (MTBF)"), "mtbf"),
                plain(Tr::tr("Mean up time"), "mut"),
                plain(Tr::tr("Mean down time (MTTR)"), "mdt"),
                plain(Tr::tr("Failure frequency"), "frequency")};
    }

    std::vector<MeasureChoice> flow() const {
        const auto choice = [this](const QString& words, const char* function) {
            return m_overTime ? timed(words, function) : plain(words, function);
        };
        std::vector<MeasureChoice> choices = {choice(Tr::tr("Mean flow"), "capacity")};
        if (notationOf(m_model).hasDemand(m_model))
            choices.push_back(choice(Tr::tr("Production availability"), "production"));
        return choices;
    }

    std::vector<MeasureChoice> elements() const {
        MeasureChoice states{.words = Tr::tr("Probability of a state")};
        MeasureChoice tokens{.words = Tr::tr("Mean tokens in a place")};
        MeasureChoice firings{.words = Tr::tr("Throughput of a transition")};
        MeasureChoice rewards{.words = Tr::tr("Mean reward")};
        MeasureChoice parts{.words = Tr::tr("Unavailability of a part")};
        for (const Node& node : m_model.diagram.nodes()) {
            const QString name = quotedName(node.name());
            if (node.is(chain::state))
                add(states, node.name(), "probability", name);
            else if (node.is(net::place))
                add(tokens, node.name(), "reward", '#' + name);
            else if (node.is(net::timed) || node.is(net::immediate))
                add(firings, node.name(), "throughput", name);
            else if (!node.name().isEmpty() && !node.is(component::commonCause) && !node.is(crew::kind))
                add(parts, node.name(), "probability", name);
        }
        MeasureChoice crews{.words = Tr::tr("Work of a crew")};
        for (const Node* node : crew::crewsOf(m_model)) {
            const QString name = quotedName(node->name());
            add(crews, Tr::tr("Utilisation of %1").arg(node->name()), "utilisation", name);
            add(crews, Tr::tr("Mean queue for %1").arg(node->name()), "mean_queue", name);
            if (!m_overTime)
                add(crews, Tr::tr("Mean wait for %1").arg(node->name()), "mean_wait", name);
        }
        forEachField(m_model, [&](Id, const Field& field, const Properties& properties) {
            for (const Binding& reward : field.type == Field::Type::Rewards ? properties.bindings(field) : Bindings())
                add(rewards, reward.name, "reward", quotedName(reward.name));
        });
        std::vector<MeasureChoice> all = {states, tokens, firings, rewards, parts, crews};
        std::erase_if(all, [](const MeasureChoice& heading) { return heading.choices.empty(); });
        return all;
    }

private:
    QString call(const char* function, QStringList arguments) const {
        arguments.prepend(quotedName(m_model.name));
        return QString("%1(%2)").arg(function, arguments.join(", "));
    }
    MeasureChoice plain(const QString& words, const char* function) const { return {words, call(function, {})}; }
    MeasureChoice timed(const QString& words, const char* function) const { return {words, call(function, {m_time})}; }

    void add(MeasureChoice& heading, const QString& words, const char* function, const QString& subject) const {
        constexpr std::size_t mostListed = 60;
        std::vector<MeasureChoice>& listed = heading.choices;
        if (listed.size() < mostListed && std::ranges::count(listed, words, &MeasureChoice::words) == 0)
            listed.push_back({words, call(function, m_overTime ? QStringList{subject, m_time} : QStringList{subject})});
    }

    const Model& m_model;
    bool m_overTime;
    QString m_time;
};

} // namespace

const Model* subjectOf(const Project& project, const QString& measure) {
    const Expression expression = parsedOrNothing(measure);
    for (const Reference& reference : expression ? references(expression) : std::vector<Reference>()) {
        if (reference.role == Reference::Role::Model)
            return NameResolver(project).measured(reference.name).model;
    }
    return nullptr;
}

const Model* subjectOf(const Project& project, const SavedAnalysis& saved) {
    const Fields* options = analysisOptions(saved.kind);
    for (const Field* field : options ? *options : Fields()) {
        if (field->type == Field::Type::Model && saved.settings.has(*field))
            return find(project.models, saved.settings.text(*field));
        for (const QString& measure : holdsMeasures(*field) ? measuresIn(saved.settings, *field) : QStringList()) {
            if (const Model* model = subjectOf(project, measure))
                return model;
        }
    }
    return nullptr;
}

bool lacksRepair(const Project& project, const Model& model) {
    QSet<Id> seen;
    Upkeep upkeep;
    addUpkeep(project, model, seen, upkeep);
    return upkeep.wearsOut && !upkeep.isRepaired;
}

void askForReliability(const Project& project, SavedAnalysis& saved) {
    rewriteMeasures(saved, [&](const Expression& call) {
        if (call.function().measure != Measure::Unavailability)
            return call.text();
        const QString model = call.operand(0).text();
        const Function::Form form = call.function().form;
        if (form == Function::Form::Nines || form == Function::Form::Downtime)
            return QString("mttf(%1)").arg(model);
        return QString("%1(%2, %3)")
            .arg(form == Function::Form::Complement ? "reliability" : "unreliability", model,
                 call.operands().size() > 1 ? call.operand(1).text() : missionOf(project));
    });
}

bool askAboutInstance(const Project& project, const Uses& uses, SavedAnalysis& saved) {
    const QList<Overriding> overridings = overridingsAlong(project, uses);
    const Model* submodel = overridings.isEmpty() ? nullptr : submodelOf(project, uses.last());
    if (!submodel || subjectOf(project, saved) != submodel)
        return true;
    // The name of a block means one copy of it, with its own overrides but not those of the blocks around it.
    const bool isNamed = overridings.first().use == uses.last();
    const QString block = find(project.models, uses.last().model)->name + '.' + nameOf(project, uses.last());
    QStringList bindings;
    for (const Overriding& overriding : overridings)
        bindings << quotedName(overriding.binding.name) + " = " + overriding.binding.expression;
    const bool isOneLevel = overridings.first().use == overridings.last().use;
    bool isRewritten = false;
    rewriteMeasures(saved, [&](const Expression& call) {
        isRewritten = isOneLevel;
        if (isNamed && call.function().arguments.find_first_of("SE") == std::string_view::npos) {
            const Expression& model = call.operand(0);
            return call.text().replace(model.begin() - call.begin(), model.text().size(), quotedName(block));
        }
        return isOneLevel ? QString("with(%1, %2)").arg(bindings.join(", "), call.text()) : call.text();
    });
    return isRewritten;
}

std::vector<std::vector<MeasureChoice>> measureChoices(const Project& project, const Model& model, bool overTime) {
    const ChoiceWriter writer(project, model, overTime);
    if (!notationOf(model).saysWhenUp(model))
        return {writer.elements()};
    std::vector<std::vector<MeasureChoice>> groups = {writer.availability(), writer.reliability()};
    if (lacksRepair(project, model))
        std::swap(groups[0], groups[1]);
    if (notationOf(model).hasFlow(model))
        groups.push_back(writer.flow());
    groups.push_back(writer.elements());
    return groups;
}

} // namespace nines
