#pragma once

#include <QWidget>

class QHBoxLayout;
class QToolButton;

namespace nines::canvas {

/// A row of controls that floats at an edge of the canvas.
class FloatingBar : public QWidget {
public:
    FloatingBar(QWidget& canvas, Qt::Alignment corner);

    QToolButton* addButton(QAction* action);
    void addWidget(QWidget* widget);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void moveToCorner();

    Qt::Alignment m_corner;
    QHBoxLayout* m_row;
};

} // namespace nines::canvas
