#pragma once

#include "core/model/field.h"

#include <vector>

namespace nines {

class Notation;

/// The kinds of model and of analysis that a project may hold. Higher layers define them, and hand them down here.
struct Catalog {
    std::vector<const Notation*> notations;
    const Fields* (*analysisOptions)(const QString& kind) = nullptr;
};

/// Once, before any project is touched. `installCatalogs` does it.
void setCatalog(Catalog catalog);

const std::vector<const Notation*>& notations();
/// The options of a kind of analysis, or null if there is no such kind.
const Fields* analysisOptions(const QString& kind);

} // namespace nines
