#include "core/analysis/analysis.h"

#include "core/analysis/hidden_parameters.h"
#include "core/model/usage.h"
#include "core/presentation/style.h"

namespace nines {

const Analysis* findAnalysis(const QString& id) {
    for (const AnalysisGroup& group : analysisGroups()) {
        for (const Analysis* analysis : group.analyses) {
            if (id == QLatin1String(analysis->id))
                return analysis;
        }
    }
    return nullptr;
}

bool isFit(const SavedAnalysis& saved) {
    return fitMethodOf(saved.kind) != nullptr;
}

Outcome runAnalysis(const Analysis& analysis, const Request& request) {
    for (const Field* option : analysis.options) {
        if (option->required && request.settings.applies(*option) && !request.settings.has(*option) &&
            *option->fallback == 0)
            throw Error(Tr::tr("A value is missing."), {Tr::tr(option->label)});
    }
    return findField(analysis.options, option::varyOverrides.key) ? runMindingOverrides(analysis, request)
                                                                  : analysis.run(request);
}

Outcome runAnalysis(const Project& project, const SavedAnalysis& saved, const Job& job,
                    const std::function<void(const Outcome&)>& publish) {
    return located({Tr::tr("analysis “%1”").arg(saved.name), saved.id}, [&] {
        const Analysis* analysis = findAnalysis(saved.kind);
        if (!analysis)
            throw Error(Tr::tr("There is no kind of analysis “%1”.").arg(saved.kind));
        return runAnalysis(*analysis, {project, saved.settings, job, publish, horizontalUnitOf(project, saved.style)});
    });
}

} // namespace nines
