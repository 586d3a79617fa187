#pragma once

#include "core/model/project.h"

#include <QByteArray>

#include <functional>

namespace nines {

inline constexpr int projectFormatVersion = 2;

/// Readable and stable in order, with one element a line. Where `dataFile` is given, a data set names that file in
/// place of its values.
QByteArray projectToJson(const Project& project, const std::function<QString(const DataSet&)>& dataFile = {});

/// Throws at anything that it does not understand, with `path` in the message. `loadData` fills in the values of a data
/// set that names a file.
Project projectFromJson(const QByteArray& json, const QString& path = {},
                        const std::function<void(const QString& file, DataSet&)>& loadData = {});

} // namespace nines
