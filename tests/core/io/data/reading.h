#pragma once

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "core/io/data/data_file.h"
#include "core/support/numbers.h"
#include "tests/support/expect.h"

namespace nines::test {

inline DataSet dataOf(const QByteArray& bytes, const Properties& options = {}) {
    return data::dataFormat().read({{"table.txt", bytes}}, options).project.dataSets.first();
}

/// The units in short: "1.5 2×3 7+ <4 (1,2]", and "@5" for an entry at 5.
inline QString livesOf(const QByteArray& bytes, const Properties& options = {}) {
    const estimation::LifeSample sample = estimation::lifeSampleOf(dataOf(bytes, options));
    QStringList units;
    const auto add = [&](const QString& text, double count) {
        units << (count == 1 ? text : text + "×" + exactText(count));
    };
    for (const auto& [time, count] : sample.failures)
        add(exactText(time), count);
    for (const auto& [time, count] : sample.survivors)
        add(exactText(time) + '+', count);
    for (const auto& [time, count] : sample.earlier)
        add('<' + exactText(time), count);
    for (const auto& [lower, upper, count] : sample.between)
        add(QString("(%1,%2]").arg(exactText(lower), exactText(upper)), count);
    for (const auto& [time, count] : sample.entries)
        add('@' + exactText(time), count);
    return units.join(' ');
}

inline Properties naming(const QStringList& roles) {
    return Properties().set(data::option::column, Properties::Value(roles));
}

/// The role of each column, parted by spaces; "-" for one that is not used.
inline QString rolesOf(const DataSet& dataSet) {
    QStringList roles;
    for (const DataSet::Column& column : dataSet.columns)
        roles << (estimation::roleOf(column) == estimation::Role::Unused ? "-" : column.role);
    return roles.join(' ');
}

} // namespace nines::test
