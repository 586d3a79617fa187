#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "widgets/theme.h"

#include <QRectF>

#include <memory>
#include <vector>

class QPainter;

namespace nines {

class Drawing;

/// A model as the canvas draws it, for exports, reports and thumbnails. It needs a `QGuiApplication` for its fonts,
/// but no window, and may be made and painted on any one thread.
class Picture {
public:
    /// Nodes without a position are laid out first.
    explicit Picture(Model model, const std::vector<Annotation>& results = {});

    /// One picture, or several of a readable size for a model that can continue on other pages, as a big tree can.
    static std::vector<Picture> pages(const Model& model, const std::vector<Annotation>& results = {});

    /// The model's name, or for one of several pages the name of the gate at its top.
    const QString& title() const { return m_title; }
    /// All that `paint` touches, with a small margin. A unit is a pixel at 96 dpi.
    QRectF bounds() const;
    /// Paints in the coordinates of `bounds`, with no background.
    void paint(QPainter& painter, const Theme& theme) const;
    /// Paints as large as fits, in the middle of `target`.
    void paint(QPainter& painter, const Theme& theme, const QRectF& target) const;

private:
    QString m_title;
    std::shared_ptr<const Drawing> m_drawing;
};

} // namespace nines
