#include "widgets/look/page_look.h"

#include "widgets/look/text_block.h"

#include <QFontDatabase>

#include <algorithm>

namespace nines {
namespace {

QString firstInstalled(const QStringList& families) {
    const QStringList installed = QFontDatabase::families();
    for (const QString& family : families) {
        // A family that several foundries make is listed as "Name [foundry]".
        const auto isIt = [&](const QString& name) { return name.section(" [", 0, 0) == family; };
        if (std::ranges::any_of(installed, isIt))
            return family;
    }
    return families.last();
}

} // namespace

QFont pageFont(const PageStyle& page, int pixels, QFont::Weight weight) {
    QFont font = printFont(pixels, weight);
    const QString name = page.font.toLower();
    if (name == u"serif") {
        static const QString serif =
            firstInstalled({"Times New Roman", "Liberation Serif", "Nimbus Roman", "DejaVu Serif"});
        font.setFamily(serif);
        font.setStyleHint(QFont::Serif, font.styleStrategy());
    } else if (!name.isEmpty() && name != u"sans" && name != u"sans-serif") {
        font.setFamily(name == u"mono" ? "DejaVu Sans Mono" : page.font);
    }
    return font;
}

const Theme& pageTheme(const PageStyle& page) {
    static const Theme grey{.paper = 0xffffff,
                            .surface = 0xf8f8f8,
                            .ink = 0x111111,
                            .mutedInk = 0x5c5c5c,
                            .grid = 0xe6e6e6,
                            .accent = 0x333333,
                            .good = 0x444444,
                            .warning = 0x444444,
                            .bad = 0x111111,
                            .badSurface = 0xe8e8e8,
                            .series = {0x1a1a1a, 0x6b6b6b, 0x3d3d3d, 0x858585, 0x2b2b2b, 0x757575, 0x4d4d4d, 0x8f8f8f}};
    return page.isGrey ? grey : Theme::light();
}

} // namespace nines
