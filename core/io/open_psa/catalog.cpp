#include "core/io/catalog.h"

#include "core/io/open_psa/open_psa.h"
#include "core/io/xml.h"

namespace nines {

std::vector<const Format*> openPsaFormats() {
    static const Format format{.id = "open-psa",
                               .title = Tr::mark("Open-PSA fault tree"),
                               .extensions = {"xml", "opsa", "mef"},
                               .recognises = [](const Source& source) { return peekXmlRoot(source).is("opsa-mef"); },
                               .read = open_psa::read,
                               .write = open_psa::write,
                               .readsSeveral = true};
    return {&format};
}

} // namespace nines
