#include "widgets/canvas/print/diagram_dialog.h"

#include "core/presentation/style.h"
#include "core/support/numbers.h"
#include "widgets/canvas/print/sheets.h"
#include "widgets/document/background_task.h"
#include "widgets/document/document.h"
#include "widgets/export/background_export.h"
#include "widgets/export/export_file.h"
#include "widgets/export/export_layout.h"
#include "widgets/export/gui_thread.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSettings>

#include <algorithm>

namespace nines {
namespace {

constexpr QSize sheetPreviewSize(560, 420);
constexpr auto diagramFormatSetting = "export/picture-format";

class DiagramDialog : public QDialog {
public:
    DiagramDialog(Document& document, Id model, std::vector<Annotation> results, QWidget* parent)
        : QDialog(parent), m_document(document), m_model(*nines::find(document.project().models, model)),
          m_results(std::move(results)) {
        setWindowTitle(Tr::tr("Export a diagram"));
        keepFontsForWorkers();
        setUpControls();
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("&Format:"), m_format);
        form->addRow(Tr::tr("&Resolution:"), m_resolution);
        form->addRow(Tr::tr("&Preset:"), m_preset);
        form->addRow(Tr::tr("&Width:"), m_width);
        form->addRow(Tr::tr("F&ont:"), m_font);
        form->addRow(Tr::tr("Font si&ze:"), m_fontSize);
        form->addRow(QString(), m_grey);
        form->addRow(QString(), m_showsResults);
        form->addRow(Tr::tr("Pre&view:"), m_sheet);
        form->addRow(m_status);
        layOutExport(*this, m_preview, form, [this] { saveFiles(); }, [this] { copySheet(); });
        connectControls();
        showStyle();
    }

private:
    void setUpControls() {
        m_preview->setFixedSize(sheetPreviewSize);
        m_preview->setAlignment(Qt::AlignCenter);
        m_preview->setAccessibleName(Tr::tr("Preview"));
        m_preset->setObjectName("preset");
        m_showsResults->setObjectName("results");
        m_status->setWordWrap(true);
        m_status->setTextFormat(Qt::PlainText);
        for (const FileType& type : m_types)
            m_format->addItem(type.title, type.extension);
        m_format->setCurrentIndex(std::max(m_format->findData(QSettings().value(diagramFormatSetting)), 0));
        m_resolution->setRange(36, 1200);
        m_resolution->setValue(PictureOptions().resolution);
        m_resolution->setSuffix(" dpi");
        m_resolution->setEnabled(m_format->currentData() == "png");
        for (const Choice& preset : stylekey::pagePresets)
            m_preset->addItem(Tr::tr(preset.label), preset.key);
        m_font->addItem(Tr::tr("Sans serif"), "sans");
        m_font->addItem(Tr::tr("Serif"), "serif");
        m_font->addItem(Tr::tr("Fixed width"), "mono");
        for (const QString& family : QFontDatabase::families())
            m_font->addItem(family, family);
        m_font->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        const auto setUp = [](QDoubleSpinBox& box, double least, double most, double step, const char* unit) {
            box.setDecimals(1);
            box.setRange(0, most);
            box.setSingleStep(step);
            box.setSuffix(unit);
            box.setSpecialValueText(Tr::tr("Automatic"));
            box.setKeyboardTracking(false);
            // Between “Automatic” and the least value there is nothing.
            connect(&box, &QDoubleSpinBox::valueChanged, &box, [&box, least, step](double value) {
                if (value > 0 && value < least)
                    box.setValue(value == least - step ? 0 : least);
            });
        };
        setUp(*m_width, 20, 2000, 5, " mm");
        setUp(*m_fontSize, 7, 72, 0.5, " pt");
        m_showsResults->setEnabled(!m_results.empty());
        m_showsResults->setToolTip(m_results.empty() ? Tr::tr("Solve the model to have results.") : QString());
    }

    void connectControls() {
        const auto lengthText = [](double value, const char* unit) {
            return value > 0 ? roundedText(value) + unit : "";
        };
        connect(m_format, &QComboBox::currentIndexChanged, this,
                [this] { m_resolution->setEnabled(m_format->currentData() == "png"); });
        connect(m_preset, &QComboBox::activated, this, [this] {
            const bool isGrey = m_grey->isChecked();
            m_model.style.remove("preset");
            m_model.style = overridden(m_model.style, {{"preset", m_preset->currentData().toString()}});
            set("colours", isGrey ? "no" : "yes");
        });
        connect(m_width, &QDoubleSpinBox::valueChanged, this,
                [=, this] { set("width", lengthText(m_width->value(), "mm")); });
        connect(m_fontSize, &QDoubleSpinBox::valueChanged, this,
                [=, this] { set("font-size", lengthText(m_fontSize->value(), "")); });
        connect(m_font, &QComboBox::activated, this, [this] { set("font", m_font->currentData().toString()); });
        connect(m_grey, &QCheckBox::clicked, this, [this](bool isOn) { set("colours", isOn ? "no" : "yes"); });
        connect(m_showsResults, &QCheckBox::clicked, this, [this](bool isOn) { set("results", isOn ? "yes" : "no"); });
        connect(m_sheet, &QComboBox::currentIndexChanged, this, [this] { showSheet(); });
        connect(&m_task, &BackgroundTask::failed, this, [this](const Error& error) {
            m_preview->clear();
            m_status->setText(error.message());
        });
    }

