// Runs what the manual tells its readers to type.

#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace nines {
namespace {

class Manual : public testing::Test {
protected:
    /// Saves the first block of that language on the page.
    void saveListing(const QString& page, const QString& language, const QString& name) const {
        const QString text = readFile(test::sourcePath("docs/" + page));
        const QRegularExpression block("```" + language + "\n(.*?)```", QRegularExpression::DotMatchesEverythingOption);
        writeFile(m_folder.filePath(name), block.match(text).captured(1).toUtf8());
    }

    QString outputOf(const QString& program, const QStringList& arguments) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PATH", QFileInfo(test::executablePath()).path() + QDir::listSeparator() +
                                       environment.value("PATH"));
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(program, arguments);
        EXPECT_TRUE(process.waitForFinished(-1));
        EXPECT_EQ(process.exitCode(), 0) << process.readAllStandardError().constData();
        return process.readAllStandardOutput();
    }

private:
    QTemporaryDir m_folder;
};

double numberAfter(const QString& word, const QString& text) {
    return QRegularExpression(word + " (\\S+)").match(text).captured(1).toDouble();
}

TEST_F(Manual, ThePythonRecipeRuns) {
    saveListing("command-line.md", "python", "recipe.py");
    const QString printed = outputOf("python3", {"recipe.py"});
    EXPECT_CLOSE(numberAfter("1200", printed), 1.6834417266e-7, 1e-9);
    EXPECT_CLOSE(numberAfter("critical", printed), 0.27739443901, 1e-9);
}

TEST_F(Manual, TheScriptForUsersOfSharpeGivesItsFormula) {
    saveListing("from-sharpe.md", "sharpe", "duplex.sharpe");
    const QString printed = outputOf(test::executablePath(), {"solve", "duplex.sharpe"});
    EXPECT_CLOSE(numberAfter("=", printed), 2e-6 / (0.01 + 2e-4 + 2e-6), 1e-9);
}

TEST_F(Manual, EveryLinkLeadsToAPageAndAHeading) {
    const QDir docs(test::sourcePath("docs"));
    const auto anchorsOf = [](const QString& text) {
        QStringList anchors;
        for (const auto& heading : QRegularExpression("\n#+ (.*)").globalMatch(text))
            anchors << heading.captured(1).toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
        return anchors;
    };
    int count = 0;
    for (const QString& page : docs.entryList({"*.md"})) {
        const QString text = readFile(docs.filePath(page));
        for (const auto& link : QRegularExpression(R"(\]\(([\w./-]*)(?:#([^)]*))?\))").globalMatch(text)) {
            const QString target = docs.filePath(link.captured(1).isEmpty() ? page : link.captured(1));
            const bool leadsThere =
                QFileInfo::exists(target) &&
                (link.captured(2).isEmpty() || anchorsOf(readFile(target)).contains(link.captured(2)));
            EXPECT_TRUE(leadsThere) << page.toStdString() << ": " << link.captured().toStdString();
            ++count;
        }
    }
    EXPECT_GT(count, 100);
}

} // namespace
} // namespace nines
