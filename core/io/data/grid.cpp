#include "core/io/data/grid.h"

#include "core/storage/files.h"
#include "core/support/error.h"
#include "core/support/tr.h"

namespace nines::data {
namespace {

[[noreturn]] void throwTooLarge() {
    throw Error(Tr::tr("The table is beyond the limit of %1 million cells and %2 columns. Save only the columns that "
                       "are needed.")
                    .arg(QString::number(mostCells / 1'000'000), QString::number(mostColumns)));
}

} // namespace

void requireTableSize(qint64 rows, qint64 columns) {
    if (columns > mostColumns || rows > mostCells || rows * columns > mostCells)
        throwTooLarge();
}

QString cellName(int line, int column) {
    constexpr int letters = 26;
    QString name = QString::number(line);
    for (; column >= 0; column = column / letters - 1)
        name.prepend(QChar(u'A' + column % letters));
    return name;
}

Grid::Cell Grid::cell(int row, int column) const {
    if (column >= width(row))
        return {};
    const Span& span = m_cells[m_rows[row].firstCell + column];
    return {QStringView(m_text).sliced(span.offset, span.length), span.isTyped};
}

void Grid::add(int line, int column, QStringView text, bool isTyped) {
    text = text.trimmed();
    if (text.isEmpty())
        return;
    if (m_rows.empty() || m_rows.back().line != line)
        m_rows.push_back({int(m_cells.size()), line});
    const qint64 index = qint64(m_rows.back().firstCell) + column;
    if (index >= mostCells || m_text.size() + text.size() > largestFile)
        throwTooLarge();
    m_cells.resize(index);
    m_cells.push_back({int(m_text.size()), int(text.size()), isTyped});
    m_text += text;
}

} // namespace nines::data
