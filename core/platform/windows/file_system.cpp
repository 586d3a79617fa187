#include "core/platform/file_system.h"

#include <io.h>

namespace nines::platform {

bool inheritOwnership(int /*descriptor*/, const std::filesystem::path& path) {
    // Every file has an access list here, which only writing in place is sure to keep.
    std::error_code ignored;
    return !std::filesystem::exists(path, ignored);
}

bool syncToDisk(int descriptor) {
    return _commit(descriptor) == 0;
}

} // namespace nines::platform
