#pragma once

#include "widgets/canvas/controls/floating_bar.h"
#include "widgets/canvas/play/player.h"

class QLabel;

namespace nines::canvas {

class CanvasView;

/// Runs the notation's game while the view's tool is `Play`. A change to the model's meaning starts it afresh.
class PlayBar : public FloatingBar {
public:
    PlayBar(CanvasView& view, const Game& game);

private:
    void restart();
    void click(Id element);
    void showPlay();

    CanvasView& m_view;
    const Game& m_game;
    std::unique_ptr<Player> m_player;
    int m_revision = 0;
    QLabel* m_summary;
    QAction* m_stepBack;
};

} // namespace nines::canvas
