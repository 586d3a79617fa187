#pragma once

#include "core/drawing/templates/templates.h"
#include "widgets/canvas/editing/model_editor.h"

// Pieces of drawings on their way between models, projects and running copies of the program.
namespace nines::canvas {

/// Puts the selected nodes on the clipboard, with their picture for other programs.
void copySelection(const ModelEditor& editor);
bool canPaste();

/// Each selects what it adds, which goes around `centre` if that is given, and otherwise into free room.
/// It returns a remark for the user, or an empty string.
QString paste(const ModelEditor& editor, const Drawing& drawing, std::optional<QPointF> centre);
void duplicateSelection(const ModelEditor& editor, const Drawing& drawing);

/// Draws the template into the model if it can be of that notation. Otherwise it becomes a model of its own, and a
/// component of this one if this one has components. Returns the model to go on in. Throws if a setting is refused.
Id insertTemplate(const ModelEditor& editor, const Drawing& drawing, const Template& chosen,
                  const Properties& settings);

} // namespace nines::canvas
