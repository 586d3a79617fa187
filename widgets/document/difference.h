#pragma once

#include "core/model/project.h"

#include <QRectF>

namespace nines {

/// The heart of what one edit changed, without what merely followed from it, such as the uses of a renamed parameter
/// or the nodes that made room for a new one.
struct Difference {
    Id item = noId;     ///< the model, data set or analysis to look at
    QList<Id> elements; ///< of that model, those that are new or changed
    QRectF area;        ///< of that model, where elements have gone
    QString parameter;
    bool isOfReport = false;
    bool isOfProject = false;
    QString subject; ///< in words; may be empty
};

/// Where several models have changed, `likelyItem` is the one that was edited.
Difference differenceBetween(const Project& before, const Project& after, Id likelyItem);

} // namespace nines
