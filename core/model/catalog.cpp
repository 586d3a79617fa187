#include "core/model/catalog.h"

#include "core/support/contract.h"

namespace nines {
namespace {

Catalog installedCatalog;

} // namespace

void setCatalog(Catalog catalog) {
    installedCatalog = std::move(catalog);
}

const std::vector<const Notation*>& notations() {
    NINES_EXPECTS(!installedCatalog.notations.empty());
    return installedCatalog.notations;
}

const Fields* analysisOptions(const QString& kind) {
    NINES_EXPECTS(installedCatalog.analysisOptions);
    return installedCatalog.analysisOptions(kind);
}

} // namespace nines
