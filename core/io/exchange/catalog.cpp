#include "core/io/catalog.h"

namespace nines {

std::vector<const Format*> exchangeFormats() {
    return {};
}

} // namespace nines
