#include "core/io/data/data_file.h"

#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/samples.h"
#include "core/io/data/delimited_text.h"
#include "core/io/data/matlab.h"
#include "core/io/data/role_guess.h"
#include "core/io/data/table_layout.h"
#include "core/io/data/tabulate.h"
#include "core/io/data/workbook.h"
#include "core/io/files.h"
#include "core/model/edits.h"

#include <QFileInfo>

#include <cmath>

namespace nines::data {
namespace {

using estimation::Role;

DecimalMark decimalOption(const Properties& options) {
    if (!options.has(option::decimal))
        return DecimalMark::Unknown;
    return options.is(option::decimal, "comma") ? DecimalMark::Comma : DecimalMark::Point;
}

bool isOldWorkbook(const Source& source) {
    return source.bytes.startsWith("\xd0\xcf\x11\xe0") &&
           QFileInfo(source.path).suffix().startsWith("xls", Qt::CaseInsensitive);
}

bool recognisesData(const Source& source) {
    if (isMatlabFile(source) || Workbook::recognises(source.bytes) || isOldWorkbook(source))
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
    QStringList names = workbook.sheetNames();
    const QString wanted = options.text(option::sheet);
    if (!wanted.isEmpty() && !names.contains(wanted, Qt::CaseInsensitive))
        throw Error(Tr::tr("There is no sheet “%1”. The workbook has: %2.").arg(wanted, names.join(", ")));
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (!wanted.isEmpty() && names[i].compare(wanted, Qt::CaseInsensitive) != 0)
            continue;
        const Grid grid = workbook.sheet(i);
        if (wanted.isEmpty() && names.size() > 1 && !looksLikeNumbers(grid))
            continue;
        NumberTable table = tabulate(grid, decimalOption(options), source.path);
        names.move(i, 0);
        table.sheets = names;
        if (wanted.isEmpty() && names.size() > 1)
            table.notes << Tr::tr("Only the sheet “%1” is read (--sheet). The others are: %2.")
                               .arg(names.first(), names.mid(1).join(", "));
        return table;
    }
    throw Error(Tr::tr("No sheet holds a table of numbers. To read one all the same, name it with --sheet."));
}

NumberTable readNumbers(const Source& source, const Properties& options) {
    if (isOldWorkbook(source))
        throw Error(
            Tr::tr("The workbook is in the old Excel format, or has a password. Save it as plain XLSX or CSV."));
    if (isMatlabFile(source))
        return readMatlab(source.bytes);
    if (Workbook::recognises(source.bytes))
        return readWorkbook(source, options);
    const DecimalMark mark = decimalOption(options);
    return tabulate(splitText(decodeText(source.bytes), mark, source.path), mark, source.path);
}

void applyColumnsOption(QList<DataSet::Column>& columns, const QStringList& keys) {
    QStringList titles;
    for (const DataSet::Column& column : std::as_const(columns))
        titles << column.title;
    if (keys.size() != columns.size())
        throw Error(Tr::tr("--columns must give one role for each of these columns: %1.").arg(titles.join(", ")));
    QStringList known;
    for (const Choice& choice : estimation::roleChoices())
        known << choice.key;
    for (qsizetype i = 0; i < keys.size(); ++i) {
        const std::optional<Role> role = estimation::findRole(keys[i].trimmed().toLower());
        if (!role)
            throw Error(Tr::tr("--columns names the role “%1”, but the roles are: %2.").arg(keys[i], known.join(", ")));
        columns[i].role = roleKey(*role);
    }
}

void assignRoles(DataSet& data, const Properties& options) {
    const QList<DataSet::Column> asRead = data.columns;
    guessRoles(data);
    // The same options reach the file of times and a separate file of flags, which has no use for the times' roles.
    const QStringList keys = options.text(option::columns).split(u',');
    const bool isFlagFile = data.columns.size() == 1 && isFlag(estimation::roleOf(data.columns.first()));
    if (options.has(option::columns) && !(isFlagFile && keys.contains(roleKey(Role::Time))))
        applyColumnsOption(data.columns, keys);
    for (qsizetype i = 0; i < asRead.size() && options.has(option::flag); ++i) {
        if (asRead[i].role.isEmpty() && isFlag(estimation::roleOf(data.columns[i])))
            data.columns[i].role = options.text(option::flag);
    }
}

void noteEmptyRows(NumberTable& table) {
    qsizetype count = 0;
    qsizetype first = 0;
    for (qsizetype row = estimation::rowCount(table.data); row-- > 0;) {
        const auto isEmpty = [&](const DataSet::Column& column) { return std::isnan(column.values[row]); };
        if (std::ranges::all_of(std::as_const(table.data.columns), isEmpty)) {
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
        if (column.role.isEmpty() && !options.has(option::columns))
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
                               .title = Tr::mark("Failure data (CSV, text, XLSX, MATLAB)"),
                               .extensions = {"csv", "tsv", "txt", "dat", "xlsx", "mat"},
                               .recognises = recognisesData,
                               .read = openData,
                               .options = {&option::columns, &option::flag, &option::decimal, &option::sheet}};
    return format;
}

NumberTable readTable(const Source& source, const Properties& options) {
    return located(Location::inFile(source.path), [&] {
        NumberTable table = readNumbers(source, options);
        assignRoles(table.data, options);
        noteEmptyRows(table);
        const QString name = QFileInfo(source.path).completeBaseName().remove(u'"').simplified();
        table.data.name = name.isEmpty() ? Tr::tr("Data") : name;
        return table;
    });
}

} // namespace nines::data
