#pragma once

#include <QString>

namespace nines::cli {

/// What follows the command's name in the example of its help. A test runs each.
QString exampleOf(const QString& command);

} // namespace nines::cli
