#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "core/presentation/page_style.h"
#include "core/support/job.h"
#include "widgets/export/picture.h"

namespace nines {

/// The model on paper, each picture at its size there, with no text under 7 pt. Without a width it is one sheet.
/// With one, a diagram that does not fit is reshaped, turned, or cut into sheets that name each other: a tree at its
/// gates, whose names are the titles of the sheets, and anything else along straight lines.
/// Throws if that would take more sheets than anyone could follow.
std::vector<Picture> sheetsOf(const Model& model, const std::vector<Annotation>& results, const Project& project,
                              const PageStyle& page);

/// As the pages of one PDF file, or else as "name.svg", "name-2.svg" and so on. Returns the files.
QStringList writeSheets(const std::vector<Picture>& sheets, const QString& path, const PictureOptions& options = {},
                        const Job& job = Job());

} // namespace nines
