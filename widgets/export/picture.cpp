#include "widgets/export/picture.h"

#include "core/storage/files.h"
#include "core/support/error.h"
#include "core/support/plain_text.h"
#include "core/support/tr.h"
#include "widgets/export/pdf_file.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

QSizeF sizeOf(const Picture& picture, const PictureOptions& options) {
    const QSizeF size = options.size.isEmpty() ? picture.size : options.size;
    if (picture.isElastic)
        return size.expandedTo({1, 1});
    return {std::max(std::ceil(size.width()), 1.0), std::max(std::ceil(size.height()), 1.0)};
}

void paintOnWhite(const Picture& picture, QPainter& painter, QSizeF size) {
    painter.fillRect(QRectF({}, size), Qt::white);
    paintPicture(picture, painter, QRectF({}, size));
}

} // namespace

void paintPicture(const Picture& picture, QPainter& painter, const QRectF& target) {
    const QSizeF size = picture.isElastic ? target.size() : picture.size.expandedTo({1, 1});
    const double scale = std::min(target.width() / size.width(), target.height() / size.height());
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(target.center() - scale * QPointF(size.width(), size.height()) / 2);
    painter.scale(scale, scale);
    picture.paint(painter, size);
    painter.restore();
}

QByteArray svgOf(const Picture& picture, const PictureOptions& options) {
    const QSizeF size = sizeOf(picture, options);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    QPainter painter(&generator);
    paintOnWhite(picture, painter, size);
    painter.end();

    // Qt opens a group at every change of state, names a font with no fall-back, and does not escape the title.
    static const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    static const QRegularExpression family(R"re(font-family="([^"]*)")re");
    static const QRegularExpression heading(R"(<title>.*</desc>)", QRegularExpression::DotMatchesEverythingOption |
                                                                       QRegularExpression::InvertedGreedinessOption);
    QString svg = withoutControls(QString::fromUtf8(buffer.data()));
    static const QRegularExpression serif(R"re((font-family="[^"]*(?:Roman|Serif)), Verdana, sans-serif")re");
    static const QRegularExpression extent(R"re(<svg width="[^"]*" height="[^"]*")re");
    svg.remove(emptyGroup).replace(family, R"(font-family="\1, Verdana, sans-serif")");
    svg.replace(serif, R"(\1, Times New Roman, Times, serif")");
    // Qt rounds the size to whole pixels, which makes 85 mm into 84.9.
    svg.replace(extent, QString(R"(<svg width="%1mm" height="%2mm")")
                            .arg(size.width() / pixelsPerMillimetre)
                            .arg(size.height() / pixelsPerMillimetre));
    if (const QRegularExpressionMatch match = heading.match(svg); match.hasMatch())
        svg.replace(match.capturedStart(), match.capturedLength(), "<title>" + xmlText(picture.title) + "</title>");
    return svg.toUtf8();
}

QByteArray pdfOf(const Picture& picture, const PictureOptions& options) {
    constexpr double pointsPerPixel = 72.0 / pixelsPerInch;
    constexpr double largestPage = 14'400; // points; viewers refuse more
    QSizeF size = sizeOf(picture, options);
    // A page is a whole number of points, and must not be wider than the column that it is meant for.
    if (picture.isElastic)
        size = QSizeF((size * pointsPerPixel).toSize().expandedTo({1, 1})) / pointsPerPixel;
    const double scale = std::min(largestPage / pointsPerPixel / std::max(size.width(), size.height()), 1.0);
    const QSizeF points = size * scale * pointsPerPixel - QSizeF(1e-6, 1e-6);
    const QPageSize page(QSizeF(std::ceil(points.width()), std::ceil(points.height())), QPageSize::Point, {},
                         QPageSize::ExactMatch);
    PdfFile file(picture.title);
    QPainter& painter = file.addPage(page);
    painter.scale(scale, scale);
    paintOnWhite(picture, painter, size);
    return file.finish();
}

QSize bitmapSize(const Picture& picture, const PictureOptions& options) {
    constexpr double longestSide = 32'000; // QPainter draws no further
    constexpr double mostPixels = 64e6;
    const QSizeF size = sizeOf(picture, options) * options.resolution / pixelsPerInch;
    const double scale = std::min({1.0, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / (size.width() * size.height()))});
    return (size * scale).toSize().expandedTo({1, 1});
}

QImage imageOf(const Picture& picture, const PictureOptions& options) {
    constexpr double inchesPerMetre = 1000 / millimetresPerInch;
    const QSizeF size = sizeOf(picture, options);
    QImage image(bitmapSize(picture, options), QImage::Format_RGB32);
    if (image.isNull())
        throw Error(Tr::tr("There is not enough memory for a picture this large. Choose a lower resolution."));
    image.fill(Qt::white);
    const double scale = image.width() / size.width();
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintPicture(picture, painter, QRectF({}, size));
    painter.end();
    // Set after painting, or it would scale the fonts a second time.
    image.setDotsPerMeterX(qRound(scale * pixelsPerInch * inchesPerMetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray pngOf(const Picture& picture, const PictureOptions& options) {
    QBuffer buffer;
    imageOf(picture, options).save(&buffer, "png");
    return buffer.data();
}

QStringList pictureExtensions() {
    return {"svg", "pdf", "png"};
}

void requirePictureFormat(const QString& path) {
    if (!pictureExtensions().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
        throw Error(Tr::tr("A picture cannot be written in this format. End the name in .svg, .pdf or .png."),
                    Location::inFile(path));
    }
}

void writePicture(const Picture& picture, const QString& path, const PictureOptions& options) {
    requirePictureFormat(path);
    const QString extension = QFileInfo(path).suffix().toLower();
    writeFile(path, (extension == u"svg" ? svgOf : extension == u"pdf" ? pdfOf : pngOf)(picture, options));
}

void copyPicture(const Picture& picture, const PictureOptions& options) {
    auto data = std::make_unique<QMimeData>();
    data->setImageData(imageOf(picture, options));
    data->setData("image/svg+xml", svgOf(picture, options));
    QGuiApplication::clipboard()->setMimeData(data.release());
}

} // namespace nines
