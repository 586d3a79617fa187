#pragma once

#include "app/cli/painter.h"

namespace nines {

/// Draws for the command line with the code that draws for the window.
class WidgetPainter final : public cli::Painter {
public:
    QStringList pictureExtensions() const override;
    void requirePictureFormat(const QString& path) const override;
    void writeFigure(const Figure& figure, const QString& path) const override;
    QString writeDiagram(const Project& project, const Model& model, const std::vector<Annotation>& results,
                         const PageStyle& style, const QString& path, const Job& job) const override;
    QStringList writeReport(const Project& project, const QString& path, const Job& job) const override;
};

} // namespace nines
