#include "tests/support/crews.h"

#include "tests/support/drawings.h"
#include "tests/support/projects.h"

namespace nines::test {

void addCrew(Model& model, const QString& name, int size, const QString& order) {
    put(model, "crew", name, {{"size", QString::number(size)}, {"order", order}});
}

Project nodesWithCrew(int copies, int required, int members, const QString& order, int containers) {
    Project project = example("monitoring-network");
    project.measures.clear();
    Model& node = *find(project.models, "S2");
    set(node, "up_CNT", {{"tokens", QString::number(containers)}});
    for (const char* repair : {"repair_VM", "repair_HYP", "repair_PHY"})
        set(node, repair, {{"crew", "Techs"}});
    set(node, "repair_PHY", {{"priority", "1"}});

    Model& nodes = addBlocks(project, "Nodes", "source Node sink", useOf("S2"));
    set(nodes, "Node", {{"copies", QString::number(copies)}, {"required", QString::number(required)}});
    addCrew(nodes, "Techs", members, order);
    project.properties.set(study::mainModel, "Nodes");
    return project;
}

} // namespace nines::test
