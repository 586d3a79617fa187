#pragma once

#include "app/cli/arguments.h"
#include "core/model/project.h"
#include "core/support/job.h"

// What every command that reads a file starts with.
namespace nines::cli {

/// The options of the formats that are read, which are all those of data files.
Fields readingOptions();

/// --set, the limits, the language, and the options of the formats that are read. None has a key among `taken`.
Fields inputFlags(const Fields& taken = {});

/// Opens the files, reports what an import left out, and applies --set.
Project openProject(const QStringList& paths, const Arguments& arguments);

/// Opens a further file, to which --set does not apply.
Project openFile(const QString& path, const Arguments& arguments);

/// Applies --threads and --memory.
Job startJob(const Arguments& arguments);

} // namespace nines::cli
