#include "core/analysis/design/axes.h"

#include "core/expression/units.h"
#include "core/presentation/number_format.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace nines::design {
namespace {

Label withUnit(const Label& title, const QString& unit) {
    return unit.isEmpty() ? title : title + Label(" (" + unit + ')');
}

QString ownView(const Goal& goal) {
    switch (goal.measure().function().form) {
    case Function::Form::Complement: return "availability";
    case Function::Form::Nines: return "nines";
    case Function::Form::Downtime: return "downtime";
    case Function::Form::Plain:
    case Function::Form::MeanUp:
    case Function::Form::MeanDown:
    case Function::Form::Reciprocal: break;
    }
    return "unavailability";
}

/// The part that a note is about, if it opens as "Docker failures", "Repair rate of the pump" or "Guasti di Docker".
QString partInNote(const QString& note) {
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QString event =
        "(?:(?:failure|outage|repair|restart|recovery)(?:s| rate| time)?|MTT[FR]|"
        "mean time to (?:failure|repair)|(?:tasso di |tempo di )?(?:guast[oi]|riparazione|riavvio))";
    static const QString part = R"(((?:\w[\w-]* ){0,2}?\w[\w-]*))";
    static const QString ofThe = "(?:of (?:the |one |an? )?|di |del(?:l[oa]|le)? |dell['’]|dei |degli )";
    static const QRegularExpression opening(
        QString(R"(^\s*(?|%1 %3%2|(?!%1\b)%2 %1)\s*(?:[;,.:(\n]|$))").arg(event, part, ofThe), options);
    return opening.match(note).captured(1);
}

/// The part that a parameter belongs to, or nothing if another of its kind, such as lambda_B for lambda_A, claims it
/// too.
QString partOfParameter(const Project& project, const QString& name) {
    const auto own = std::ranges::find(project.parameters, name, &Parameter::name);
    const QString part = own == project.parameters.end() ? QString() : partInNote(own->note);
    const auto isRival = [&](const Parameter& other) {
        return other.name != name && other.name.section('_', 0, 0) == name.section('_', 0, 0) &&
               partInNote(other.note) == part;
    };
    return std::ranges::any_of(project.parameters, isRival) ? QString() : part;
}

} // namespace

ParameterAxis::ParameterAxis(const Project& project, const QString& parameter, bool inverted, QString shownUnit)
    : m_project(&project), m_parameter(parameter), m_timeUnit(project.properties.text(study::timeUnit)),
      m_shownUnit(std::move(shownUnit)), m_dimension(dimensionOf(project, parameter)), m_inverted(inverted) {}

ParameterAxis ParameterAxis::inverse() const {
    ParameterAxis other = *this;
    other.m_inverted = !m_inverted;
    return other;
}

Label ParameterAxis::symbol() const {
    if (!m_inverted)
        return Label::symbol(m_parameter);
    constexpr std::array counterparts = {std::pair("lambda", "MTTF"), std::pair("mu", "MTTR"),
                                         std::pair("mttf", "lambda"), std::pair("mttr", "mu")};
    const QString head = m_parameter.section('_', 0, 0);
    for (const auto& [name, inverseName] : counterparts) {
        if (head.toLower() == QLatin1String(name))
            return Label::symbol(inverseName + m_parameter.mid(head.size()));
    }
    return Label("1/") + Label::symbol(m_parameter);
}

QString ParameterAxis::unit() const {
    if (m_dimension == Dimension::None)
        return {};
    return (m_dimension == Dimension::Time) != m_inverted ? m_timeUnit : "1/" + m_timeUnit;
}

Label ParameterAxis::title() const {
    return withUnit(symbol(), unit());
}

Label ParameterAxis::heading() const {
    const QList<Label::Run> runs = symbol().runs();
    if (runs.size() != 2 || !runs[0].text.startsWith("MTT"))
        return title();
    const QString part = partOfParameter(*m_project, m_parameter);
    return withUnit(Tr::tr("%1 of %2").arg(runs[0].text, part.isEmpty() ? runs[1].text : part), unit());
}

AxisQuantity ParameterAxis::quantity() const {
    const Dimension inverse = m_dimension == Dimension::Time ? Dimension::Rate : Dimension::Time;
    return {*m_project, m_inverted && hasMeaningfulInverse() ? inverse : m_dimension, m_shownUnit};
}

Wording::Amount ParameterAxis::amount(double value, int digits, std::optional<Qt::Orientation> along) const {
    return {.value = plotted(value), .unit = unit(), .digits = digits, .axis = along};
}

Label ParameterAxis::equation(double value, int digits) const {
    return Wording{symbol() + " = %1", {amount(value, digits)}}.label();
}

Label ParameterAxis::spokenEquation(double value, int digits) const {
    Wording::Amount shown = amount(value, digits);
    if (shown.unit == m_timeUnit && shown.value != 0 && std::abs(shown.value) < 1)
        std::tie(shown.value, shown.unit) = humanDuration(shown.value, shown.unit, true);
    return Wording{symbol() + " = %1", {shown}}.label();
}

