#pragma once

#include "core/model/project.h"

// The studies that are built into the program.
namespace nines {

inline constexpr const char* exampleSuffix = ".nines.json";

QStringList exampleNames();
/// As it is stored, so that scripts find the same names in every language.
Project openExample(const QString& name);
/// With its prose, and the names of its data, analyses, scenarios and measures, in the language of the interface.
Project openTranslatedExample(const QString& name);

} // namespace nines
