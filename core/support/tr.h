#pragma once

#include <QCoreApplication>

namespace nines {

/// The one translation context. Write `Tr::tr("…")` wherever a user will read the text.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(nines::Tr)

public:
    /// Marks the text of a constant table for translation. Pass it through `tr` where it is shown.
    static constexpr const char* mark(const char* text) { return text; }
};

} // namespace nines
