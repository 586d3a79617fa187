#include "core/io/exchange/nets/vocabularies.h"

#include <array>

namespace nines::exchange {

std::span<const XmlRule> greatSpnVocabulary() {
    static constexpr auto rules = std::to_array<XmlRule>({
        {"gspn", "name zoom show-color-cmd show-fluid-cmd show-timed-cmd view-rates", "nodes edges"},
        {"nodes", "", "place transition constant template text-box"},
        {"place transition constant template text-box",
         "name x y width height label-x label-y magnets shown-as alt-name-fn superposition-tags "
         "superpos-x superpos-y"},
        {"place", "marking marking-x marking-y type domain domain-x domain-y partition"},
        {"transition", "type rotation delay delay-x delay-y nservers nservers-x nservers-y weight weight-x weight-y "
                       "priority priority-x priority-y guard guard-x guard-y"},
        {"constant", "consttype type value domain"},
        {"template", "type last-binding"},
        {"text-box", "bold italic border-color fill-color text-color text-size image-uuid locked shadow shape "
                     "vert-pos horiz-pos"},
        {"edges", "", "arc"},
        {"arc", "head tail kind type mult multiplicity mult-k mult-x mult-y broken head-magnet tail-magnet", "point"},
        {"measures", "name gspn-name log-uuid simplified-UI",
         "assignments formulas greatspn mc4cslta dspn-tool rgmedd rgmedd2 rgmedd3 rgmedd4 rgmedd5 cosmos ode"},
        {"assignments", "", "assignment"},
        {"assignment", "varname type bind-model single-val range-from range-to range-step value-list"},
        {"formulas", "", "formula"},
        {"formula", "expr language comment", "result-table"},
    });
    return rules;
}

std::span<const XmlRule> timeNetVocabulary() {
    static constexpr auto rules = std::to_array<XmlRule>({
        {"net", "id netclass type gridActive sharpEdges", "*"},
        {"place exponentialTransition immediateTransition deterministicTransition generalTransition arc inhibit "
         "definition measure comment label inscription handle",
         "id type", "graphics"},
        {"place", "initialMarking", "label"},
        {"exponentialTransition deterministicTransition generalTransition", "delay preemptionPolicy DTSPNpriority",
         "label"},
        {"exponentialTransition", "serverType"},
        {"immediateTransition", "weight priority enablingFunction", "label"},
        {"arc inhibit", "fromNode toNode", "inscription handle"},
        {"label inscription", "text"},
        {"definition", "name expression defType"},
        {"measure", "name expression result"},
        {"comment", "commentText"},
    });
    return rules;
}

std::span<const XmlRule> pnmlVocabulary() {
    static constexpr auto rules = std::to_array<XmlRule>({
        {"pnml", "", "net"},
        {"net", "type"},
        {"net page", "id name",
         "name graphics toolspecific page place transition arc referencePlace referenceTransition definition labels "
         "token tokenclass"},
        {"place transition arc referencePlace referenceTransition", "id name", "name graphics toolspecific"},
        {"referencePlace referenceTransition", "ref"},
        {"place", "initialMarking capacity", "initialMarking capacity"},
        {"transition", "rate timed infiniteServer priority orientation",
         "rate timed infiniteServer priority orientation"},
        {"arc", "source target type arctype inscription", "inscription type arctype arcpath tagged"},
        {"definition", "id name expression type defType", "graphics"},
        {"initialMarking capacity rate timed infiniteServer priority inscription type arctype", "value",
         "text value graphics toolspecific"},
    });
    return rules;
}

} // namespace nines::exchange
