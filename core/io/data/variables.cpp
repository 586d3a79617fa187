#include "core/io/data/variables.h"

#include "core/analysis/estimation/columns.h"
#include "core/io/data/grid.h"
#include "core/io/data/titles.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::data {
namespace {

void addColumnsOf(const Variable& variable, QList<DataSet::Column>& columns) {
    const qsizetype height = variable.height;
    const qsizetype width = variable.numbers.size() / height;
    // The longer side runs along the sample.
    const bool isUpright = height >= width;
    const qsizetype count = std::min(height, width);
    for (qsizetype i = 0; i < count; ++i) {
        DataSet::Column column{.title = count == 1 ? variable.name : Tr::tr("Column %1").arg(columns.size() + 1)};
        for (qsizetype j = 0; j < std::max(height, width); ++j) {
            const double value = variable.numbers[isUpright ? i * height + j : j * height + i];
            column.values << (std::isfinite(value) ? value : std::nan(""));
        }
        columns << column;
    }
}

} // namespace

NumberTable tableOfVariables(const std::vector<Variable>& variables) {
    qsizetype rows = 0;
    qsizetype columns = 0;
    QStringList unread;
    for (const Variable& variable : variables) {
        if (variable.numbers.isEmpty()) {
            unread << variable.name;
            continue;
        }
        const qsizetype width = variable.numbers.size() / variable.height;
        rows = std::max({rows, variable.height, width});
        columns += std::min(variable.height, width);
    }
    if (rows == 0) {
        constexpr qsizetype mostNamed = 5;
        throw Error(Tr::tr("The file holds no array of real numbers, only: %1. Save a table as CSV, with "
                           "writetable(T, 'data.csv'), or save its columns as plain vectors.")
                        .arg(unread.isEmpty()
                                 ? Tr::tr("nothing")
                                 : unread.mid(0, mostNamed).join(", ") + (unread.size() > mostNamed ? ", …" : "")));
    }
    requireTableSize(rows, columns);

    NumberTable table;
    for (const Variable& variable : variables) {
        if (variable.numbers.isEmpty())
            table.notes << Tr::tr("Variable “%1” is no array of real numbers, and is left out.").arg(variable.name);
        else if (variable.numbers.size() == 1 && rows > 1) // A setting of the sample, or its summary.
            table.notes << Tr::tr("Variable “%1” is a single number, and is left out.").arg(variable.name);
        else
            addColumnsOf(variable, table.data.columns);
    }
    table.numbered.resize(table.data.columns.size());
    std::iota(table.numbered.begin(), table.numbered.end(), 0);
    // What could not be read may be the flags. An empty column in its place makes the fits ask.
    for (const QString& name : std::as_const(unread)) {
        const Hint hint = hintOf(name);
        if (tellsFates(hint) || hint == Hint::Mode || hint == Hint::Entry)
            table.data.columns.append({name, roleKey(estimation::Role::Undecided), {}});
    }
    requireTableSize(rows, table.data.columns.size());
    for (DataSet::Column& column : table.data.columns)
        column.values.resize(rows, std::nan(""));
    return table;
}

} // namespace nines::data
