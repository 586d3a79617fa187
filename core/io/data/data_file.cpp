#include "core/io/data/data_file.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "core/io/data/delimited_text.h"
#include "core/io/data/matlab.h"
#include "core/io/data/octave_text.h"
#include "core/io/data/role_options.h"
#include "core/io/data/table_layout.h"
#include "core/io/data/tabulate.h"
#include "core/io/data/workbook.h"
#include "core/model/edits.h"
#include "core/storage/files.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace nines::data {
namespace {

bool isOldWorkbook(const Source& source) {
    return source.bytes.startsWith("\xd0\xcf\x11\xe0") &&
           QFileInfo(source.path).suffix().startsWith("xls", Qt::CaseInsensitive);
}

bool isOctaveBinary(const Source& source) {
    return source.bytes.startsWith("Octave-1-");
}

bool recognisesData(const Source& source) {
    if (isMatlabFile(source) || isOctaveText(source) || isOctaveBinary(source) || Workbook::recognises(source.bytes) ||
        isOldWorkbook(source))
        return true;
    constexpr qsizetype enoughBytes = 1 << 15;
    QString text = decodeText(source.bytes.left(enoughBytes));
    const QStringView opening = QStringView(text).trimmed().left(1);
    if (text.contains(QChar()) || opening == u"{" || opening == u"<")
        return false;
    // The reader then says what is wrong with a file that was meant to be a table.
    if (QStringList{"csv", "tsv"}.contains(QFileInfo(source.path).suffix(), Qt::CaseInsensitive))
        return true;
    return looksLikeNumbers(splitText(text.remove(u'"'), DecimalMark::Point, source.path));
}

NumberTable readWorkbook(const Source& source, const Properties& options) {
    const Workbook workbook(source.bytes);
    const QStringList& names = workbook.sheetNames();
    const QString wanted = options.text(option::sheet);
    if (!wanted.isEmpty() && !names.contains(wanted, Qt::CaseInsensitive))
        throw Error(Tr::tr("There is no sheet “%1”. The workbook has: %2.").arg(wanted, names.join(", ")));
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (wanted.isEmpty() ? workbook.isHidden(i) : names[i].compare(wanted, Qt::CaseInsensitive) != 0)
            continue;
        const Worksheet sheet = workbook.sheet(i, options.is(option::hiddenRows, "skip"));
        if (wanted.isEmpty() && names.size() > 1 && !looksLikeNumbers(sheet.grid))
            continue;
        NumberTable table = tabulate(sheet.grid, options, source.path);
        table.notes = sheet.notes + table.notes;
        if (sheet.hasHiddenRows)
            table.choices.push_back(&option::hiddenRows);
        table.sheets = names;
        table.sheets.move(i, 0);
        QStringList others;
        for (qsizetype other = 0; other < names.size(); ++other) {
            if (other != i)
                others << (workbook.isHidden(other) ? Tr::tr("%1 (hidden)").arg(names[other]) : names[other]);
        }
        if (wanted.isEmpty() && !others.isEmpty())
            table.notes << Tr::tr("Only the sheet “%1” is read (--sheet). The others are: %2.")
                               .arg(names[i], others.join(", "));
        return table;
    }
    throw Error(Tr::tr("No visible sheet holds a table of data. To read one all the same, name it with --sheet: %1.")
                    .arg(names.join(", ")));
}

NumberTable readNumbers(const Source& source, const Properties& options) {
    if (isOldWorkbook(source))
        throw Error(
            Tr::tr("The workbook is in the old Excel format, or has a password. Save it as plain XLSX or CSV."));
    if (isOctaveBinary(source))
        throw Error(Tr::tr("The file is in Octave's own binary format. Save it with save -text or save -v7."));
    if (isMatlabFile(source))
        return readMatlab(source.bytes);
    if (Workbook::recognises(source.bytes))
        return readWorkbook(source, options);
    if (isOctaveText(source))
        return readOctaveText(source);
    return tabulate(splitText(decodeText(source.bytes), decimalMarkOf(options), source.path), options, source.path);
}

