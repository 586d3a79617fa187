#include "core/analysis/hidden_parameters.h"

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/expression/names.h"
#include "core/model/edits.h"
#include "core/model/sites.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines {
namespace {

/// Gathers the uses of submodels that an expression can come to.
class UseFinder {
public:
    explicit UseFinder(const Project& project) : m_project(project), m_resolver(project) {}

    Uses beneath(const QString& text) {
        for (m_pendingTexts = {text}; !m_pendingTexts.isEmpty() || !m_pendingModels.isEmpty();) {
            if (m_pendingTexts.isEmpty())
                visitModel(*m_pendingModels.takeFirst());
            else
                visitText(m_pendingTexts.takeFirst());
        }
        return m_uses;
    }

private:
    void visitText(const QString& text) {
        const Expression expression = parsedOrNothing(text);
        for (const Reference& reference : expression ? references(expression) : std::vector<Reference>()) {
            if (reference.role == Reference::Role::Model) {
                const auto [model, part] = m_resolver.measured(reference.name);
                if (model && !visitUse({model->id, part}))
                    m_pendingModels << model;
            } else if (const Parameter* parameter = find(m_project.parameters, reference.name);
                       parameter && !m_seenParameters.contains(reference.name)) {
                m_seenParameters << reference.name;
                m_pendingTexts << parameter->expression;
            }
        }
    }

    void visitModel(const Model& model) {
        if (m_seenModels.contains(model.id))
            return;
        m_seenModels << model.id;
        for (const Node& node : model.diagram.nodes())
            visitUse({model.id, node.id});
    }

    bool visitUse(const Use& use) {
        const Model* submodel = submodelOf(m_project, use);
        if (submodel && !m_uses.contains(use)) {
            m_uses << use;
            m_pendingModels << submodel;
        }
        return submodel != nullptr;
    }

    const Project& m_project;
    NameResolver m_resolver;
    QStringList m_pendingTexts;
    QList<const Model*> m_pendingModels;
    QSet<QString> m_seenParameters;
    QSet<Id> m_seenModels;
    Uses m_uses;
};

/// Those that the analysis names, or nothing if it goes through them all.
std::optional<QStringList> chosenParameters(const Analysis& analysis, const Properties& settings) {
    std::optional<QStringList> names;
    for (const Field* field : analysis.options) {
        if (field->type == Field::Type::Parameter)
            names = names.value_or(QStringList()) << canonicalName(settings.text(*field));
    }
    return names;
}

/// Makes the values that override a parameter follow it in proportion, through a new parameter for its ratio to its
/// nominal value. Each use pins that ratio, so that a use within it sees the sweep's ratio and not its parent's.
void scaleOverrides(Project& project, const QString& measure, const QString& overridden, double nominal,
                    const Uses& hiding) {
    if (nominal == 0 || !std::isfinite(nominal)) {
        throw Error(Tr::tr("It is %1, so the values that override it cannot follow it in proportion.")
                        .arg(roundedText(nominal)),
                    Location::ofParameter(overridden));
    }
    const QString ratio = uniqueName("ratio_of_" + overridden, namesOf(project.parameters));
    addParameter(project, {.name = ratio, .expression = quotedName(overridden) + " / " + exactText(nominal)});
    for (const Overriding& overriding : overridingsAlong(project, UseFinder(project).beneath(measure))) {
        setOverride(project, overriding.use, {ratio, quotedName(ratio)});
        if (overriding.binding.name == overridden && hiding.contains(overriding.use)) {
            const QString scaled = QString("(%1) * %2").arg(overriding.binding.expression, quotedName(ratio));
            setOverride(project, overriding.use, {overridden, scaled});
        }
    }
}

Project withOverridesVaried(const Analysis& analysis, const Request& request) {
    Project project = request.project;
    const QString measure = request.settings.text(option::measure);
    const auto hidden = overridingsThatHide(project, measure);
    const std::optional<QStringList> chosen = chosenParameters(analysis, request.settings);
    QMap<QString, Uses> scaled;
    for (const QString& parameter : chosen.value_or(namesOf(project.parameters))) {
        for (const Overriding& overriding : hidden.value(parameter)) {
            if (chosen)
                scaled[overriding.binding.name] << overriding.use;
            else if (overriding.binding.name == parameter)
                nameOverridingValue(project, overriding);
        }
    }
    Evaluator evaluator(request.project, request.job);
    for (const auto& [overridden, uses] : scaled.asKeyValueRange())
        scaleOverrides(project, measure, overridden, evaluator.scope().parameter(overridden), uses);
    return project;
}

Outcome runVaryingOverrides(const Analysis& analysis, const Request& request) {
    Request varied = request;
    varied.project = withOverridesVaried(analysis, request);
    Outcome outcome = analysis.run(varied);
    const auto hidden = overridingsThatHide(request.project, request.settings.text(option::measure));
    for (const QString& name : chosenParameters(analysis, request.settings).value_or(QStringList())) {
        if (hidden.contains(name)) {
            outcome.findings << Label::format(Tr::tr("The values in %1 change in proportion to %2."),
                                              {usersInWords(request.project, hidden.value(name)), Label::symbol(name)});
        }
    }
    return outcome;
}

} // namespace

