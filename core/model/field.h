#pragma once

#include <QList>
#include <QStringList>

#include <span>
#include <variant>
#include <vector>

namespace nines {

/// The values that an expression may take.
enum class Range { Any, NonNegative, Positive, Probability, Count, PositiveCount };

enum class Dimension { None, Time, Rate };

struct Choice {
    const char* key;
    const char* label; ///< marked for translation
};

/// A typed setting of an element, a model, a project or an analysis, declared once as a constant.
/// Its editor, its command-line flag, its JSON, its validation and its part in renaming all follow from this.
struct Field {
    enum class Type {
        Name,         ///< the element's own name
        Text,         ///< one line
        Paragraph,    ///< several lines
        Flag,         ///< "true" or "false"
        Choice,       ///< the key of one of `choices`
        Expression,   ///< a number, within `range`
        Expressions,  ///< a list of those
        Distribution, ///< `weibull(2, 1000)`; any other expression is an exponential rate
        Measure,      ///< an expression that asks about a model
        Measures,     ///< a list of those
        Texts,        ///< a list of lines
        Parameter,    ///< the name of one
        Model,        ///< the name of one
        DataSet,      ///< the name of one
        Element,      ///< the name of a node of the same model
        Elements,     ///< a list of those
        Crew,         ///< the name of one, in the same model or in one above it
        Overrides,    ///< bindings of parameters to expressions
        Rewards,      ///< bindings of new names to expressions
    };

    /// Holds while a choice or flag field has one of the values, which are separated by `|`. With no values,
    /// it holds while the field is filled in.
    struct Condition {
        const Field* field = nullptr;
        const char* values = "";
    };

    const char* key;   ///< in JSON, and after `--` on the command line
    const char* label; ///< marked for translation
    Type type = Type::Expression;
    const char* fallback = ""; ///< files leave it out, so it is a part of the format and never changes
    Range range = Range::Any;
    Dimension dimension = Dimension::None; ///< of an expression; `None` takes any
    bool required = false;
    bool seesMarking = false; ///< may use `#P`
    bool seesTime = false;    ///< may use the time `t`
    bool isView = false;      ///< changes how a figure is shown, so it is offered beside the figure
    std::span<const Choice> choices = {};
    Condition onlyIf = {};
    const Field* seesModel = nullptr; ///< may use the state of the model which that field names, where it applies
    const char* help = "";            ///< marked for translation

    bool isList() const {
        return type == Type::Expressions || type == Type::Measures || type == Type::Texts || type == Type::Elements;
    }
    bool isBindings() const { return type == Type::Overrides || type == Type::Rewards; }
    bool holdsExpressions() const;
};

using Fields = std::vector<const Field*>;

const Field* findField(const Fields& fields, const QString& key);

/// Throws unless the value is within the range.
void requireRange(double value, Range range);

struct Binding {
    QString name;
    QString expression;

    bool operator==(const Binding&) const = default;
};
using Bindings = QList<Binding>;

/// The values of some fields. Only those that differ from their fallback are kept, so equal means the same meaning.
class Properties {
public:
    using Value = std::variant<QString, QStringList, Bindings>;

    QString text(const Field& field) const;
    bool flag(const Field& field) const { return text(field) == u"true"; }
    bool is(const Field& field, const char* choice) const { return text(field) == QLatin1String(choice); }
    QStringList list(const Field& field) const;
    Bindings bindings(const Field& field) const;
    Value value(const Field& field) const;

    bool has(const Field& field) const { return find(field) != nullptr; }
    /// Whether the field's `onlyIf` holds. A field that does not apply is hidden and has no effect.
    bool applies(const Field& field) const;

    Properties& set(const Field& field, const Value& value);
    Properties& set(const Field& field, const QString& text) { return set(field, Value(text)); }
    Properties& set(const Field& field, const char* text) { return set(field, QString(text)); }
    Properties& setFlag(const Field& field, bool on) { return set(field, on ? "true" : "false"); }
    /// Drops the values of all other fields.
    void keepOnly(const Fields& fields);

    bool operator==(const Properties&) const = default;

private:
    struct Entry {
        QLatin1String key;
        Value value;

        bool operator==(const Entry&) const = default;
    };

    const Value* find(const Field& field) const;

    QList<Entry> m_entries; ///< sorted by key
};

} // namespace nines
