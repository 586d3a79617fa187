#pragma once

#include "core/model/project.h"
#include "core/support/job.h"

#include <QByteArray>

#include <vector>

namespace nines {

struct Source {
    QString path;
    QByteArray bytes;
};

struct Opened {
    Project project;
    QStringList summary;   ///< what was approximated or left out
    bool isNative = false; ///< a Nines project, which can be saved back to where it came from
};

struct Exported {
    QByteArray bytes;
    QStringList summary; ///< what was approximated or left out
};

/// A file format that can be read, written or both. What it cannot hold is refused, or named in the summary.
struct Format {
    const char* id;         ///< for `--format`
    const char* title;      ///< marked for translation
    QStringList extensions; ///< lower case and without the dot; the first is the one to write
    /// Judges by content, and cheaply. Null if the format is not read.
    bool (*recognises)(const Source& source) = nullptr;
    /// Several sources are the parts of one model; they come only if `readsSeveral`.
    Opened (*read)(const std::vector<Source>& sources, const Properties& options) = nullptr;
    /// Writes `model` and all that it needs. Null if the format is not written.
    Exported (*write)(const Project& project, const Model& model, const Job& job) = nullptr;
    Fields options; ///< for reading; they are command-line flags too
    bool readsSeveral = false;
};

/// In the order in which they are tried on a file.
const std::vector<const Format*>& formats();

/// Opens a project or any importable file.
Opened openFiles(const QStringList& paths, const Properties& options = {});
/// Saves as `.nines.json` if the path ends in ".json", and otherwise as `.nines`. Refuses what would not open.
void saveProject(const Project& project, const QString& path);

/// Whether the file is a project of Nines, and not one that would be imported.
bool isProjectFile(const QString& path);

/// The format that is written for this path's extension, or null.
const Format* formatToWrite(const QString& path);

} // namespace nines
