#pragma once

#include "core/support/job.h"

#include <functional>

class QWidget;

namespace nines {

/// Runs `write` off the GUI thread, so it must own all that it reads, and paint charts through `onGuiThread`. Work that
/// takes more than a moment shows its progress and can be cancelled, and an error is shown. It goes on if `origin` is
/// closed. `done` is called on the GUI thread once the file is written, if `origin` is still there.
void exportInBackground(QWidget* origin, const QString& path, const std::function<void(const Job&)>& write,
                        const std::function<void()>& done = {});

} // namespace nines
