#include "core/io/catalog.h"

namespace nines {

std::vector<const Format*> openPsaFormats() {
    return {};
}

} // namespace nines
