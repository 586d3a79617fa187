#include "core/analysis/structural/analyses.h"
#include "core/analysis/structural/subject.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/block/conversion.h"

namespace nines::logic {
namespace {

Outcome runEquivalent(const Request& request) {
    const Model& model = requireStructure(request.project, request.settings);
    const bool isBlocks = model.notation == QLatin1String(block::id);
    const block::Converted converted =
        (isBlocks ? block::toTree : block::toBlocks)(request.project, model, request.job);
    const QString finding = isBlocks ? Tr::tr("The fault tree “%1” fails exactly when “%2” does.")
                                     : Tr::tr("The block diagram “%1” fails exactly when “%2” does.");
    return {.findings = {finding.arg(converted.model.name, model.name)},
            .warnings = converted.warnings,
            .newModels = {converted.model}};
}

} // namespace

const Analysis& equivalentAnalysis() {
    static const Analysis analysis{
        .id = "equivalent",
        .title = Tr::mark("Convert between tree and blocks"),
        .summary = Tr::mark("Draws a block diagram as a fault tree, or a fault tree as a block diagram."),
        .options = {&option::model},
        .run = runEquivalent,
        .suggest = suggestStructure};
    return analysis;
}

} // namespace nines::logic
