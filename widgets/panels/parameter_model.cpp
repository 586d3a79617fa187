#include "widgets/panels/parameter_model.h"

#include "core/analysis/hidden_parameters.h"
#include "core/analysis/parameters.h"
#include "core/evaluation/fixed_point.h"
#include "core/evaluation/kept_evaluator.h"
#include "core/expression/names.h"
#include "core/expression/units.h"
#include "core/model/dimensions.h"
#include "core/model/edits.h"
#include "core/model/typed_value.h"
#include "core/support/numbers.h"
#include "widgets/controls/caption.h"

#include <QFont>

namespace nines {
namespace {

constexpr auto parameterHeadings =
    std::to_array({Tr::mark("Name"), Tr::mark("Expression"), Tr::mark("Value"), Tr::mark("Unit"),
                   Tr::mark("Start value"), Tr::mark("Uncertainty"), Tr::mark("Note")});

} // namespace

ParameterModel::ParameterModel(Document& document, QObject* parent)
    : GrowingTableModel(parent), m_document(document), m_evaluator(std::make_shared<KeptEvaluator>()) {
    connect(&document, &Document::changed, this, &ParameterModel::follow);
    connect(&document, &Document::sightChanged, this, &ParameterModel::follow);
    follow();
}

const Parameter* ParameterModel::parameterAt(int row) const {
    const QList<Parameter>& parameters = m_document.project().parameters;
    return row >= 0 && row < parameters.size() ? &parameters[row] : nullptr;
}

const Overriding* ParameterModel::overridingAt(int row) const {
    const Parameter* parameter = parameterAt(row);
    const auto innermost = std::find_if(m_overridings.rbegin(), m_overridings.rend(), [&](const Overriding& o) {
        return parameter && o.binding.name == parameter->name;
    });
    return innermost == m_overridings.rend() ? nullptr : &*innermost;
}

QString ParameterModel::meantValue(const QString& parameter, const QString& typed) const {
    const Project& project = m_document.project();
    return meantExpression(project, demandOfParameter(project, parameter), typed);
}

void ParameterModel::commit(const QModelIndex& index, const QString& text, Document::Step step) {
    if (!parameterAt(index.row())) {
        const QString name = canonicalName(text.section('=', 0, 0).trimmed());
        const Parameter added{name, meantValue(name, text.section('=', 1))};
        m_document.edit(Tr::tr("Add a parameter"), [&](Project& project) { addParameter(project, added); });
        return;
    }
    const QString name = parameterAt(index.row())->name;
    const auto change = [&](Project& project) {
        switch (index.column()) {
        case NameColumn: renameParameter(project, name, text); break;
        case ExpressionColumn:
            if (const Overriding* overriding = overridingAt(index.row()))
                setOverride(project, overriding->use, {name, text});
            else
                setParameter(project, name, text);
            break;
        case StartColumn: find(project.parameters, name)->start = text; break;
        case UncertaintyColumn: find(project.parameters, name)->uncertainty = text; break;
        default: find(project.parameters, name)->note = text;
        }
    };
    m_document.edit(Tr::tr("Change “%1”").arg(name), change, step);
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    const Parameter* parameter = parameterAt(index.row());
    const int column = index.column();
    if (!parameter) {
        if (role == Qt::DisplayRole && column == NameColumn)
            return Tr::tr("Add a parameter…");
        return role == Qt::ForegroundRole ? QVariant(Theme::current().mutedInk) : QVariant();
    }
    const QString text = textOf(index.row(), column);
    const Evaluated evaluated = m_values.value(parameter->name);
    const bool isOverridden = overridingAt(index.row()) && column <= ValueColumn;
    const Theme& theme = Theme::current();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return text;
    case symbolRole:
        if (column == NameColumn)
            return Label::symbol(text).html();
        return column == ExpressionColumn || column == StartColumn || column == UncertaintyColumn
                   ? Label::expression(text).html()
                   : QVariant();
    case Qt::ToolTipRole: return plainTip(tipOf(index.row()));
    case Qt::AccessibleDescriptionRole: return tipOf(index.row());
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return isOverridden ? QVariant(bold) : QVariant();
    }
    case Qt::ForegroundRole:
        if (evaluated.isFaulty && (column == ValueColumn || column == UnitColumn))
            return theme.bad;
        if (isOverridden)
            return theme.accent;
        return column == ValueColumn || column == UnitColumn ? QVariant(theme.mutedInk) : QVariant();
    default: return {};
    }
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? Tr::tr(parameterHeadings.at(section))
                                                                    : QVariant();
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    const bool isComputed = index.column() == ValueColumn || index.column() == UnitColumn;
    const bool isEditable = parameterAt(index.row()) ? !isComputed : index.column() == NameColumn;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isEditable);
}

