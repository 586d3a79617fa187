#include "core/io/catalog.h"

namespace nines {

std::vector<const Format*> galileoFormats() {
    return {};
}

} // namespace nines
