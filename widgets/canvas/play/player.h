#pragma once

#include "core/model/project.h"
#include "widgets/canvas/drawing/readings.h"

#include <memory>

namespace nines::canvas {

/// Steps through the behaviour of a model, a click at a time. It keeps its own copy of the project.
class Player {
public:
    virtual ~Player() = default;

    virtual Play play() const = 0;
    virtual bool accepts(Id element) const = 0;
    /// Throws, and changes nothing, if the click makes no move.
    virtual void click(Id element) = 0;
    virtual bool canStepBack() const = 0;
    virtual void stepBack() = 0;
};

struct Game {
    const char* title; ///< marked for translation
    /// Throws if the model has a problem.
    std::unique_ptr<Player> (*start)(const Project& project, Id model);
};

/// Fires the transitions of a net.
const Game& tokenGame();
/// Fails and restores the components of a fault tree or a block diagram.
const Game& failureGame();

} // namespace nines::canvas
