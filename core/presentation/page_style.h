#pragma once

#include <QString>

#include <optional>

namespace nines {

/// How a figure, a table or a diagram sits on a page. What is absent is left to whoever prints it.
struct PageStyle {
    std::optional<double> width; ///< in millimetres
    std::optional<double> height;
    QString font;                   ///< "sans", "serif", "mono" or a family; sans if empty
    std::optional<double> fontSize; ///< in points on the page, whatever the width
    bool isGrey = false;

    bool operator==(const PageStyle&) const = default;
};

} // namespace nines
