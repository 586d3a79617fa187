#pragma once

#include "core/model/project.h"

#include <random>

// Dynamic fault trees from Galileo text.
namespace nines::test {

Project galileoProject(const QString& text, const QString& path = "tree.dft");

/// A small tree with every kind of dynamic element, shared events and few distinct rates, so that much is symmetric.
QString randomGalileo(std::mt19937& random, bool withRepair);

} // namespace nines::test
