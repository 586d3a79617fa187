#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "widgets/export/picture.h"
#include "widgets/look/theme.h"

#include <vector>

// Models as the canvas draws them, for the clipboard and thumbnails. Nodes without a position are laid out first.
namespace nines {

/// The whole model, at its exact size with a small margin. It paints no background.
/// With its `project`, a block's copies show as their number and not as the name of it, and its submodel's crews show.
Picture pictureOf(const Model& model, const std::vector<Annotation>& results = {}, const Theme& theme = Theme::light(),
                  const Project& project = {});

} // namespace nines
