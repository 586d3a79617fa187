#include "core/io/formats.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <sys/stat.h>
#include <unistd.h>

namespace nines {
namespace {

constexpr uid_t someOwner = 4001;
constexpr gid_t someGroup = 4002;

/// A file that its group may write, in a folder that anyone may.
class SharedFile : public testing::Test {
protected:
    void SetUp() override {
        if (geteuid() != 0)
            GTEST_SKIP() << "only the administrator can make a file of another user's";
        writeFile(path, "the old text");
        ASSERT_EQ(chmod(qPrintable(folder.path()), 0777), 0);
        ASSERT_EQ(chown(qPrintable(path), someOwner, someGroup), 0);
        ASSERT_EQ(chmod(qPrintable(path), 0666), 0);
    }

    void expectSavedAsItWasOwned() const {
        struct stat status{};
        ASSERT_EQ(stat(qPrintable(path), &status), 0);
        EXPECT_EQ(status.st_uid, someOwner);
        EXPECT_EQ(status.st_gid, someGroup);
        EXPECT_EQ(status.st_mode & 0777, 0666U);
        EXPECT_EQ(readFile(path), "new");
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    QTemporaryDir folder;
    const QString path = folder.filePath("study.nines");
};

} // namespace

TEST_F(SharedFile, KeepsItsOwnerWhenTheAdministratorSaves) {
    writeFile(path, "new");
    expectSavedAsItWasOwned();
}

TEST_F(SharedFile, KeepsItsOwnerWhenAColleagueSaves) {
    ASSERT_EQ(seteuid(someOwner + 100), 0);
    const auto restore = qScopeGuard([] { EXPECT_EQ(seteuid(0), 0); });
    writeFile(path, "new");
    expectSavedAsItWasOwned();
}

TEST(Saving, ReachesEveryNameOfAFile) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("one"), "the old text");
    ASSERT_EQ(link(qPrintable(folder.filePath("one")), qPrintable(folder.filePath("other"))), 0);
    writeFile(folder.filePath("one"), "new");
    EXPECT_EQ(readFile(folder.filePath("other")), "new");
}

TEST(Saving, RefusesWhatWouldNotOpenAndKeepsTheOldFile) {
    const QTemporaryDir folder;
    Project twice;
    twice.parameters = {Parameter{"x", "1"}, Parameter{"x", "2"}};
    for (const char* name : {"a.nines", "a.nines.json"}) {
        saveProject({}, folder.filePath(name));
        EXPECT_ERROR(saveProject(twice, folder.filePath(name)), name, "would not open again", "“x”");
        EXPECT_EQ(openFiles({folder.filePath(name)}).project, Project());
    }
    Project vast;
    vast.dataSets.append({.id = 1, .name = "Log"});
    vast.dataSets[0].columns.fill({.values = QList<double>(1'000'000)}, 65);
    EXPECT_ERROR(saveProject(vast, folder.filePath("a.nines")), "65000000 values");
}

} // namespace nines
