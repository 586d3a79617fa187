#pragma once

#include "core/presentation/page_style.h"
#include "widgets/look/theme.h"

#include <QFont>

// What a page style means in type and colour, for figures and diagrams alike.
namespace nines {

/// `printFont` in the style's family: for "serif", the first that is installed of those that match Times.
QFont pageFont(const PageStyle& page, int pixels, QFont::Weight weight = QFont::Normal);

/// The light theme, or its counterpart in shades of grey.
const Theme& pageTheme(const PageStyle& page);

} // namespace nines
