#include "widgets/export/picture_dialog.h"

#include "core/support/tr.h"
#include "widgets/export/export_file.h"
#include "widgets/export/export_layout.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace nines {
namespace {

constexpr QSize previewSize(560, 400);
constexpr auto formatSetting = "export/picture-format";
constexpr auto resolutionSetting = "export/picture-resolution";

class PictureDialog : public QDialog {
public:
    PictureDialog(Picture picture, QWidget* parent) : QDialog(parent), m_picture(std::move(picture)) {
        setWindowTitle(Tr::tr("Export a picture"));
        m_preview->setFixedSize(previewSize);
        m_preview->setAlignment(Qt::AlignCenter);
        m_preview->setAccessibleName(Tr::tr("Preview"));
        for (const FileType& type : m_types)
            m_format->addItem(type.title, type.extension);
        m_format->setCurrentIndex(std::max(m_format->findData(QSettings().value(formatSetting)), 0));
        m_resolution->setRange(36, 1200);
        m_resolution->setValue(QSettings().value(resolutionSetting, PictureOptions().resolution).toInt());
        m_resolution->setSuffix(" dpi");
        setUpLength(*m_width, m_picture.size.width());
        setUpLength(*m_height, m_picture.size.height());
        recallSize();

        auto* form = new QFormLayout;
        form->addRow(Tr::tr("&Format:"), m_format);
        form->addRow(Tr::tr("&Width:"), m_width);
        form->addRow(Tr::tr("&Height:"), m_height);
        auto* restore = new QPushButton(Tr::tr("Its &own size"));
        restore->setAutoDefault(false);
        connect(restore, &QPushButton::clicked, this, [this] { restoreSize(); });
        form->addRow(QString(), restore);
        form->addRow(Tr::tr("&Resolution:"), m_resolution);
        form->addRow(QString(), m_pixels);
        const auto copy = [this] {
            if (tryExport(this, [&] { copyPicture(m_picture, options()); }))
                finish();
        };
        layOutExport(*this, m_preview, form, [this] { saveFile(); }, copy);
        connect(m_format, &QComboBox::currentIndexChanged, this, [this] { showResolution(); });
        connect(m_resolution, &QSpinBox::valueChanged, this, [this] { showResolution(); });
        showPreview();
    }

private:
    PictureOptions options() const {
        return {QSizeF(m_width->value(), m_height->value()) * pixelsPerMillimetre, m_resolution->value()};
    }

    void setUpLength(QDoubleSpinBox& box, double pixels) {
        box.setDecimals(1);
        box.setRange(m_picture.isElastic ? 20 : 1, m_picture.isElastic ? 2000 : 1e6);
        box.setSingleStep(5);
        box.setSuffix(" mm");
        box.setKeyboardTracking(false);
        box.setValue(pixels / pixelsPerMillimetre);
        connect(&box, &QDoubleSpinBox::valueChanged, this, [this, &box, pixels](double length) {
            (&box == m_height && m_picture.isElastic ? m_isHeightChosen : m_isWidthChosen) = true;
            if (m_picture.heightFor && !m_isHeightChosen) {
                const QSignalBlocker quiet(m_height);
                m_height->setValue(m_picture.heightFor(length * pixelsPerMillimetre) / pixelsPerMillimetre);
            } else if (!m_picture.isElastic) {
                QDoubleSpinBox* other = &box == m_width ? m_height : m_width;
                const QSignalBlocker quiet(other);
                other->setValue(length / pixels *
                                (other == m_width ? m_picture.size.width() : m_picture.size.height()));
            }
            showPreview();
        });
    }

    void showResolution() {
        const bool isBitmap = m_format->currentData() == "png";
        const QSize pixels = bitmapSize(m_picture, options());
        m_resolution->setEnabled(isBitmap);
        m_pixels->setText(isBitmap ? Tr::tr("%1 × %2 pixels").arg(pixels.width()).arg(pixels.height())
                                   : Tr::tr("Sharp at any size"));
    }

    void showPreview() {
        const QSizeF size = options().size;
        const double scale = size.scaled(previewSize, Qt::KeepAspectRatio).width() / size.width() * devicePixelRatio();
        const QImage image = imageOf(m_picture, {size, std::max(int(scale * pixelsPerInch), 1)});
        QPixmap pixmap = QPixmap::fromImage(
            image.scaled(previewSize * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
        pixmap.setDevicePixelRatio(devicePixelRatio());
        m_preview->setPixmap(pixmap);
        showResolution();
    }

    void saveFile() {
        QList<FileType> types = m_types;
        types.move(m_format->currentIndex(), 0);
        const QString path = askExportPath(this, windowTitle(), m_picture.title, types);
        if (!path.isEmpty() && tryExport(this, [&] { writePicture(m_picture, path, options()); })) {
            m_format->setCurrentIndex(m_format->findData(QFileInfo(path).suffix().toLower()));
            finish();
        }
    }

    /// Figures and diagrams have sizes of their own.
    QString sizeSetting(const char* side) const {
        return QString(m_picture.isElastic ? "export/figure-" : "export/diagram-") + side;
    }

    void recallSize() {
        const QSettings settings;
        for (const auto& [box, side] : {std::pair(m_width, "width"), std::pair(m_height, "height")}) {
            if (!m_picture.hasStyledSize && settings.contains(sizeSetting(side)))
                box->setValue(settings.value(sizeSetting(side)).toDouble());
        }
    }

    /// A side that the user has left alone is not remembered, so that it suits the next picture too.
    void finish() {
        QSettings settings;
        settings.setValue(formatSetting, m_format->currentData());
        settings.setValue(resolutionSetting, m_resolution->value());
        if (m_isWidthChosen)
            settings.setValue(sizeSetting("width"), m_width->value());
        if (m_isHeightChosen)
            settings.setValue(sizeSetting("height"), m_height->value());
        accept();
    }

    void restoreSize() {
        QSettings().remove(sizeSetting("width"));
        QSettings().remove(sizeSetting("height"));
        m_width->setValue(m_picture.size.width() / pixelsPerMillimetre);
        m_height->setValue(m_picture.size.height() / pixelsPerMillimetre);
        m_isWidthChosen = m_isHeightChosen = false;
    }

    Picture m_picture;
    QList<FileType> m_types{
        {"svg", Tr::tr("SVG drawing")}, {"pdf", Tr::tr("PDF document")}, {"png", Tr::tr("PNG image")}};
    QLabel* m_preview = new QLabel(this);
    QComboBox* m_format = new QComboBox(this);
    QDoubleSpinBox* m_width = new QDoubleSpinBox(this);
    QDoubleSpinBox* m_height = new QDoubleSpinBox(this);
    QSpinBox* m_resolution = new QSpinBox(this);
    QLabel* m_pixels = new QLabel(this);
    bool m_isWidthChosen = false;
    bool m_isHeightChosen = false;
};

} // namespace

void exportPicture(const Picture& picture, QWidget* parent) {
    PictureDialog(picture, parent).exec();
}

} // namespace nines
