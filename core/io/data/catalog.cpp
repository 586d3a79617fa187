#include "core/io/catalog.h"

namespace nines {

std::vector<const Format*> dataFormats() {
    return {};
}

} // namespace nines
