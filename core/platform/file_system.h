#pragma once

#include <filesystem>

/// Every call to the operating system that Qt does not make for us. The headers are shared, and the sources are in
/// `posix` and `windows`. The layer needs no Qt, so both branches can be built and tested on Debian.
namespace nines::platform {

/// Gives an open file the owner and group of the one at `path`, if there is one. False if it still could not stand in
/// for that: only the administrator may give a file away, and a new file has no other names or access list.
bool inheritOwnership(int descriptor, const std::filesystem::path& path);

/// Waits until what was written is on the disk.
bool syncToDisk(int descriptor);

} // namespace nines::platform