QHash<QString, QList<Overriding>> overridingsThatHide(const Project& project, const QString& measure) {
    QHash<QString, QList<Overriding>> hidden;
    Dependencies dependencies(project);
    for (const Overriding& overriding : overridingsAlong(project, UseFinder(project).beneath(measure))) {
        try {
            const int overridden = dependencies.indexOf(overriding.binding.name);
            if (!dependencies.isParameter(overridden) ||
                !dependencies.ofModel(*submodelOf(project, overriding.use)).contains(overridden))
                continue;
            const auto followed = dependencies.ofExpression(Expression::parse(overriding.binding.expression));
            for (int i = 0; i < project.parameters.size(); ++i) {
                if ((i == overridden || dependencies.ofParameter(overridden).contains(i)) && !followed.contains(i))
                    hidden[project.parameters[i].name] << overriding;
            }
        } catch (const Error&) {
            continue; // Evaluating the measure reports the fault.
        }
    }
    return hidden;
}

QString usersInWords(const Project& project, const QList<Overriding>& overridings) {
    constexpr qsizetype mostNamed = 8;
    QStringList names;
    for (const Overriding& overriding : overridings)
        names << nameOf(project, overriding.use);
    names.removeDuplicates();
    return names.mid(0, mostNamed).join(", ") + (names.size() > mostNamed ? ", …" : "");
}

QString hiddenSentence(const Project& project, const QString& parameter, const QList<Overriding>& overridings) {
    if (overridings.isEmpty())
        return {};
    return Tr::tr("“%1” is overridden in %2, so changing it has no effect there.")
        .arg(parameter, usersInWords(project, overridings));
}

QStringList hiddenParameters(const Analysis& analysis, const Project& project, const Properties& settings) {
    if (!findField(analysis.options, option::varyOverrides.key) || settings.flag(option::varyOverrides))
        return {};
    const auto hidden = overridingsThatHide(project, settings.text(option::measure));
    QStringList names = chosenParameters(analysis, settings).value_or(namesOf(project.parameters));
    names.removeIf([&](const QString& name) { return !hidden.contains(name); });
    return names;
}

Outcome runMindingOverrides(const Analysis& analysis, const Request& request) {
    if (request.settings.flag(option::varyOverrides))
        return runVaryingOverrides(analysis, request);
    const QStringList names = hiddenParameters(analysis, request.project, request.settings);
    if (names.isEmpty())
        return analysis.run(request);
    const auto hidden = overridingsThatHide(request.project, request.settings.text(option::measure));
    QStringList sentences;
    for (const QString& name : names)
        sentences << hiddenSentence(request.project, name, hidden.value(name));
    sentences << Tr::tr("To include those values, vary them too (--vary-overrides).");
    try {
        Outcome outcome = analysis.run(request);
        outcome.warnings.prepend(sentences.join(' '));
        return outcome;
    } catch (const NoExactMethod&) {
        throw;
    } catch (const Error& error) { // Such as that there is no critical value, which this may explain.
        throw Error(error.cause() + ' ' + sentences.join(' '), error.location());
    }
}

} // namespace nines
