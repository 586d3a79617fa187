#pragma once

#include "core/support/error.h"
#include "widgets/canvas/controls/floating_bar.h"

class QLabel;
class QLineEdit;

namespace nines::canvas {

class CanvasView;

/// Lights the elements whose name or text holds what is typed. Enter goes from one to the next.
class FindBar : public FloatingBar {
public:
    explicit FindBar(CanvasView& view);

    void open();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search(int step);
    void dismiss();

    CanvasView& m_view;
    QLineEdit* m_text;
    QLabel* m_count;
    qsizetype m_index = 0;
    bool m_hasLeft = false; ///< the place where the search began
};

} // namespace nines::canvas
