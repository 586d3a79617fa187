#include "app/cli/input_warnings.h"

#include "core/analysis/hidden_parameters.h"
#include "core/model/unit_mismatches.h"

namespace nines::cli {

QStringList inputWarnings(const Project& project, const Fields& options, const Arguments& arguments) {
    QStringList warnings;
    const Properties settings = arguments.valuesOf(options);
    for (const auto& problems : {unitMismatches(project), unitMismatches(project, options, settings)}) {
        for (const Problem& problem : problems)
            warnings << problem.message();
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
