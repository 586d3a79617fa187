#pragma once

#include <QString>

namespace nines::data {

/// What a word means in a column of flags. `F` is "failed" beside an `S`, and "false" beside a `T`.
enum class FlagWord { Other, Failed, Survived, Yes, No, F };

FlagWord flagWord(QStringView text);

} // namespace nines::data