Axis ParameterAxis::axis(bool isLogarithmic) const {
    return {.title = title(), .scale = isLogarithmic ? Axis::Scale::Logarithmic : Axis::Scale::Linear};
}

MeasureAxis::MeasureAxis(const Goal& goal, const Properties& settings) : m_goal(&goal) {
    if (!goal.isAvailability()) {
        m_view = goal.nominal().complement && goal.nominal().value > 0.5 ? View::Complement : View::Value;
        return;
    }
    const QString view = settings.has(measureView) ? settings.text(measureView) : ownView(goal);
    m_isConverted = view != ownView(goal);
    m_view = view == u"availability" ? View::Complement
             : view == u"nines"      ? View::Nines
             : view == u"downtime"   ? View::Downtime
                                     : View::Unavailability;
    const double typicalSeconds = goal.toUpDown(goal.target().value_or(goal.nominal())).down * findUnit("y")->seconds;
    m_downtimeUnit = typicalSeconds < 120 ? "s" : typicalSeconds < 7200 ? "min" : "h";
}

MeasureAxis MeasureAxis::of(const Goal& other) const {
    MeasureAxis axis = *this;
    axis.m_goal = &other;
    axis.m_isConverted = m_isConverted || ownView(other) != ownView(*m_goal);
    return axis;
}

double MeasureAxis::plotted(const Estimate& value) const {
    if (!m_goal->isAvailability())
        return m_view == View::Complement ? value.flipped().value : value.value;
    const double down = m_goal->toUpDown(value).down;
    if (m_view == View::Downtime)
        return findUnit("y")->convert(down, *findUnit(m_downtimeUnit));
    return m_view == View::Nines ? -std::log10(down) : down;
}

Span MeasureAxis::plottedInterval(const Estimate& value) const {
    const auto [lower, upper] = endsOf(value);
    // A downtime has no complement to keep it from going below 0.
    const double first = plotted(lower.value < 0 && m_goal->isAvailability() ? Estimate() : lower);
    const auto [from, to] = std::minmax({first, plotted(upper)});
    return {from, to};
}

Cell MeasureAxis::cell(const Estimate& value) const {
    const double shown = plotted(value);
    return m_view == View::Complement ? Cell(Probability{1 - shown, shown}) : Cell(shown);
}

QString MeasureAxis::text(const Estimate& value, int digits) const {
    const double shown = plotted(value);
    if (m_view == View::Complement)
        return probabilityText(1 - shown, shown, digits);
    return roundedText(shown, digits) + (m_view == View::Downtime ? ' ' + m_downtimeUnit : QString());
}

Label MeasureAxis::title() const {
    const Expression& measure = m_goal->measure();
    const bool isPlain = m_goal->isAvailability() && measure.operands().size() == 1;
    if (!isPlain && !m_isConverted && m_view != View::Downtime)
        return Label::expression(measure.text());
    return withUnit(ofItsModel(viewInWords()), isDowntime() ? m_downtimeUnit : QString());
}

Label MeasureAxis::generalTitle() const {
    return withUnit(viewInWords(), isDowntime() ? m_downtimeUnit : QString());
}

Table::Column MeasureAxis::downtimeColumn() const {
    return {.title = ofItsModel(Tr::tr("Downtime per year")),
            .role = isDowntime() ? Table::Column::Role::Vertical : Table::Column::Role::None,
            .fewestDigits = 3,
            .format = NumberFormat{.timeUnit = m_goal->timeUnit()}};
}

QString MeasureAxis::viewInWords() const {
    return m_view == View::Complement ? Tr::tr("Availability")
           : m_view == View::Nines    ? Tr::tr("Nines")
           : m_view == View::Downtime ? Tr::tr("Downtime per year")
                                      : Tr::tr("Unavailability");
}

QString MeasureAxis::ofItsModel(const QString& words) const {
    const QString& model = m_goal->measure().operand(0).name();
    return model == u"top" ? words : Tr::tr("%1 of %2").arg(words, model);
}

Axis MeasureAxis::axis(const std::vector<double>& plottedValues, bool mayBeLogarithmic) const {
    const auto [least, most] = std::ranges::minmax(plottedValues);
    const bool isWide =
        mayBeLogarithmic && least > 0 && most > 30 * least && m_view != View::Complement && m_view != View::Nines;
    return {.title = title(),
            .scale = isWide ? Axis::Scale::Logarithmic : Axis::Scale::Linear,
            .showsComplement = m_view == View::Complement};
}

Guide MeasureAxis::targetLine(Qt::Orientation orientation) const {
    const Estimate& target = m_goal->requireTarget();
    const Wording::Amount amount{.value = plotted(target),
                                 .unit = isDowntime() ? m_downtimeUnit : QString(),
                                 .digits = isDowntime() ? 4 : 5,
                                 .isComplement = m_view == View::Complement,
                                 .axis = orientation == Qt::Horizontal ? Qt::Vertical : Qt::Horizontal};
    const Wording wording{Tr::tr("target %1"), {amount}};
    return {orientation, amount.value, wording.label(), wording};
}

} // namespace nines::design