    StyleSettings wholeStyle() const { return layered(m_document.project().style, m_model.style); }

    /// A key is kept only where it says something that the project and the preset do not.
    void set(const QString& key, const QString& value) {
        if (m_isShowing)
            return;
        m_model.style.remove(key);
        const bool isFlag = key == u"colours" || key == u"results";
        if (wholeStyle().value(key, isFlag ? "yes" : "") != value)
            m_model.style.insert(key, value);
        showStyle();
    }

    std::function<std::vector<Picture>(const Job&)> sheetMaker() const {
        return [model = m_model, results = m_showsResults->isChecked() ? m_results : std::vector<Annotation>(),
                project = m_document.project(),
                page = pageStyleOf(wholeStyle())](const Job&) { return sheetsOf(model, results, project, page); };
    }

    void showStyle() {
        const QScopedValueRollback showing(m_isShowing, true);
        const StyleSettings style = wholeStyle();
        const PageStyle page = pageStyleOf(style);
        m_preset->setCurrentIndex(std::max(m_preset->findData(pagePresetOf(style)), 0));
        m_width->setValue(page.width.value_or(0));
        m_fontSize->setValue(page.fontSize.value_or(0));
        m_font->setCurrentIndex(std::max(m_font->findData(page.font), 0));
        m_grey->setChecked(page.isGrey);
        m_showsResults->setChecked(!m_results.empty() && style.value("results") != u"no");
        m_task.start(sheetMaker(), [this](const std::vector<Picture>& sheets) {
            m_sheets = sheets;
            m_sheet->clear();
            for (std::size_t i = 0; i < sheets.size(); ++i)
                m_sheet->addItem(Tr::tr("Sheet %1 of %2").arg(i + 1).arg(sheets.size()));
            m_sheet->setEnabled(sheets.size() > 1);
        });
    }

    void showSheet() {
        if (m_sheet->currentIndex() < 0)
            return;
        const Picture& sheet = m_sheets[m_sheet->currentIndex()];
        const double scale = sheet.size.scaled(sheetPreviewSize, Qt::KeepAspectRatio).width() / sheet.size.width();
        const QImage image =
            imageOf(sheet, {.resolution = std::max(int(scale * devicePixelRatio() * pixelsPerInch), 1)});
        QPixmap pixmap = QPixmap::fromImage(
            image.scaled(sheetPreviewSize * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
        pixmap.setDevicePixelRatio(devicePixelRatio());
        m_preview->setPixmap(pixmap);
        const QSize millimetres = (sheet.size / pixelsPerMillimetre).toSize();
        QString status = Tr::tr("%1 × %2 mm on the page.").arg(millimetres.width()).arg(millimetres.height());
        if (m_sheets.size() > 1)
            status += ' ' + Tr::tr("The sheets are the pages of one PDF file, or else numbered files.");
        m_status->setText(status);
    }

    void copySheet() {
        const auto copy = [this] {
            const std::vector<Picture> sheets = m_task.isRunning() || m_sheets.empty() ? sheetMaker()(Job()) : m_sheets;
            copyPicture(sheets[std::clamp(m_sheet->currentIndex(), 0, int(sheets.size()) - 1)],
                        {.resolution = m_resolution->value()});
        };
        if (tryExport(this, copy))
            keepStyle();
    }

    void saveFiles() {
        QList<FileType> types = m_types;
        types.move(m_format->currentIndex(), 0);
        const QString path = askExportPath(this, windowTitle(), m_model.name, types);
        if (path.isEmpty())
            return;
        exportInBackground(this, path, [make = sheetMaker(), path, resolution = m_resolution->value()](const Job& job) {
            writeSheets(make(job), path, {.resolution = resolution}, job);
        });
        QSettings().setValue(diagramFormatSetting, m_format->currentData());
        keepStyle();
    }

    void keepStyle() {
        if (nines::find(m_document.project().models, m_model.id)->style != m_model.style) {
            m_document.edit(Tr::tr("Change the diagram's style"),
                            [&](Project& project) { nines::find(project.models, m_model.id)->style = m_model.style; });
        }
        accept();
    }

    Document& m_document;
    Model m_model; ///< with the style chosen so far
    std::vector<Annotation> m_results;
    std::vector<Picture> m_sheets;
    BackgroundTask m_task;
    bool m_isShowing = false;
    QList<FileType> m_types{
        {"svg", Tr::tr("SVG drawing")}, {"pdf", Tr::tr("PDF document")}, {"png", Tr::tr("PNG image")}};
    QLabel* m_preview = new QLabel(this);
    QComboBox* m_format = new QComboBox(this);
    QSpinBox* m_resolution = new QSpinBox(this);
    QComboBox* m_preset = new QComboBox(this);
    QDoubleSpinBox* m_width = new QDoubleSpinBox(this);
    QComboBox* m_font = new QComboBox(this);
    QDoubleSpinBox* m_fontSize = new QDoubleSpinBox(this);
    QCheckBox* m_grey = new QCheckBox(Tr::tr("In &grey"), this);
    QCheckBox* m_showsResults = new QCheckBox(Tr::tr("With its resul&ts"), this);
    QComboBox* m_sheet = new QComboBox(this);
    QLabel* m_status = new QLabel(this);
};

} // namespace

void exportDiagram(Document& document, Id model, const std::vector<Annotation>& results, QWidget* parent) {
    DiagramDialog(document, model, results, parent).exec();
}

} // namespace nines
