#pragma once

#include "core/analysis/axis_values.h"
#include "core/analysis/design/probe.h"
#include "core/analysis/parameters.h"

#include <array>

// How a parameter and a measure are shown in figures and tables.
namespace nines::design {

inline constexpr auto parameterViews = std::to_array<Choice>(
    {{"parameter", Tr::mark("The parameter")}, {"inverse", Tr::mark("Its inverse (rate ↔ mean time)")}});
inline constexpr Field parameterView{.key = "x-axis",
                                     .label = Tr::mark("Parameter shown as"),
                                     .type = Field::Type::Choice,
                                     .fallback = "parameter",
                                     .isView = true,
                                     .choices = parameterViews,
                                     .help = Tr::mark("The inverse of a rate is its mean time.")};
inline constexpr Field logarithmic{.key = "log",
                                   .label = Tr::mark("Logarithmic"),
                                   .type = Field::Type::Flag,
                                   .fallback = "false",
                                   .isView = true,
                                   .help = Tr::mark("Spaces the parameter's values by equal factors.")};
inline constexpr auto measureViews = std::to_array<Choice>({{"measure", Tr::mark("The measure")},
                                                            {"availability", Tr::mark("Availability")},
                                                            {"unavailability", Tr::mark("Unavailability")},
                                                            {"nines", Tr::mark("Nines")},
                                                            {"downtime", Tr::mark("Downtime per year")}});
inline constexpr Field measureView{.key = "y-axis",
                                   .label = Tr::mark("Measure shown as"),
                                   .type = Field::Type::Choice,
                                   .fallback = "measure",
                                   .isView = true,
                                   .choices = measureViews,
                                   .help = Tr::mark("An availability may be shown in any of its forms.")};

/// A parameter as it is, or inverted: a rate as its mean time, a mean time as its rate.
class ParameterAxis {
public:
    /// The project must outlive it. `shownUnit` is the one that a style gives the axis.
    ParameterAxis(const Project& project, const QString& parameter, bool inverted = false, QString shownUnit = {});

    bool isInverted() const { return m_inverted; }
    bool hasMeaningfulInverse() const { return m_dimension != Dimension::None; }
    ParameterAxis inverse() const;

    double plotted(double value) const { return m_inverted ? 1 / value : value; }
    Label symbol() const;
    QString unit() const;
    /// The symbol with its unit, for an axis or a column.
    Label title() const;
    /// The same in words, where it has any: "MTTF of Docker (h)" if the parameter's note says "Docker failures".
    Label heading() const;
    AxisQuantity quantity() const;
    /// A value of the parameter as it is shown, for a label.
    Wording::Amount amount(double value, int digits, std::optional<Qt::Orientation> along = {}) const;
    /// "λ_DCK = 0.2774 /h".
    Label equation(double value, int digits) const;
    /// The same with a short time in the unit that suits it: "MTTR_DCK = 10 s".
    Label spokenEquation(double value, int digits) const;
    Axis axis(bool isLogarithmic) const;

private:
    const Project* m_project;
    QString m_parameter;
    QString m_timeUnit;
    QString m_shownUnit;
    Dimension m_dimension;
    bool m_inverted;
};

/// A goal's measure, which for an availability can be any of its four forms.
class MeasureAxis {
public:
    /// The goal must outlive the axis.
    MeasureAxis(const Goal& goal, const Properties& settings);

    /// Another availability, in the same form and unit.
    MeasureAxis of(const Goal& other) const;

    bool isDowntime() const { return m_view == View::Downtime; }
    bool isNines() const { return m_view == View::Nines; }
    /// Whether it shows the measure in another form than the one written.
    bool isConverted() const { return m_isConverted; }
    double plotted(const Estimate& value) const;
    /// The ends of its interval, the lesser first.
    Span plottedInterval(const Estimate& value) const;
    Cell cell(const Estimate& value) const;
    QString text(const Estimate& value, int digits = 4) const;
    Label title() const;
    /// That of an availability, whichever model it is of.
    Label generalTitle() const;
    /// For a short table, of downtimes in the project's unit.
    Table::Column downtimeColumn() const;
    /// Logarithmic if `mayBeLogarithmic` and the values span much more than a decade.
    Axis axis(const std::vector<double>& plottedValues, bool mayBeLogarithmic) const;
    /// The dashed line of the target. There must be one.
    Guide targetLine(Qt::Orientation orientation = Qt::Horizontal) const;

private:
    enum class View { Value, Complement, Unavailability, Nines, Downtime };

    QString viewInWords() const;
    QString ofItsModel(const QString& words) const;

    const Goal* m_goal;
    View m_view = View::Value;
    bool m_isConverted = false;
    QString m_downtimeUnit;
};

} // namespace nines::design
