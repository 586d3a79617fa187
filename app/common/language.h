#pragma once

#include <QString>

namespace nines {

/// Translates all later text into "en" or "it"; with an empty code, into the language of the user's locale.
/// Returns the code of the language now in use.
QString installLanguage(const QString& code = {});

} // namespace nines
