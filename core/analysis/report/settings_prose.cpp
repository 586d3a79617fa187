#include "core/analysis/report/settings_prose.h"

#include "core/analysis/analysis.h"
#include "core/analysis/parameters.h"
#include "core/analysis/wording.h"
#include "core/model/notation.h"
#include "core/presentation/cells.h"
#include "core/support/numbers.h"

#include <QSet>

namespace nines {
namespace {

/// A sentence about the last of some settings. The first that can be said of a setting is.
struct Phrase {
    enum When { IfSet, Always };

    const char* owners;  ///< analyses and notations; empty for any that has these settings
    const char* keys;    ///< they fill %1, %2…; one that starts with % is a share, which reads as a percentage
    const char* pattern; ///< marked for translation; null where the results speak for the setting
    When when = IfSet;
};

constexpr auto phrases = std::to_array<Phrase>({
    {"sweep", "measure parameter", Tr::mark("%1 is computed as %2 varies, with all else at its nominal value.")},
    {"critical", "measure parameter", Tr::mark("%1 is solved for the value of %2 at which it reaches its target.")},
    {"family", "measure parameter second", Tr::mark("%1 is computed as %2 varies, at several values of %3.")},
    {"map", "measure parameter second", Tr::mark("%1 is computed over a grid of %2 and %3.")},
    {"rank", "measure", Tr::mark("%1 is differentiated with respect to each parameter."), Phrase::Always},
    {"margins", "measure", Tr::mark("%1 is brought to its target by changing one parameter at a time."),
     Phrase::Always},
    {"scenarios", "measure", Tr::mark("%1 is computed in each of the project's scenarios."), Phrase::Always},
    {"uncertainty", "measure samples",
     Tr::mark("%1 is computed for %2 Latin hypercube samples of the uncertain parameters."), Phrase::Always},
    {"uncertainty", "parameter critical-samples", Tr::mark("The critical value of %1 is found for %2 samples."),
     Phrase::Always},
    {"optimize", "block", Tr::mark("The copies of %1 are varied.")},
    {"optimize", "fewest most", Tr::mark("The search covers the designs with %1 to %2 copies of each part."),
     Phrase::Always},
    {"optimize", "cost", Tr::mark("The parameters that are varied, with the cost of one unit, are %1.")},
    {"optimize", "min", Tr::mark("The lower limits are %1.")},
    {"optimize", "max", Tr::mark("The upper limits are %1.")},
    {"optimize", "budget", Tr::mark("The budget is %1.")},
    {"causes", "model", Tr::mark("The downtime of %1 is shared out among its parts, and theirs in turn."),
     Phrase::Always},
    {"causes", "depth", Tr::mark("Submodels are followed to a depth of %1.")},
    {"fit", "data", Tr::mark("The data “%1” are fitted by maximum likelihood."), Phrase::Always},
    {"fit", "distribution", Tr::mark("The distribution asked for is “%1”.")},
    {"fit", "censoring", Tr::mark("The data “%1” say which times are censored.")},
    {"growth", "data model", Tr::mark("The data “%1” are fitted by maximum likelihood, with the model “%2”."),
     Phrase::Always},
    {"growth", "compression", Tr::mark("The testing compression is %1.")},
    {"growth", "reduction", Tr::mark("Each failure leads to the removal of %1 faults.")},
    {"growth", "tail", Tr::mark("After the last failure the test went on for %1.")},
    {"growth", "%goal-share", Tr::mark("The goal is to remove %1 of the faults.")},
    {"growth", "goal-intensity", Tr::mark("The goal is a failure intensity of %1.")},
    {"growth", "next", Tr::mark("Reliability is predicted for durations of %1.")},
    {"growth", "start", Tr::mark("The iteration starts from %1.")},
    {"growth", "steps", nullptr},
    {"fit growth", "unit", Tr::mark("The unit of the data is “%1”.")},
    {"growth-simulation", "prerun hazard",
     Tr::mark("A pre-run of %1 failures is simulated at a constant hazard of %2."), Phrase::Always},
    {"growth-simulation", "failures faults compression",
     Tr::mark("A run of %1 failures follows Musa's model, from %2 faults and with a testing compression of %3."),
     Phrase::Always},
    {"growth-simulation", "generator", Tr::mark("The random numbers come from the generator “%1”.")},
    {"cutsets", "model", Tr::mark("A minimal cut set of %1 is a smallest set of parts whose failure brings it down."),
     Phrase::Always},
    {"pathsets", "model", Tr::mark("A minimal path set of %1 is a smallest set of parts that keeps it working."),
     Phrase::Always},
    {"importance", "model", Tr::mark("The parts of %1 are ranked by how much they matter to it."), Phrase::Always},
    {"duplication", "model", Tr::mark("%1 is solved again with a second copy of each part in turn."), Phrase::Always},
    {"simulate", "measure", Tr::mark("Simulation estimates the following: %1.")},
    {"cross-check", "measure", Tr::mark("The following are both solved exactly and simulated: %1.")},
    {"", "model", Tr::mark("The model studied is %1."), Phrase::Always},
    {"", "gate", Tr::mark("The gate %1 takes the place of the top event.")},
    {"", "time", Tr::mark("The results hold at time %1.")},
    {"", "parameter from to", Tr::mark("%1 runs from %2 to %3.")},
    {"", "parameter from", Tr::mark("%1 starts at %2.")},
    {"", "parameter to", Tr::mark("%1 ends at %2.")},
    {"", "second second-from second-to", Tr::mark("%1 runs from %2 to %3.")},
    {"", "second second-from", Tr::mark("%1 starts at %2.")},
    {"", "second second-to", Tr::mark("%1 ends at %2.")},
    {"", "from to", Tr::mark("Time runs from %1 to %2.")},
    {"", "from", Tr::mark("Time starts at %1.")},
    {"", "to", Tr::mark("Time runs up to %1.")},
    {"", "step", Tr::mark("The time step is %1.")},
    {"family", "second value", Tr::mark("The values of %1 are %2.")},
    {"map", "points", Tr::mark("The grid has %1 points each way.")},
    {"", "points", Tr::mark("The curve has %1 points.")},
    {"", "vary-overrides", Tr::mark("Where a block overrides a parameter, the overriding value is varied too.")},
    {"", "target", Tr::mark("The target is %1.")},
    {"", "simulate", Tr::mark("Each value is simulated, with the same random numbers throughout.")},
    {"", "runs", Tr::mark("There are %1 runs.")},
    {"", "%precision", Tr::mark("The runs go on until the interval is within %1 of the estimate.")},
    {"", "time-limit", Tr::mark("The simulation stops after %1 seconds at the latest.")},
    {"", "plain", Tr::mark("No rare-event method is used.")},
    {"", "%confidence", Tr::mark("The confidence level is %1.")},
    {"", "tolerance", nullptr},
    {"", "deviation-tolerance", nullptr},
    {"uncertainty simulate cross-check bands ergodicity sweep critical family scenarios curve", "seed",
     Tr::mark("The random seed is %1."), Phrase::Always},
    {"", "seed", Tr::mark("The random seed is %1.")},
    {"solve curve", "measure", nullptr},
    {"", "also", nullptr},
    {"", "at", nullptr},
    {"", "factor", nullptr},
    {"", "level", nullptr},
    {"", "limit", nullptr},
    {"", "list", nullptr},
    {"", "rows", nullptr},
    {"bands", "curve", nullptr},
    {"", "log", nullptr},
    {"", "log-values", nullptr},
});

constexpr auto modelPhrases = std::to_array<Phrase>({
    {"", "up", Tr::mark("The system is up while %1.")},
    {"", "rewards", Tr::mark("Its rewards are %1.")},
    {"", "time", Tr::mark("Time is discrete: each transition has a probability per step, and a state keeps the rest.")},
    {"", "top", Tr::mark("The top event is %1.")},
    {"", "demand", Tr::mark("The system is up while its flow is at least %1.")},
});

class SettingsWriter {
public:
    SettingsWriter(const Project& project, QString owner, const Fields& fields, const Properties& settings)
        : m_project(project), m_owner(std::move(owner)), m_fields(fields), m_settings(settings) {}

