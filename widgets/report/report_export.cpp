#include "widgets/report/report_export.h"

#include "core/analysis/report/compose.h"
#include "core/presentation/docx.h"
#include "core/presentation/html.h"
#include "core/presentation/latex.h"
#include "core/storage/files.h"
#include "widgets/export/gui_thread.h"
#include "widgets/report/pages.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <array>

namespace nines {
namespace {

using Renderer = QByteArray (*)(const Picture&, const Job&);

template <QByteArray (*Render)(const Picture&, const PictureOptions&)>
QByteArray vectorsOf(const Picture& picture, const Job& job) {
    QByteArray bytes;
    onGuiThread(job, [&] { bytes = Render(picture, {}); });
    return bytes;
}

/// Compressing takes far longer than painting, and needs no GUI thread.
QByteArray bitmapOf(const Picture& picture, const Job& job) {
    QImage image;
    onGuiThread(job, [&] { image = imageOf(picture); });
    QBuffer buffer;
    image.save(&buffer, "png");
    return buffer.data();
}

Illustrator illustratorOf(const IllustratedReport& report, Renderer render, const Job& job) {
    return [&report, render, job](const Report::Illustration& illustration) {
        job.report(Tr::tr("Drawing figure %1 of %2").arg(illustration.number).arg(report.pictureCount()),
                   double(illustration.number - 1) / report.pictureCount());
        const Picture& picture = report.picture(illustration);
        return Artwork{render(picture, job), picture.size / pixelsPerMillimetre};
    };
}

void writePdf(const IllustratedReport& report, const QString& path, const Job& job) {
    writeFile(path, pdfOf(paginate(report, job), report.report().title, job));
}

void writeHtml(const IllustratedReport& report, const QString& path, const Job& job) {
    writeFile(path, htmlOf(report.report(), illustratorOf(report, vectorsOf<svgOf>, job)));
}

void writeDocx(const IllustratedReport& report, const QString& path, const Job& job) {
    QList<int> headingPages;
    for (int number = 1; const Page& page : paginate(report, job))
        headingPages << QList<int>(qsizetype(page.anchors.size()), number++);
    writeFile(path, docxOf(report.report(), illustratorOf(report, bitmapOf, job), headingPages));
}

void writeLatex(const IllustratedReport& report, const QString& path, const Job& job) {
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]");
    const QFileInfo file(path);
    const QString folder = file.completeBaseName().replace(unsafe, "-") + "-figures";
    const LatexReport latex = latexOf(report.report(), folder, illustratorOf(report, vectorsOf<pdfOf>, job));
    writeFile(path, latex.text);
    if (!latex.figures.isEmpty() && !file.dir().mkpath(folder)) {
        throw Error(Tr::tr("The folder for the figures cannot be made. Choose another name or another place."),
                    Location::inFile(file.dir().filePath(folder)));
    }
    for (const ArchiveEntry& figure : latex.figures)
        writeFile(file.dir().filePath(figure.name), figure.bytes);
}

constexpr auto formatsOfReports = std::to_array<ReportFormat>({{"pdf", Tr::mark("PDF document"), writePdf},
                                                               {"docx", Tr::mark("Word document"), writeDocx},
                                                               {"html", Tr::mark("Web page"), writeHtml},
                                                               {"tex", Tr::mark("LaTeX"), writeLatex}});

const ReportFormat& reportFormatOf(const QString& path) {
    for (const ReportFormat& format : formatsOfReports) {
        if (QFileInfo(path).suffix().toLower() == QLatin1String(format.extension))
            return format;
    }
    throw Error(Tr::tr("A report cannot be written in this format. End the name in .pdf, .docx, .html or .tex."),
                Location::inFile(path));
}

} // namespace

QStringList writeReport(const Project& project, const QString& path, const Job& job, const StudyResults& known) {
    const ReportFormat& format = reportFormatOf(path);
    const IllustratedReport report(composeReport(project, solveStudy(project, job, known)), job);
    format.write(report, path, job);
    return report.report().failures;
}

void writeReport(const Report& report, const QString& path) {
    reportFormatOf(path).write(IllustratedReport(report), path, Job());
}

std::span<const ReportFormat> reportFormats() {
    return formatsOfReports;
}

} // namespace nines
