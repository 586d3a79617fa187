#pragma once

#include "widgets/report/illustrated_report.h"

namespace nines {

/// One page of a report, ready to paint in a PDF file or in the preview.
struct Page {

    static constexpr QSizeF size{page::width * pixelsPerMillimetre, page::height* pixelsPerMillimetre};

    /// A heading, and how far down the page it is.
    struct Anchor {
        Report::Heading heading;
        double top;
    };

    std::vector<std::function<void(QPainter&)>> marks;
    std::vector<Anchor> anchors;

    /// On the GUI thread.
    void paint(QPainter& painter) const;
};

/// With the title and the contents first, and a number on every page. It may run on any thread.
std::vector<Page> paginate(const IllustratedReport& report, const Job& job = Job());

QByteArray pdfOf(const std::vector<Page>& pages, const QString& title, const Job& job = Job());

} // namespace nines
