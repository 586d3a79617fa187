#pragma once

#include "core/model/meaning.h"

// Whether two things differ in nothing that a result could depend on. Where they are drawn does not count.
namespace nines {

bool sameMeaning(const QList<Model>& a, const QList<Model>& b);
bool sameMeaning(const Project& a, const Project& b);

} // namespace nines
