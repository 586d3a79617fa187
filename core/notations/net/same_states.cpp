#include "core/notations/net/same_states.h"

#include "core/model/meaning.h"
#include "core/notations/net/net_notation.h"

namespace nines::net {
namespace {

bool readsMarking(const Formula& formula) {
    const Formula::Uses uses = formula.uses();
    return !uses.places.empty() || !uses.rates.empty() || !uses.enablings.empty();
}

/// Without its up condition, and without the rates and weights that are the same in every marking.
Model withoutPlainRates(Version version) {
    Model bare = version.model;
    bare.properties.set(up, "");
    for (const petri::Transition& transition : version.structure.transitions) {
        if (!readsMarking(transition.rate))
            bare.diagram.editNode(transition.location.element)
                .properties.set(transition.isImmediate ? weight : rate, "1");
    }
    return bare;
}

/// The formulas that decide which markings follow which, and which of them have the same rates.
std::vector<const Formula*> shapingFormulas(const petri::Structure& structure) {
    std::vector<const Formula*> formulas;
    for (const petri::Place& place : structure.places)
        formulas.push_back(&place.tokens);
    for (const petri::Transition& transition : structure.transitions) {
        formulas.insert(formulas.end(), {&transition.priority, &transition.servers});
        if (readsMarking(transition.rate))
            formulas.push_back(&transition.rate);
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
    return sameMeaning(withoutPlainRates(before), withoutPlainRates(after)) &&
           std::ranges::equal(shapingFormulas(before.structure), shapingFormulas(after.structure), meanTheSame);
}

} // namespace nines::net
