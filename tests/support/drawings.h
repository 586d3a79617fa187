#pragma once

#include "core/model/project.h"

// Trees and block diagrams written in a line or two.
namespace nines::test {

/// Adds a tree from "Top = and G1 G2; G1 = vote/2 A B C". Every other name is a basic event with those properties.
Model& addTree(Project& project, const QString& name, const QString& gates, const Bindings& events);

/// Adds a block diagram from paths such as "source A B sink; source C sink", with those properties for every block.
Model& addBlocks(Project& project, const QString& name, const QString& paths, const Bindings& blocks);

/// Sets fields of a named node, by their keys.
void set(Model& model, const QString& node, const Bindings& properties);

inline Bindings chanceOf(const QString& probability) {
    return {{"probability", probability}};
}

inline Bindings lifeOf(const QString& failure, const QString& repair = {}) {
    return {{"behaviour", "life"}, {"failure", failure}, {"repair", repair}};
}

inline Bindings useOf(const QString& model) {
    return {{"behaviour", "model"}, {"model", model}};
}

} // namespace nines::test
