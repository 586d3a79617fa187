#include "app/cli/input_warnings.h"

#include "core/analysis/hidden_parameters.h"
#include "core/model/crews.h"
#include "core/model/unit_mismatches.h"
#include "core/model/usage.h"

namespace nines::cli {
namespace {

/// Where a file names a crew in a field that does not apply. The window hides such a field.
std::vector<Problem> ignoredCrews(const Model& model) {
    std::vector<Problem> problems;
    forEachField(model, [&](Id element, const Field& field, const Properties& properties) {
        if (field.type == Field::Type::Crew && properties.has(field) && !properties.applies(field)) {
            problems.push_back({Tr::tr("The crew has no effect here, since this has no repair of its own. For a "
                                       "submodel, name it in the transitions or components that need it."),
                                locateElement(model, element, &field), Problem::Severity::Warning});
        }
    });
    return problems;
}

} // namespace

QStringList inputWarnings(const Project& project, const Fields& options, const Arguments& arguments) {
    QStringList warnings;
    const Properties settings = arguments.valuesOf(options);
    for (const auto& problems : {unitMismatches(project), unitMismatches(project, options, settings)}) {
        for (const Problem& problem : problems)
            warnings << problem.message();
    }
    for (const Model& model : project.models) {
        for (const auto& problems : {crew::check(project, model), ignoredCrews(model)}) {
            for (const Problem& problem : problems)
                warnings << problem.message();
        }
    }
    for (const Binding& binding : arguments.values().bindings(flag::set)) {
        const QString name = requireParameter(project, binding.name).name;
        const QList<Overriding> hiding = overridingsThatHide(project, option::measure.fallback).value(name);
        if (!hiding.isEmpty())
            warnings << "--set: " + hiddenSentence(project, name, hiding);
    }
    return warnings;
}

} // namespace nines::cli
