#include "core/io/catalog.h"

#include "core/io/galileo/galileo.h"

namespace nines {

std::vector<const Format*> galileoFormats() {
    static const Format format{.id = "galileo",
                               .title = Tr::mark("Galileo dynamic fault tree"),
                               .extensions = {"dft"},
                               .recognises = galileo::recognises,
                               .read = galileo::read,
                               .write = galileo::write};
    return {&format};
}

} // namespace nines
