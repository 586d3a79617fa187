#include "core/io/catalog.h"

#include "core/io/data/data_file.h"

namespace nines {

std::vector<const Format*> dataFormats() {
    return {&data::dataFormat()};
}

} // namespace nines
