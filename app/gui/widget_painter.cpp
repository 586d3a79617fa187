#include "app/gui/widget_painter.h"

#include "core/support/tr.h"
#include "widgets/canvas/print/sheets.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/report/report_export.h"

namespace nines {

QStringList WidgetPainter::pictureExtensions() const {
    return nines::pictureExtensions();
}

void WidgetPainter::requirePictureFormat(const QString& path) const {
    nines::requirePictureFormat(path);
}

void WidgetPainter::writeFigure(const Figure& figure, const QString& path) const {
    writePicture(pictureOf(figure), path);
}

QString WidgetPainter::writeDiagram(const Project& project, const Model& model, const std::vector<Annotation>& results,
                                    const PageStyle& style, const QString& path, const Job& job) const {
    const std::vector<Picture> sheets = sheetsOf(model, results, project, style);
    const QStringList files = writeSheets(sheets, path, {}, job);
    if (sheets.size() == 1)
        return {};
    return Tr::tr("At this width the diagram takes %1 sheets, which are in %2.")
        .arg(QString::number(sheets.size()), files.join(", "));
}

QStringList WidgetPainter::writeReport(const Project& project, const QString& path, const Job& job) const {
    return nines::writeReport(project, path, job);
}

} // namespace nines
