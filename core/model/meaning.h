#pragma once

#include "core/model/project.h"

// Whether two things differ in nothing that a result could depend on. Where they are drawn does not count.
namespace nines {

bool sameMeaning(const Node& a, const Node& b);
bool sameMeaning(const Edge& a, const Edge& b);
bool sameMeaning(const Model& a, const Model& b);

} // namespace nines
