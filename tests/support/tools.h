#pragma once

#include <QStandardPaths>
#include <QStringList>

#include <gtest/gtest.h>

namespace nines::test {

/// Whether pdflatex compiles the file, in its own folder. A failure holds the end of the log.
testing::AssertionResult compilesWithLatex(const QString& path);
/// The text of a PDF file, with a form feed after each page.
QString textOfPdf(const QString& path);
testing::AssertionResult isWellFormedXml(const QByteArray& bytes);

/// A name that would be markup, a formula or a command if it were not kept as text.
inline const QString awkwardName = R"(a_b & 50% <i>"x"</i> \input{x} #1 $ ^ ~)";

} // namespace nines::test

/// Skips the test, visibly, where the program is not installed.
#define SKIP_WITHOUT_PROGRAM(name)                                                                                     \
    if (QStandardPaths::findExecutable(name).isEmpty())                                                                \
    GTEST_SKIP() << (name) << " is not installed"
