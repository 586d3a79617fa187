#pragma once

#include "core/model/project.h"
#include "core/support/estimate.h"

// Small projects written in a line or two.
namespace nines::test {

/// Adds a chain from "up>down 0.01, down>up mu". States come in order of first mention, so the first is the start.
Model& addChain(Project& project, const QString& name, const QString& transitions, const QStringList& downStates = {});

/// Adds a node, with properties given as {"key", "text"}. The name may be empty.
Id put(Model& model, const QString& kind, const QString& name, const Bindings& properties = {});
/// Adds an edge of the notation's usual kind, or of `kind`, between named nodes. "source" and "sink" name themselves.
Id join(Model& model, const QString& from, const QString& to, const Bindings& properties = {},
        const QString& kind = {});

/// A shipped example, such as "monitoring-network".
Project example(const QString& name);

Estimate estimateOf(const Project& project, const QString& expression);
inline double valueOf(const Project& project, const QString& expression) {
    return estimateOf(project, expression).value;
}

} // namespace nines::test
