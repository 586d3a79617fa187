#pragma once

#include "core/expression/label.h"
#include "core/presentation/page_style.h"
#include "core/support/error.h"

#include <memory>
#include <variant>
#include <vector>

namespace nines {

/// A probability that may lie too near 1 for a double. It is never shown or exported as a bare 1.
struct Probability {
    double value;
    double complement;
};

using Cell = std::variant<std::monostate, double, Probability, Label>;

/// One value that a table row can put into the project.
struct Assignment {
    QString parameter; ///< or, if empty, the field of an element
    Id model = noId;
    Id element = noId;
    QString field;
    QString expression;
};

/// The one way in which all the numbers of a column are written.
struct NumberFormat {
    enum class Notation {
        Fixed,      ///< 0.250
        Trimmed,    ///< `digits` significant ones, without the zeros at the end: 1200, 3.605
        Scientific, ///< 2.50×10⁻¹
        Complement, ///< 1 − 2.50×10⁻¹⁸
    };

    Notation notation = Notation::Fixed;
    int digits = 0;         ///< after the decimal mark, unless trimmed
    QString timeUnit;       ///< if set, the numbers are durations in it, and each is written in the unit that suits it
    bool isPercent = false; ///< the numbers are shares, and are written a hundred times as large
};

struct Table {
    struct Column {
        /// The axis of the main figure that it goes with, whose name and unit it follows.
        enum class Role { None, Horizontal, Vertical };

        Label title;    ///< any unit ends it, in brackets
        int digits = 7; ///< significant digits on screen and on paper; CSV, XLSX and JSON keep them all
        Role role = Role::None;
        int fewestDigits = 4;               ///< it gets more where these do not tell its rows apart
        bool isChosen = false;              ///< its values were chosen, not computed, so most are round
        bool isMixed = false;               ///< its rows are unlike quantities, which share no format
        std::optional<NumberFormat> format; ///< set by `styled`
    };

    struct Row {
        std::vector<Cell> cells;
        bool highlighted = false;
        QList<Id> elements;            ///< of `model`, lit on the drawing while the row is selected
        QList<Assignment> assignments; ///< offered as "Apply", in one undo step
        Label note;                    ///< printed in brackets after the first cell: "nominal"
    };

    Label title;
    std::vector<Column> columns;
    std::vector<Row> rows;
    Id model = noId;
    Label caption;       ///< above it in a report: sentences that say what it shows and what to conclude
    bool isGrid = false; ///< the raw points behind a figure, which a report leaves to its appendix
    /// From an analysis: the short form, which `styled` puts in its place for people to read.
    std::shared_ptr<const Table> brief;
    /// From `styled`: the table that the analysis gave, which is what CSV, XLSX and JSON hold.
    std::shared_ptr<const Table> source;
    PageStyle page;
    bool showsTitle = true;

    const Table& forScripts() const { return source ? *source : *this; }
    Row& add(std::vector<Cell> cells) { return rows.emplace_back(Row{.cells = std::move(cells)}); }
};

} // namespace nines
