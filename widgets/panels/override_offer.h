#pragma once

#include "widgets/controls/banner.h"
#include "widgets/document/document.h"

namespace nines {

/// Appears above an analysis from which overrides hide a parameter, and offers to vary the overriding values.
class OverrideOffer : public Banner {
public:
    OverrideOffer(Document& document, Id analysis);

private:
    void refresh();

    Document& m_document;
    Id m_analysis;
};

} // namespace nines
