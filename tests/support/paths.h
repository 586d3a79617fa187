#pragma once

#include <QFileInfo>
#include <QString>

namespace nines::test {

/// A file of this repository.
QString sourcePath(const QString& relative);
/// A file of the `shared` folder beside the repository, which may be absent.
QString sharedPath(const QString& relative);
/// The built `nines`.
QString executablePath();

} // namespace nines::test

/// Skips the test, visibly, where that part of the shared folder is absent.
#define SKIP_WITHOUT_SHARED(relative)                                                                                  \
    if (!QFileInfo::exists(::nines::test::sharedPath(relative)))                                                       \
    GTEST_SKIP() << "../shared/" << (relative) << " is absent"
