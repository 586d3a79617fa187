#include "tests/support/tools.h"

#include <QFileInfo>
#include <QProcess>
#include <QXmlStreamReader>

namespace nines::test {

testing::AssertionResult compilesWithLatex(const QString& path) {
    QProcess latex;
    latex.setWorkingDirectory(QFileInfo(path).path());
    latex.start("pdflatex",
                {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", QFileInfo(path).fileName()});
    if (latex.waitForFinished(-1) && latex.exitStatus() == QProcess::NormalExit && latex.exitCode() == 0)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << latex.readAllStandardOutput().right(1500).constData();
}

QString textOfPdf(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    reader.waitForFinished(-1);
    return QString::fromUtf8(reader.readAllStandardOutput());
}

testing::AssertionResult isWellFormedXml(const QByteArray& bytes) {
    QXmlStreamReader reader(bytes);
    while (!reader.atEnd())
        reader.readNext();
    if (!reader.hasError())
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << qPrintable(reader.errorString()) << " at line " << reader.lineNumber();
}

} // namespace nines::test
