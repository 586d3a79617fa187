#pragma once

#include <QByteArray>

namespace nines {

/// The JSON Schema of `.nines.json`, made from the same field tables that the reader uses.
QByteArray projectSchema();

} // namespace nines
