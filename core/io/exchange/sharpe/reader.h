#pragma once

#include "core/io/formats.h"

namespace nines::exchange {

bool isSharpe(const Source& source);
/// Each value of an `expr` becomes a measure of the project, in order.
Opened readSharpe(const Source& source);

/// A project of SHARPE's graphical editor (`.rgl`), or one of its drawings (`.srn`).
bool isSharpeEditorFile(const Source& source);
/// The files of the project that are not among the sources are looked for beside the first.
Opened readSharpeEditorProject(const std::vector<Source>& sources, const Properties& options);

namespace sharpe {
struct Script;
Opened runScript(const Script& script);
} // namespace sharpe

} // namespace nines::exchange
