#include "tests/support/paths.h"

#include <QDir>

namespace nines::test {

QString sourcePath(const QString& relative) {
    return QDir(NINES_SOURCE_DIR).filePath(relative);
}

QString sharedPath(const QString& relative) {
    return QDir::cleanPath(sourcePath("../shared/" + relative));
}

QString executablePath() {
    return QDir(NINES_BINARY_DIR).filePath("nines");
}

} // namespace nines::test
