#pragma once

#include "core/model/project.h"

namespace nines {

struct Renaming {
    enum class Subject { Parameter, Model, Element, DataSet, Analysis };

    Subject subject;
    QString from;
    QString to;
    Id model = noId; ///< that holds the element
};

/// Rewrites every expression and setting that uses the old name. Call it while the subject still has that name.
void rewriteUses(Project& project, const Renaming& renaming);

} // namespace nines
