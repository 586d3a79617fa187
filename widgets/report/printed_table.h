#pragma once

#include "core/presentation/table.h"
#include "widgets/report/printed_text.h"

#include <QPointF>

namespace nines {

/// The cells of a table, set in columns that fit a width.
struct PrintedTable {
    struct Row {
        std::vector<PrintedText> cells;
        std::vector<QPointF> places; ///< from the top left corner of the row
        double height = 0;
        bool highlighted = false;
    };

    double width = 0;
    Row header;
    std::vector<Row> rows;
};

PrintedTable typesetTable(const Table& table, const Face& face, double widest);

} // namespace nines
