#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "core/presentation/figure.h"
#include "core/presentation/table.h"

#include <QSizeF>

#include <functional>
#include <variant>

namespace nines {

/// A finished document as a plain value, from which every format is written.
struct Report {
    struct Heading {
        QString number; ///< "3" or "3.1"
        Label text;

        bool isTopLevel() const { return !number.contains('.'); }
    };

    struct Paragraph {
        Label text;
        bool isWarning = false;
        bool leadsIn = false; ///< stays on one page with the heading before it and the illustration after it
    };

    /// It fits the width of the page, and its title is its caption.
    struct NumberedTable {
        int number = 0;
        Table table;

        /// "Table 2".
        QString name() const;
    };

    struct Drawing {
        Model model;
        std::vector<Annotation> results;
        Project project; ///< that the model is a part of
        PageStyle page;
    };

    struct Illustration {
        int number = 0;
        Label caption;
        std::variant<Figure, Drawing> subject;

        /// "Figure 2".
        QString name() const;
    };

    using Block = std::variant<Heading, Paragraph, NumberedTable, Illustration>;

    QString title;
    QString byline; ///< the author and the date
    std::vector<Block> blocks;
    QStringList failures; ///< why sections are incomplete

    std::vector<Heading> headings() const;
};

/// The language that texts are being translated to, such as "en-GB".
QString languageTag();

/// The A4 page of every format, in millimetres.
namespace page {
inline constexpr double width = 210;
inline constexpr double height = 297;
inline constexpr double margin = 20;
inline constexpr double textWidth = width - 2 * margin;
inline constexpr double tallestPicture = 220;
/// In points: 7, with a little to spare for the rounding of sizes in files.
inline constexpr double smallestText = 7.05;
} // namespace page

/// An illustration in the format that a writer asks for.
struct Artwork {
    QByteArray bytes;
    QSizeF size; ///< on the page, in millimetres
};
using Illustrator = std::function<Artwork(const Report::Illustration&)>;

} // namespace nines