ParameterModel::Values ParameterModel::evaluate(const Scope& whole, const Uses& uses) {
    constexpr int cellDigits = 4;
    const Project& project = whole.project();
    const QString timeUnit = project.properties.text(study::timeUnit);
    Dimensions dimensions(project);
    Values values;
    for (const Parameter& parameter : project.parameters) {
        whole.job().checkpoint();
        try {
            const Scope scope = scopeWithin(whole, uses);
            const double value = scope.parameter(parameter.name);
            const Dimension dimension = dimensions.dimensionOf(parameter.name);
            const QString unit = unitText(project, dimension);
            QString detail = QString("= %1 %2").arg(roundedText(value, 15), unit);
            if (dimension == Dimension::Rate && value > 0)
                detail += " · " + Tr::tr("mean time %1").arg(durationText(1 / value, timeUnit, cellDigits));
            if (parameter.hasStart()) {
                for (const QString& note : notesOfCycles(scope.estimate(Expression::parse(quotedName(parameter.name)))))
                    detail += '\n' + note;
            }
            const bool isNearlyOne = value > 0.9 && value < 1;
            values[parameter.name] = {isNearlyOne ? probabilityText(value, decimalComplement(value), cellDigits)
                                                  : roundedText(value, cellDigits + (value >= 1e4 ? 2 : 0)),
                                      unit, detail};
        } catch (const Error& error) {
            values[parameter.name] = {.value = Tr::tr("error"), .detail = error.message(), .isFaulty = true};
        }
    }
    return values;
}

void ParameterModel::follow() {
    if (m_revision == m_document.revision() && m_uses == m_document.sight().uses)
        return;
    m_revision = m_document.revision();
    m_uses = m_document.sight().uses;
    m_overridings = overridingsAlong(m_document.project(), m_uses);
    showRows(int(m_document.project().parameters.size()) + 1);
    m_task.start(
        [evaluator = m_evaluator, project = m_document.project(), uses = m_uses](const Job& job) {
            Values values;
            evaluator->use(project, job, [&](const Scope& scope) { values = evaluate(scope, uses); });
            return values;
        },
        [this](const Values& values) {
            m_values = values;
            Q_EMIT dataChanged(index(0, ValueColumn), index(rowCount() - 1, UnitColumn));
        });
}

QString ParameterModel::tipOf(int row) const {
    const Project& project = m_document.project();
    const Parameter& parameter = *parameterAt(row);
    QStringList lines = {parameter.name + " = " + textOf(row, ExpressionColumn), m_values.value(parameter.name).detail};
    if (const Overriding* overriding = overridingAt(row)) {
        lines << Tr::tr("Overridden in “%1”. The project's own value is %2.")
                     .arg(nameOf(project, overriding->use), parameter.expression);
    } else if (m_uses.isEmpty()) {
        lines << hiddenSentence(project, parameter.name,
                                overridingsThatHide(project, option::measure.fallback).value(parameter.name));
    }
    lines << parameter.note;
    lines.removeAll({});
    return lines.join('\n');
}

QString ParameterModel::textOf(int row, int column) const {
    const Parameter& parameter = *parameterAt(row);
    const Overriding* overriding = overridingAt(row);
    switch (column) {
    case NameColumn: return parameter.name;
    case ExpressionColumn: return overriding ? overriding->binding.expression : parameter.expression;
    case ValueColumn: return m_values.value(parameter.name).value;
    case UnitColumn: return m_values.value(parameter.name).unit;
    case StartColumn: return parameter.start;
    case UncertaintyColumn: return parameter.uncertainty;
    default: return parameter.note;
    }
}

} // namespace nines