    Label write(std::span<const Phrase> known) {
        for (const Phrase& phrase : known) {
            if (*phrase.owners == 0 || QString(phrase.owners).split(' ').contains(m_owner))
                say(phrase);
        }
        for (const Field* field : m_fields) {
            if (m_told.contains(field) || !m_settings.has(*field) || !m_settings.applies(*field) || field->isView ||
                field->type == Field::Type::Paragraph)
                continue;
            m_sentences << (field->type == Field::Type::Flag && m_settings.flag(*field)
                                ? Label(Tr::tr("The option “%1” is on.").arg(Tr::tr(field->label)))
                                : Label::format(Tr::tr("The option “%1” is set to %2."),
                                                {Tr::tr(field->label), textOf(*field, false)}));
        }
        return joined(m_sentences, " ");
    }

private:
    void say(const Phrase& phrase) {
        Fields fields;
        QList<Label> values;
        for (const QString& key : QString(phrase.keys).split(' ')) {
            const Field* field = findField(m_fields, key.startsWith('%') ? key.mid(1) : key);
            if (!field || !m_settings.applies(*field))
                return;
            fields.push_back(field);
            values << (phrase.pattern ? textOf(*field, key.startsWith('%')) : Label(key));
        }
        const Field* subject = fields.back();
        if (m_told.contains(subject) || values.contains(Label()) ||
            !(phrase.when == Phrase::Always || m_settings.has(*subject)))
            return;
        m_told.unite({fields.begin(), fields.end()});
        if (phrase.pattern)
            m_sentences << Label::format(Tr::tr(phrase.pattern), values);
    }

