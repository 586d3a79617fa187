#pragma once

#include "core/model/project.h"

#include <functional>

class QLineEdit;

namespace nines {

/// The names that may be typed into the field. `model` is the one that the field belongs to, or null.
QStringList completionWords(const Project& project, const Model* model, const Field& field);

/// Offers the words that begin like the one being typed. Tab takes the first, and Enter the one chosen by arrow keys.
void attachCompletion(QLineEdit* edit, std::function<QStringList()> words);

} // namespace nines
