#include "core/evaluation/model_check.h"

#include "core/model/notation.h"

namespace nines {

std::vector<Problem> checkStructure(const Model& model) {
    std::vector<Problem> problems;
    QSet<QString> names;
    for (const Node& node : model.diagram.nodes()) {
        const QString name = node.name();
        if (!name.isEmpty() && names.contains(name))
            problems.push_back({Tr::tr("Another element has this name. Rename one of them."), locate(model, node)});
        names << name;
    }
    for (Problem& problem : notationOf(model).check(model))
        problems.push_back(std::move(problem));
    return problems;
}

} // namespace nines
