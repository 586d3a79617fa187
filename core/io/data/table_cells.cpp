#include "core/io/data/table_cells.h"

#include "core/io/data/cell_text.h"

#include <QHash>

#include <algorithm>
#include <cmath>

namespace nines::data {

QString TableCells::title(int column) const {
    const QString written = m_layout.titles.value(column);
    return written.isEmpty() ? Tr::tr("Column %1").arg(column + 1) : written;
}

bool TableCells::holdsOnly(int column, const std::function<bool(QStringView)>& holds) const {
    return !isEmpty(column) && std::ranges::all_of(m_layout.body, [&](int row) {
        const QStringView written = m_grid.cell(row, column).text;
        return isMissing(written) || holds(written);
    });
}

bool TableCells::isEmpty(int column) const {
    return std::ranges::all_of(m_layout.body, [&](int row) { return isMissing(m_grid.cell(row, column).text); });
}

DataSet::Column TableCells::words(int column) const {
    DataSet::Column result{.title = title(column)};
    QHash<QStringView, double> asWritten;
    QHash<QString, double> asMeant;
    for (int row = 0; row < rowCount(); ++row) {
        const QStringView written = text(row, column);
        auto found = asWritten.constFind(written);
        if (found == asWritten.constEnd()) {
            const QString word = written.toString().simplified();
            const QString meant = word.toCaseFolded();
            // As a failure mode, "none" says more than an empty cell does.
            if (!asMeant.contains(meant) && (!isMissing(written) || meant == u"none")) {
                asMeant.insert(meant, double(result.words.size()));
                result.words << word;
            }
            found = asWritten.insert(written, asMeant.value(meant, std::nan("")));
        }
        result.values << *found;
    }
    return result;
}

} // namespace nines::data
