#pragma once

#include <QImage>
#include <QSizeF>
#include <QStringList>

#include <functional>

class QPainter;

// Exports of figures and diagrams. They need a QApplication, which may be offscreen, and figures need its thread.
namespace nines {

/// Lengths of pictures are in pixels of this many to the inch.
inline constexpr int pixelsPerInch = 96;
inline constexpr double millimetresPerInch = 25.4;
inline constexpr double pixelsPerMillimetre = pixelsPerInch / millimetresPerInch;

/// Something to export, dark on white. Give fonts a pixel size, so that they are the same on every device.
struct Picture {
    QString title;
    QSizeF size;
    /// Paints within the rectangle from (0, 0) to the given size, on a white ground.
    std::function<void(QPainter&, const QSizeF&)> paint;
    /// Lays itself out anew at any size. Otherwise it is always painted at `size`, and scaled.
    bool isElastic = false;
    bool hasStyledSize = false; ///< its size was asked for, so no size that is remembered replaces it
    /// The height that suits an elastic one at a width. May be empty.
    std::function<double(double)> heightFor;
};

struct PictureOptions {
    QSizeF size;          ///< empty for the picture's own
    int resolution = 300; ///< of a bitmap, in dots per inch
};

/// Paints the picture as large as fits the rectangle, in its middle.
void paintPicture(const Picture& picture, QPainter& painter, const QRectF& target);

QByteArray svgOf(const Picture& picture, const PictureOptions& options = {});
QByteArray pdfOf(const Picture& picture, const PictureOptions& options = {});
QByteArray pngOf(const Picture& picture, const PictureOptions& options = {});
QImage imageOf(const Picture& picture, const PictureOptions& options = {});
/// The pixels of its bitmap. A picture too large for the resolution gets a lower one.
QSize bitmapSize(const Picture& picture, const PictureOptions& options);

/// The extensions that `writePicture` knows.
QStringList pictureExtensions();
/// Throws unless the extension is one of those.
void requirePictureFormat(const QString& path);
/// In the format that the extension names.
void writePicture(const Picture& picture, const QString& path, const PictureOptions& options = {});

/// Puts it on the clipboard, as a bitmap and as SVG.
void copyPicture(const Picture& picture, const PictureOptions& options = {});

} // namespace nines
