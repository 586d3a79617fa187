#include "widgets/charts/lettering.h"

#include "widgets/look/page_look.h"

namespace nines {

Typefaces::Typefaces(const PageStyle& page, Lettering lettering)
    : title(pageFont(page, lettering.size + 2, QFont::Bold), lettering.smallest),
      text(pageFont(page, lettering.size), lettering.smallest),
      labels(pageFont(page, lettering.labels), lettering.smallest),
      bold(pageFont(page, lettering.labels, QFont::Bold), lettering.smallest) {}

} // namespace nines
