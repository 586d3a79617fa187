#pragma once

#include "core/model/project.h"

#include <QSizeF>

namespace nines::layout {

/// The tree cut into laid-out pages that are joined by transfers, each named after its top gate. Nodes keep their ids.
/// A page fits the room, with results beside its symbols, unless a single gate has too many inputs for that.
QList<Model> treePages(const Model& model, QSizeF room);

} // namespace nines::layout
