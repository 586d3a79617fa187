#pragma once

#include "app/cli/arguments.h"

namespace nines::cli {

QString overviewText();
QString helpText(const Command& command);

} // namespace nines::cli
