#include "core/platform/file_system.h"

#include <QFile>

#include <sys/stat.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

#include <optional>

namespace nines {
namespace {

std::optional<struct stat> statusOf(const QString& path) {
    struct stat status{};
    return stat(QFile::encodeName(path).constData(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool hasAccessList([[maybe_unused]] const QString& path) {
#ifdef Q_OS_LINUX
    return getxattr(QFile::encodeName(path).constData(), "system.posix_acl_access", nullptr, 0) > 0;
#else
    return false;
#endif
}

} // namespace

bool inheritOwnership(QFileDevice& file, const QString& path) {
    const auto old = statusOf(path);
    struct stat fresh{};
    if (!old || fstat(file.handle(), &fresh) != 0)
        return true;
    const bool isOwnedAlike = (fresh.st_uid == old->st_uid && fresh.st_gid == old->st_gid) ||
                              fchown(file.handle(), old->st_uid, old->st_gid) == 0;
    return isOwnedAlike && old->st_nlink == 1 && !hasAccessList(path);
}

bool syncToDisk(QFileDevice& file) {
    return file.flush() && fsync(file.handle()) == 0;
}

bool isSameFile(const QString& first, const QString& second) {
    const auto one = statusOf(first);
    const auto other = statusOf(second);
    return one && other && S_ISREG(one->st_mode) && one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

} // namespace nines
