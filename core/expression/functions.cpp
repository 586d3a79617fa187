#include "core/expression/functions.h"

#include "core/support/tr.h"

#include <QHash>

#include <array>
#include <cctype>

namespace nines {
namespace {

using Form = Function::Form;

constexpr Function pureFunction(const char* name, Operator op, std::string_view arguments = "V") {
    return {.name = name, .kind = Function::Kind::Operator, .arguments = arguments, .op = op};
}

constexpr Function measureFunction(const char* name, std::string_view arguments, Measure measure,
                                   Form form = Form::Plain) {
    return {.name = name, .kind = Function::Kind::Measure, .arguments = arguments, .measure = measure, .form = form};
}

constexpr auto functionTable = std::to_array<Function>({
    measureFunction("availability", "Mt", Measure::Unavailability, Form::Complement),
    measureFunction("unavailability", "Mt", Measure::Unavailability),
    measureFunction("nines", "Mt", Measure::Unavailability, Form::Nines),
    measureFunction("downtime", "M", Measure::Unavailability, Form::Downtime),
    measureFunction("interval_availability", "MT", Measure::IntervalUnavailability, Form::Complement),
    measureFunction("interval_unavailability", "MT", Measure::IntervalUnavailability),
    measureFunction("reliability", "MT", Measure::Unreliability, Form::Complement),
    measureFunction("unreliability", "MT", Measure::Unreliability),
    measureFunction("mttf", "M", Measure::Mttf),
    measureFunction("ttf_variance", "M", Measure::TtfVariance),
    measureFunction("hazard", "MT", Measure::Hazard),
    measureFunction("maintainability", "MT", Measure::Maintainability),
    measureFunction("repair_rate", "MT", Measure::RepairRate),
    measureFunction("frequency", "Mt", Measure::Frequency),
    measureFunction("mut", "M", Measure::Frequency, Form::MeanUp),
    measureFunction("mdt", "M", Measure::Frequency, Form::MeanDown),
    measureFunction("mtbf", "M", Measure::Frequency, Form::Reciprocal),
    measureFunction("capacity", "Mt", Measure::Capacity),
    measureFunction("production", "Mt", Measure::Shortfall, Form::Complement),
    measureFunction("probability", "MSt", Measure::Probability),
    measureFunction("ever", "MS", Measure::EverVisited),
    measureFunction("reward", "MSt", Measure::Reward),
    measureFunction("accumulated", "MSt", Measure::Accumulated),
    measureFunction("throughput", "MEt", Measure::Throughput),
    measureFunction("firings", "MEt", Measure::Firings),
    measureFunction("sojourn", "MS", Measure::Sojourn),
    measureFunction("sojourn_variance", "MS", Measure::SojournVariance),
    measureFunction("states", "M", Measure::States),
    measureFunction("cutsets", "M", Measure::CutSets),
    measureFunction("pathsets", "M", Measure::PathSets),
    measureFunction("birnbaum", "MEt", Measure::Birnbaum),
    measureFunction("criticality", "MEt", Measure::Criticality),
    measureFunction("utilisation", "MEt", Measure::Utilisation),
    measureFunction("mean_queue", "MEt", Measure::MeanQueue),
    measureFunction("mean_wait", "ME", Measure::MeanWait),

    pureFunction("if", Operator::If, "VVV"),
    pureFunction("min", Operator::Min, "VV*"),
    pureFunction("max", Operator::Max, "VV*"),
    pureFunction("mod", Operator::Mod, "VV"),
    pureFunction("floor", Operator::Floor),
    pureFunction("ceil", Operator::Ceil),
    pureFunction("round", Operator::Round),
    pureFunction("abs", Operator::Abs),
    pureFunction("exp", Operator::Exp),
    pureFunction("expm1", Operator::Expm1),
    pureFunction("ln", Operator::Ln),
    pureFunction("log1p", Operator::Log1p),
    pureFunction("log10", Operator::Log10),
    pureFunction("sqrt", Operator::Sqrt),
    pureFunction("sin", Operator::Sin),
    pureFunction("cos", Operator::Cos),
    pureFunction("tan", Operator::Tan),

    {"with", Function::Kind::With, "VV*"},
    {"fitted", Function::Kind::Fitted, "Aw"},
    {"rate", Function::Kind::Rate, "E"},
    {"enabled", Function::Kind::Enabled, "E"},

    {"exponential", Function::Kind::Distribution, "V"},
    {"weibull", Function::Kind::Distribution, "VVv"},
    {"lognormal", Function::Kind::Distribution, "VV"},
    {"normal", Function::Kind::Distribution, "VV"},
    {"gamma", Function::Kind::Distribution, "VV"},
    {"erlang", Function::Kind::Distribution, "VV"},
    {"deterministic", Function::Kind::Distribution, "V"},
    {"uniform", Function::Kind::Distribution, "VV"},
    {"triangular", Function::Kind::Distribution, "VVV"},
    {"truncated", Function::Kind::Distribution, "DVV"},
});

QString roleName(char role) {
    switch (role) {
    case 'M': return Tr::tr("model");
    case 'T': return Tr::tr("time");
    case 'S': return Tr::tr("state or reward");
    case 'E': return Tr::tr("element");
    case 'A': return Tr::tr("fit");
    case 'D': return Tr::tr("distribution");
    case 'W': return Tr::tr("estimate");
    case '*': return "…";
    default: return Tr::tr("value");
    }
}

} // namespace

char Function::role(std::size_t index) const {
    const std::size_t last = arguments.size() - (arguments.ends_with('*') ? 2 : 1);
    return char(std::toupper(arguments[std::min(index, last)]));
}

bool Function::accepts(std::size_t count) const {
    const auto required = std::size_t(std::ranges::count_if(arguments, [](char c) { return std::isupper(c) != 0; }));
    return count >= required && (arguments.ends_with('*') || count <= arguments.size());
}

QString Function::usage() const {
    if (kind == Kind::With)
        return Tr::tr("with(name = value, …, expression)");
    QString list;
    for (const char letter : arguments) {
        const QString argument = (list.isEmpty() ? "" : ", ") + roleName(char(std::toupper(letter)));
        list += std::islower(letter) != 0 ? "[" + argument + "]" : argument;
    }
    return QString("%1(%2)").arg(name, list);
}

std::span<const Function> functions() {
    return functionTable;
}

const Function* findFunction(const QString& name) {
    const auto* found =
        std::ranges::find_if(functionTable, [&](const auto& f) { return name == QLatin1String(f.name); });
    return found == functionTable.end() ? nullptr : found;
}

} // namespace nines
