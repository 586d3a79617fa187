#include "widgets/canvas/model_picture.h"

#include "core/drawing/layout/layout.h"
#include "widgets/canvas/styles/notation_style.h"

#include <QPainter>

namespace nines {

Picture pictureOf(const Model& model, const std::vector<Annotation>& results, const Theme& theme,
                  const Project& project) {
    constexpr double margin = 8;
    Model laidOut = model;
    completeLayout(laidOut);
    const auto drawing = std::make_shared<canvas::Drawing>(canvas::styleOf(model));
    drawing->show(laidOut, canvas::Readings::of(results).withCounts(project.parameters).withCrews(project));
    const QRectF area = canvas::grown(drawing->bounds(), margin).toAlignedRect();
    return {
        .title = model.name, .size = area.size(), .paint = [drawing, area, theme](QPainter& painter, const QSizeF&) {
            painter.save();
            painter.translate(-area.topLeft());
            drawing->paint(painter, theme, area);
            painter.restore();
        }};
}

} // namespace nines
