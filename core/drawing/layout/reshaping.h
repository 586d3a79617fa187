#pragma once

#include "core/model/project.h"

#include <QSizeF>

// Other shapes for a laid-out diagram that keep its arrangement recognisable, so that it can fit a page.
namespace nines::layout {

/// The distances between nodes multiplied, across and down. The nodes keep their sizes.
Model tightened(Model model, QSizeF factors);

/// Rows as columns and columns as rows.
Model transposed(Model model);

/// A block diagram broken into rows of at most that width, where it passes through one point.
/// Returns nothing where it cannot be, or need not.
std::optional<Model> folded(Model model, double width);

} // namespace nines::layout
