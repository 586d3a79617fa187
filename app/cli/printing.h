#pragma once

#include "core/presentation/outcome.h"

namespace nines::cli {

struct Section {
    QString analysis; ///< the name of a saved one; otherwise empty
    Outcome outcome;
    StyleSettings style;
};

/// For people. A long table is cut short, with a word on how to get all of it.
QString outcomeText(const Section& section);
/// For scripts: one object, whose "results" and "tables" are those of all sections in order.
QString outcomeJson(const std::vector<Section>& sections);

} // namespace nines::cli
