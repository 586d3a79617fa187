#pragma once

#include "core/io/formats.h"
#include "core/io/project/project_json.h"

namespace nines {

/// `.nines`: a zip archive of project.json and a CSV file for each data set.
const Format& projectArchiveFormat();
QByteArray projectToArchive(const Project& project);

/// `.nines.json`: the same as one plain file, with the data inline.
const Format& projectJsonFormat();

} // namespace nines