    Label textOf(const Field& field, bool isShare) const {
        if (!m_settings.has(field) && field.type == Field::Type::Model && m_project.mainModel())
            return m_project.mainModel()->name;
        if (!m_settings.has(field) && field.key == QLatin1String("data") && !m_project.dataSets.isEmpty())
            return m_project.dataSets.first().name;
        const Label text = settingText(m_project, field, m_settings);
        const std::optional<double> number =
            field.type == Field::Type::Expression ? parseNumber(m_settings.text(field)) : std::nullopt;
        if (!number)
            return text;
        if (isShare)
            return percentText(*number, QChar::Nbsp);
        const QString unit = unitText(m_project, dimensionOfSetting(field));
        return unit.isEmpty() ? text : text + QString(QChar::Nbsp) + (unit.startsWith("1/") ? unit.mid(1) : unit);
    }

    /// The ends of a range are values of the parameter that runs through it.
    Dimension dimensionOfSetting(const Field& field) const {
        const QString key = field.key;
        const Field* parameter = findField(m_fields, key.startsWith("second-") ? "second" : "parameter");
        if (parameter && (key.endsWith("from") || key.endsWith("to")))
            return dimensionOf(m_project, m_settings.text(*parameter));
        return field.dimension;
    }

    const Project& m_project;
    QString m_owner;
    const Fields& m_fields;
    const Properties& m_settings;
    QSet<const Field*> m_told;
    QList<Label> m_sentences;
};

} // namespace

Label settingsProse(const Project& project, const SavedAnalysis& saved) {
    const Analysis* analysis = findAnalysis(saved.kind);
    return analysis ? SettingsWriter(project, saved.kind, analysis->options, saved.settings).write(phrases) : Label();
}

Label settingsProse(const Project& project, const Model& model) {
    return SettingsWriter(project, model.notation, notationOf(model).description().modelFields, model.properties)
        .write(modelPhrases);
}

} // namespace nines
