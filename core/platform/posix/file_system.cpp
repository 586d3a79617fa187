#include "core/platform/file_system.h"

#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace nines::platform {
namespace {

bool hasAccessList([[maybe_unused]] const std::filesystem::path& path) {
#ifdef __linux__
    return getxattr(path.c_str(), "system.posix_acl_access", nullptr, 0) > 0;
#else
    return false;
#endif
}

} // namespace

bool inheritOwnership(int descriptor, const std::filesystem::path& path) {
    struct stat old{};
    struct stat fresh{};
    if (stat(path.c_str(), &old) != 0 || fstat(descriptor, &fresh) != 0)
        return true;
    const bool isOwnedAlike =
        (fresh.st_uid == old.st_uid && fresh.st_gid == old.st_gid) || fchown(descriptor, old.st_uid, old.st_gid) == 0;
    return isOwnedAlike && old.st_nlink == 1 && !hasAccessList(path);
}

bool syncToDisk(int descriptor) {
    return fsync(descriptor) == 0;
}

} // namespace nines::platform
