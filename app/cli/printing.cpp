#include "app/cli/printing.h"

#include "core/presentation/table_export.h"
#include "core/storage/json_text.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::cli {
namespace {

/// No more digits than the error leaves standing, and no more than anyone reads.
int trustedDigits(const Estimate& estimate) {
    constexpr int most = 11;
    if (estimate.error == 0)
        return estimate.value == std::floor(estimate.value) ? 16 : most;
    const double known = -std::log10(estimate.error / std::abs(estimate.value));
    return int(std::fmin(std::fmax(known + (estimate.errorKind == ErrorKind::Confidence ? 2 : 0), 2), most));
}

QString resultLine(const Result& result) {
    const Estimate& estimate = result.estimate;
    QString line = result.name + " = " + estimateText(estimate, trustedDigits(estimate));
    if (estimate.error > 0)
        line += " ± " + roundedText(estimate.error, 2);
    if (!result.unit.isEmpty())
        line += ' ' + result.unit;
    return line + '\n';
}

QString methodLine(const Estimate& estimate) {
    QStringList parts;
    if (!estimate.method.isEmpty())
        parts << estimate.method;
    if (estimate.size > 0)
        parts << Tr::tr("size %1").arg(estimate.size);
    if (estimate.error > 0 && estimate.errorKind == ErrorKind::Estimate)
        parts << Tr::tr("the error is an estimate");
    return parts.isEmpty() ? QString() : "  (" + parts.join("; ") + ")\n";
}

QString resultsText(const std::vector<Result>& results) {
    QString text;
    QStringList notes;
    for (std::size_t i = 0; i < results.size(); ++i) {
        const Estimate& estimate = results[i].estimate;
        text += resultLine(results[i]);
        if (i + 1 == results.size() || methodLine(results[i + 1].estimate) != methodLine(estimate))
            text += methodLine(estimate);
        notes << estimate.notes;
    }
    notes.removeDuplicates();
    return notes.isEmpty() ? text : text + notes.join('\n') + '\n';
}

QString tableText(Table table) {
    constexpr std::size_t mostRows = 500;
    const std::size_t count = table.rows.size();
    if (count <= mostRows)
        return alignedText(table);
    table.rows.resize(mostRows);
    return alignedText(table) + Tr::tr("… and %1 more rows. --table and --json give them all.").arg(count - mostRows) +
           '\n';
}

QString probabilityJson(double value, std::optional<double> complement) {
    return complement && std::isfinite(value) ? exactProbabilityText(value, *complement) : json::number(value);
}

QString cellJson(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell))
        return json::number(*number);
    if (const auto* probability = std::get_if<Probability>(&cell))
        return probabilityJson(probability->value, probability->complement);
    const auto* label = std::get_if<Label>(&cell);
    return label ? json::string(label->plain()) : "null";
}

json::Object namedObject(const QString& name, const Section& section) {
    json::Object object;
    object.add("name", json::string(name));
    if (!section.analysis.isEmpty())
        object.add("analysis", json::string(section.analysis));
    return object;
}

QString resultJson(const Result& result, const Section& section) {
    constexpr std::array errorKinds = {"bound", "estimate", "confidence"};
    const Estimate& estimate = result.estimate;
    json::Object object = namedObject(result.name, section);
    object.add("value", probabilityJson(estimate.value, estimate.complement))
        .add("error", json::number(estimate.error));
    object.add("method", json::string(estimate.method.isEmpty() ? Tr::tr("arithmetic") : estimate.method));
    object.add("error_kind", json::string(errorKinds.at(std::size_t(estimate.errorKind))));
    if (estimate.size > 0)
        object.add("size", QString::number(estimate.size));
    if (estimate.complement)
        object.add("complement", json::number(*estimate.complement));
    if (!result.unit.isEmpty())
        object.add("unit", json::string(result.unit));
    if (!estimate.notes.isEmpty())
        object.add("notes", json::list(json::each(estimate.notes, json::string)));
    return object.line();
}

QString tableJson(const Table& table, const Section& section) {
    QStringList rows;
    QStringList highlighted;
    for (const Table::Row& row : table.rows) {
        if (row.highlighted)
            highlighted << QString::number(rows.size());
        rows << json::list(json::each(row.cells, cellJson));
    }
    return namedObject(table.title.plain(), section)
        .add("columns", json::list(json::each(table.columns,
                                              [](const Table::Column& c) { return json::string(c.title.plain()); })))
        .add("rows", json::block(rows))
        .add("highlighted", json::list(highlighted))
        .block();
}

} // namespace

QString outcomeText(const Section& section) {
    QString text = section.analysis.isEmpty() ? QString() : "== " + section.analysis + " ==\n";
    text += resultsText(section.outcome.results);
    for (const Label& finding : section.outcome.findings)
        text += finding.plain() + '\n';
    for (const Table& table : section.outcome.tables)
        text += (text.isEmpty() ? "" : "\n") + tableText(table);
    return text;
}

QString outcomeJson(const std::vector<Section>& sections) {
    QStringList results;
    QStringList tables;
    QStringList findings;
    QStringList warnings;
    for (const Section& section : sections) {
        results << json::each(section.outcome.results,
                              [&](const Result& result) { return resultJson(result, section); });
        tables << json::each(section.outcome.tables, [&](const Table& table) { return tableJson(table, section); });
        findings << json::each(section.outcome.findings,
                               [](const Label& label) { return json::string(label.plain()); });
        warnings << json::each(section.outcome.warnings, json::string);
    }
    return json::Object()
               .add("results", json::block(results))
               .add("tables", json::block(tables))
               .add("findings", json::block(findings))
               .add("warnings", json::block(warnings))
               .block() +
           '\n';
}

} // namespace nines::cli
