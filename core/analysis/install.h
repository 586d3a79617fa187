#pragma once

namespace nines {

/// Makes the notations and analyses known to the layers below them. Every program calls it first.
void installCatalogs();

} // namespace nines
