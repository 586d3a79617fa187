#pragma once

#include "core/analysis/analysis.h"
#include "core/io/data/data_file.h"
#include "core/model/edits.h"
#include "tests/support/expect.h"

namespace nines::test {

inline Project projectOfData(const QByteArray& text, const Properties& options = {}) {
    return data::dataFormat().read({{"data.csv", text}}, options).project;
}

inline Outcome runOn(const Project& project, const QString& kind, const Bindings& options = {}) {
    const Analysis& analysis = *findAnalysis(kind);
    Properties settings;
    for (const auto& [key, text] : options) {
        const Field& field = *findField(analysis.options, key);
        settings.set(field, field.isList() ? Properties::Value(text.split(u';')) : Properties::Value(text));
    }
    return runAnalysis(analysis, {project, settings, Job(), {}});
}

/// NaN if there is no such result.
inline double resultNamed(const Outcome& outcome, const QString& name) {
    const auto found = std::ranges::find(outcome.results, name, &Result::name);
    return found == outcome.results.end() ? std::numeric_limits<double>::quiet_NaN() : found->estimate.value;
}

inline QString findingsOf(const Outcome& outcome) {
    QStringList sentences;
    for (const Label& finding : outcome.findings)
        sentences << finding.plain();
    return sentences.join(' ');
}

inline double numberIn(const Table& table, std::size_t row, std::size_t column) {
    return std::get<double>(table.rows.at(row).cells.at(column));
}

} // namespace nines::test
