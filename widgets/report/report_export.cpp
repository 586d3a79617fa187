#include "widgets/report/report_export.h"

#include "core/analysis/report/compose.h"
#include "core/io/files.h"
#include "core/report/docx.h"
#include "core/report/html.h"
#include "core/report/latex.h"
#include "widgets/report/pages.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <array>

namespace nines {
namespace {

Illustrator illustratorOf(const IllustratedReport& report,
                          QByteArray (*render)(const Picture&, const PictureOptions&)) {
    return [&report, render](const Report::Illustration& illustration) {
        return Artwork{render(report.picture(illustration), {}), report.printedSize(illustration)};
    };
}

void writePdf(const IllustratedReport& report, const QString& path) {
    writeFile(path, pdfOf(paginate(report), report.report().title));
}

void writeHtml(const IllustratedReport& report, const QString& path) {
    writeFile(path, htmlOf(report.report(), illustratorOf(report, svgOf)));
}

void writeDocx(const IllustratedReport& report, const QString& path) {
    writeFile(path, docxOf(report.report(), illustratorOf(report, pngOf)));
}

void writeLatex(const IllustratedReport& report, const QString& path) {
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]");
    const QFileInfo file(path);
    const QString folder = file.completeBaseName().replace(unsafe, "-") + "-figures";
    const LatexReport latex = latexOf(report.report(), folder, illustratorOf(report, pdfOf));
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

QStringList writeReport(const Project& project, const QString& path, const Job& job) {
    const ReportFormat& format = reportFormatOf(path);
    const IllustratedReport report(composeReport(project, solveStudy(project, job)));
    format.write(report, path);
    return report.report().failures;
}

void writeReport(const Report& report, const QString& path) {
    reportFormatOf(path).write(IllustratedReport(report), path);
}

std::span<const ReportFormat> reportFormats() {
    return formatsOfReports;
}

} // namespace nines
