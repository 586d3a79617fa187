#pragma once

#include <QString>

namespace nines::canvas {

/// What the left button does.
struct Tool {
    enum class Mode { Select, Pan, Place, Connect, Play };

    Mode mode = Mode::Select;
    QString kind; ///< of the node to place, or of the edge to draw; empty for the usual edge

    bool operator==(const Tool&) const = default;
};

} // namespace nines::canvas
