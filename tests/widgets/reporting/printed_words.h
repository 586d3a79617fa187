#pragma once

#include "widgets/export/picture.h"

#include <QRectF>

namespace nines::test {

/// A run of text as it comes out on paper.
struct PrintedWords {
    QString text;
    double points;
    QRectF box; ///< around its capitals, in the pixels of pictures
    QString family;
};

std::vector<PrintedWords> wordsPaintedBy(const std::function<void(QPainter&)>& paint);
std::vector<PrintedWords> wordsOf(const Picture& picture);

} // namespace nines::test
