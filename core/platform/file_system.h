#pragma once

#include <QFileDevice>

// What Qt does not offer of the operating system's files.
namespace nines {

/// Gives an open file the owner and group of the one at `path`, if there is one. False if it still could not stand in
/// for that: only the administrator may give a file away, and a new file has no other names or access list.
bool inheritOwnership(QFileDevice& file, const QString& path);

bool syncToDisk(QFileDevice& file);

/// Whether both lead to one existing file, through any links.
bool isSameFile(const QString& first, const QString& second);

} // namespace nines