/// Dates that could not be read are an error where the fit rests on them, and otherwise a note.
void reportUnreadDates(NumberTable& table) {
    const QList<DataSet::Column>& columns = table.data.columns;
    const bool hasTimes = std::ranges::any_of(columns, estimation::isRowTime, estimation::roleOf);
    for (const auto& [place, problem] : table.unreadDates) {
        if (estimation::roleOf(columns[place]) == estimation::Role::Unused)
            continue;
        try {
            std::rethrow_exception(problem);
        } catch (const Error& error) {
            if (!hasTimes)
                throw;
            table.notes << error.message();
        }
    }
}

void noteEmptyRows(NumberTable& table) {
    QList<DataSet::Column> used = table.data.columns;
    used.removeIf([](const DataSet::Column& column) { return !needsNumbers(estimation::roleOf(column)); });
    if (used.isEmpty() || estimation::hasRole(table.data, estimation::Role::FailedAt))
        return;
    qsizetype count = 0;
    qsizetype first = 0;
    for (qsizetype row = estimation::rowCount(table.data); row-- > 0;) {
        const auto isEmpty = [&](const DataSet::Column& column) { return std::isnan(column.values[row]); };
        if (std::ranges::all_of(std::as_const(used), isEmpty)) {
            ++count;
            first = row;
        }
    }
    if (count > 0)
        table.notes << Tr::tr("Rows with no finite number do not count: %1, from row %2.").arg(count).arg(first + 1);
}

/// A bad row is reported here, where its line is known. What depends on the analysis is left to that.
void checkRows(const NumberTable& table, const QString& path) {
    try {
        estimation::checkRows(table.data);
    } catch (const estimation::RowError& error) {
        const QString row = QString::number(error.row() + 1);
        if (table.lines.empty())
            throw Error(error.cause(), {Tr::tr("%1, row %2").arg(path, row)});
        const QString line = QString::number(table.lines.at(error.row()));
        throw Error(error.cause(), {Tr::tr("%1, line %2 (row %3 of the data)").arg(path, line, row)});
    }
}

Opened openData(const std::vector<Source>& sources, const Properties& options) {
    const NumberTable table = readTable(sources.front(), options);
    checkRows(table, sources.front().path);
    Opened opened{.summary = table.notes};
    for (const DataSet::Column& column : table.data.columns) {
        if (column.role.isEmpty())
            opened.summary << Tr::tr("Column “%1” is not used.").arg(column.title);
    }
    if (const QString unit = estimation::unitOfTimes(table.data); !unit.isEmpty())
        opened.project.properties.set(study::timeUnit, unit);
    addDataSet(opened.project, table.data);
    return opened;
}

} // namespace

const Format& dataFormat() {
    static const Format format{.id = "data",
                               .title = Tr::mark("Failure data (CSV, text, XLSX, MATLAB, Octave)"),
                               .extensions = {"csv", "tsv", "txt", "dat", "xlsx", "mat"},
                               .recognises = recognisesData,
                               .read = openData,
                               .options = {&option::column, &option::columns, &option::flag, &option::decimal,
                                           &option::dates, &option::timeZone, &option::sheet, &option::hiddenRows,
                                           &option::lastRow}};
    return format;
}

QStringList sheetsOf(const Source& source) {
    return !isMatlabFile(source) && Workbook::recognises(source.bytes) ? Workbook(source.bytes).sheetNames()
                                                                       : QStringList();
}

NumberTable readTable(const Source& source, const Properties& options) {
    return located(Location::inFile(source.path), [&] {
        NumberTable table = readNumbers(source, options);
        assignRoles(table, options);
        reportUnreadDates(table);
        noteEmptyRows(table);
        const QString name = QFileInfo(source.path).completeBaseName().remove(u'"').simplified();
        table.data.name = name.isEmpty() ? Tr::tr("Data") : name;
        return table;
    });
}

} // namespace nines::data
