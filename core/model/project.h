#pragma once

#include "core/model/diagram.h"

#include <QMap>

#include <array>

namespace nines {

/// Fields of the project as a whole.
namespace study {
inline constexpr auto timeUnits = std::to_array<Choice>({{"s", Tr::mark("Seconds")},
                                                         {"min", Tr::mark("Minutes")},
                                                         {"h", Tr::mark("Hours")},
                                                         {"d", Tr::mark("Days")},
                                                         {"y", Tr::mark("Years")}});
inline constexpr Field title{.key = "title", .label = Tr::mark("Title"), .type = Field::Type::Text};
inline constexpr Field author{.key = "author", .label = Tr::mark("Author"), .type = Field::Type::Text};
inline constexpr Field notes{.key = "notes", .label = Tr::mark("Notes"), .type = Field::Type::Paragraph};
inline constexpr Field timeUnit{.key = "time-unit",
                                .label = Tr::mark("Time unit"),
                                .type = Field::Type::Choice,
                                .fallback = "h",
                                .choices = timeUnits,
                                .help = Tr::mark("The unit of every time and rate that is written without one.")};
inline constexpr Field target{.key = "target", .label = Tr::mark("Target availability"), .range = Range::Probability};
inline constexpr Field mainModel{.key = "main", .label = Tr::mark("Main model"), .type = Field::Type::Model};
const Fields& fields();
} // namespace study

/// How figures, tables and diagrams are printed, by the keys of core/report/style.h. It changes no result.
using StyleSettings = QMap<QString, QString>;

struct Parameter {
    QString name; ///< in its stored spelling: "lambda_DCK"
    QString expression;
    QString note;        ///< what it is, and where the figure comes from
    QString uncertainty; ///< a distribution, or empty
    QString start;       ///< where it depends on itself, the value that the iteration begins with; or empty

    bool hasStart() const { return !start.trimmed().isEmpty(); }
    bool operator==(const Parameter&) const = default;
};

struct Model {
    Id id = noId;
    QString name;
    QString notation;
    Properties properties;
    Diagram diagram;
    StyleSettings style;

    bool operator==(const Model&) const = default;
};

/// A table of numbers, words and dates, with NaN for an empty cell.
struct DataSet {
    struct Column {
        QString title;
        QString role; ///< how the fits read it
        QList<double> values;
        QStringList words = {}; ///< only in a column of text, where each value is a place in this list
        /// Only in a column of dates, which are seconds since 1970: the zone that shows them as they were written.
        QString timeZone = {};

        bool holdsWords() const { return !words.isEmpty(); }
        bool holdsDates() const { return !timeZone.isEmpty(); }
        bool operator==(const Column& other) const;
    };

    Id id = noId;
    QString name;
    QString note;
    QList<Column> columns;

    bool operator==(const DataSet&) const = default;
};

struct SavedAnalysis {
    Id id = noId;
    QString name;
    QString kind;
    Properties settings;
    StyleSettings style;

    bool operator==(const SavedAnalysis&) const = default;
};

/// One of the results that Solve gives when it is asked for nothing in particular.
struct SavedMeasure {
    QString name; ///< may be empty: the expression then names the result
    QString expression;

    bool operator==(const SavedMeasure&) const = default;
};

/// A named set of parameter values, for comparing alternatives.
struct Scenario {
    QString name;
    Bindings overrides;

    bool operator==(const Scenario&) const = default;
};

/// The user's choices for one section of the report. Sections that are not listed follow, with their defaults.
struct ReportSection {
    QString kind;
    Id item = noId; ///< the model, data set or analysis that the section is about
    bool included = true;
    QString caption;
    QString note;

    bool operator==(const ReportSection&) const = default;
};

/// A whole study as a plain value. Copies are cheap, so undo keeps them and background work runs on one.
/// Models, data sets and analyses share one range of ids.
struct Project {
    Properties properties;
    QList<Parameter> parameters;
    QList<Model> models;
    QList<DataSet> dataSets;
    QList<SavedAnalysis> analyses;
    QList<SavedMeasure> measures;
    QList<Scenario> scenarios;
    QList<ReportSection> report;
    StyleSettings style; ///< the defaults of every analysis and model

    /// The one named in the properties, or else the first. Null in an empty project.
    const Model* mainModel() const;
    Id nextId() const;

    bool operator==(const Project&) const = default;
};

/// The item with that name or id, or null: `find(project.models, "S2")`. Pass a mutable list only to change the item.
template <class List>
auto* find(List& items, const QString& name) {
    const auto found = std::ranges::find(items, name, &List::value_type::name);
    return found == items.end() ? nullptr : &*found;
}

template <class List>
auto* find(List& items, Id id) {
    const auto found = std::ranges::find(items, id, &List::value_type::id);
    return found == items.end() ? nullptr : &*found;
}

template <class Item>
QStringList namesOf(const QList<Item>& items) {
    QStringList names;
    for (const Item& item : items)
        names << item.name;
    return names;
}

/// The named item. Throws where there is none, with a suggestion. An empty name or `top` is the main model.
const Model& requireModel(const Project& project, const QString& name);
const Parameter& requireParameter(const Project& project, const QString& name);

} // namespace nines
