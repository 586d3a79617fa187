#include "core/notations/net/same_states.h"

#include "core/model/meaning.h"
#include "core/notations/net/net_notation.h"
#include "core/numerics/petri/reads.h"

namespace nines::net {
namespace {

Model withoutRates(const Model& model) {
    Model bare = model;
    bare.properties.set(up, "");
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(timed) || node.is(immediate))
            bare.diagram.editNode(node.id).properties.set(node.is(timed) ? rate : weight, "1");
    }
    return bare;
}

/// The formulas that decide which markings follow which.
std::vector<const Formula*> shapingFormulas(const petri::Structure& structure) {
    std::vector<const Formula*> formulas;
    for (const petri::Place& place : structure.places)
        formulas.push_back(&place.tokens);
    for (const petri::Transition& transition : structure.transitions) {
        formulas.push_back(&transition.priority);
        if (transition.guard)
            formulas.push_back(&*transition.guard);
        for (const auto* arcs : {&transition.inputs, &transition.outputs, &transition.inhibitors}) {
            for (const petri::Arc& joint : *arcs)
                formulas.push_back(&joint.multiplicity);
        }
    }
    return formulas;
}

bool meanTheSame(const Formula* before, const Formula* after) {
    return after->uses().rates.empty() && before->uses().inputs == after->uses().inputs;
}

} // namespace

bool mayShareStateSpaces(Version before, Version after) {
    if (!sameMeaning(withoutRates(before.model), withoutRates(after.model)) ||
        !std::ranges::equal(shapingFormulas(before.structure), shapingFormulas(after.structure), meanTheSame))
        return false;
    for (int index = 0; index < std::ssize(after.structure.transitions); ++index) {
        if (petri::Reads(before.structure).addIntensity(index).places() !=
            petri::Reads(after.structure).addIntensity(index).places())
            return false;
    }
    return true;
}

} // namespace nines::net
