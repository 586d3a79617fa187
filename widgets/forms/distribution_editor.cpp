#include "widgets/forms/distribution_editor.h"

#include "core/analysis/parameters.h"
#include "core/expression/names.h"
#include "core/model/dimensions.h"
#include "core/model/typed_value.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/drop_down.h"
#include "widgets/forms/value_edit.h"

#include <QGridLayout>
#include <QScopedValueRollback>

namespace nines {
namespace {

/// How a family is offered. The seed is its first set of arguments, which keeps about the mean time `M`.
struct Offer {
    const char* family;
    std::array<const char*, 3> labels; ///< marked for translation
    const char* seed;                  ///< null for one that takes the present distribution as its first argument
};

constexpr auto offers = std::to_array<Offer>({
    {"weibull", {Tr::mark("shape"), Tr::mark("scale"), Tr::mark("delay")}, "1, M"},
    {"lognormal", {"μ", "σ"}, "ln(M), 0.5"},
    {"normal", {"μ", "σ"}, "M, M/10"},
    {"gamma", {Tr::mark("shape"), Tr::mark("scale")}, "1, M"},
    {"erlang", {Tr::mark("phases"), Tr::mark("rate")}, "2, 2/(M)"},
    {"deterministic", {Tr::mark("time")}, "M"},
    {"uniform", {Tr::mark("low"), Tr::mark("high")}, "0, 2*M"},
    {"triangular", {Tr::mark("low"), Tr::mark("mode"), Tr::mark("high")}, "0, M, 2*M"},
    {"truncated", {Tr::mark("distribution"), Tr::mark("low"), Tr::mark("high")}, nullptr},
});

const Offer* findOffer(const QString& family) {
    const auto* found = std::ranges::find_if(offers, [&](const Offer& o) { return family == QLatin1String(o.family); });
    return found == offers.end() ? nullptr : found;
}

bool isCall(const Expression& expression, Function::Kind kind) {
    return expression && expression.kind() == Expression::Kind::Call && expression.function().kind == kind;
}

QString meanTimeOf(const QString& rate) {
    const Expression parsed = parsedOrNothing(rate);
    if (!parsed || isCall(parsed, Function::Kind::Distribution) || isCall(parsed, Function::Kind::Fitted))
        return "1";
    return inverseOf(parsed);
}

/// The present distribution, as yet uncut.
QString asTruncated(const Expression& present) {
    const QString whole = !present         ? "exponential(1)"
                          : isLaw(present) ? present.text()
                                           : "exponential(" + present.text() + ')';
    return "truncated(" + whole + ", 0, inf)";
}

QString asFamily(const Offer& offer, const QString& text) {
    const Expression present = parsedOrNothing(text);
    const auto isOfIt = [&](const Expression& law) {
        return isCall(law, Function::Kind::Distribution) &&
               QLatin1String(offer.family) == QLatin1String(law.function().name);
    };
    if (isOfIt(present))
        return text;
    if (!offer.seed)
        return asTruncated(present);
    if (isCall(present, Function::Kind::Distribution) && isOfIt(present.operand(0)))
        return present.operand(0).text(); // Its own family takes a truncation off.
    return QString(offer.family) + '(' + QString(offer.seed).replace('M', meanTimeOf(text)) + ')';
}

QString titleOf(const Offer& offer) {
    return Tr::tr(Distribution::findSignature(offer.family)->title);
}

} // namespace

QList<std::pair<QString, QString>> distributionsInPlaceOf(const QString& present) {
    QList<std::pair<QString, QString>> all;
    for (const Offer& offer : offers)
        all.append({titleOf(offer), asFamily(offer, present)});
    return all;
}

DistributionEditor::DistributionEditor(const FieldContext& context)
    : m_document(context.document), m_family(new DropDown) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->setColumnStretch(1, 1);
    layout->addWidget(m_family, 0, 0, 1, 2);
    m_family->setAccessibleName(Tr::tr("Distribution"));
    connect(m_family, &QComboBox::activated, this, &DistributionEditor::chooseFamily);
    for (Argument& argument : m_arguments) {
        argument = {new Caption, new ValueEdit};
        const int row = layout->rowCount();
        layout->addWidget(argument.label, row, 0);
        layout->addWidget(argument.line, row, 1);
        argument.label->setBuddy(argument.line);
        argument.line->holdExpression(context, [this, index = row - 1](const QString& typed) {
            return meantExpression(m_document.project(), demandOf(index), typed);
        });
        argument.line->commitWhileTyping(m_document);
        connect(argument.line, &ValueEdit::committed, this,
                [this](const QString& /*text*/, Document::Step step) { commitArguments(step); });
    }
    setFocusProxy(m_arguments.front().line);
}

void DistributionEditor::setValue(const Shown& value) {
    const bool isOwnText = std::exchange(m_text, textOf(value)) == m_text || m_isCommitting;
    // Text that does not parse is shown whole, as a rate, with its error beneath.
    const Expression parsed = parsedOrNothing(m_text);
    // An argument that is mistyped stays in its own line, where it can be mended.
    if (isOwnText && !parsed && !m_text.isEmpty())
        return;
    listChoices();
    QStringList arguments = {m_text};
    int choice = 0;
    if (isCall(parsed, Function::Kind::Distribution) && findOffer(parsed.function().name)) {
        choice = m_family->findData(QString(parsed.function().name));
        arguments.clear();
        for (const Expression& operand : parsed.operands())
            arguments << operand.text();
    } else if (isCall(parsed, Function::Kind::Fitted)) {
        choice = std::max(0, m_family->findData(m_text));
    }
    m_family->setCurrentIndex(choice);
    m_arguments.front().line->setPlaceholderText(value ? QString() : mixedText());
    showArguments(arguments);
}

void DistributionEditor::listChoices() {
    m_family->clear();
    m_family->addItem(Tr::tr("Constant rate"), "");
    for (const Offer& offer : offers)
        m_family->addItem(titleOf(offer), QString(offer.family));
    for (const SavedAnalysis& saved : m_document.project().analyses) {
        if (isFit(saved))
            m_family->addItem(Tr::tr("Fitted: %1").arg(saved.name), "fitted(" + quotedName(saved.name) + ')');
    }
}

void DistributionEditor::showArguments(const QStringList& texts) {
    const Offer* offer = findOffer(m_family->currentData().toString());
    const bool isRate = m_family->currentIndex() == 0;
    for (std::size_t i = 0; i < m_arguments.size(); ++i) {
        const char* label = offer ? offer->labels[i] : isRate && i == 0 ? Tr::mark("rate") : nullptr;
        const Demand demand = demandOf(i);
        const Dimension dimension = offer && demand.takesLaw                     ? Dimension::None
                                    : demand.exponent == 1.0                     ? Dimension::Time
                                    : demand.takesLaw || demand.exponent == -1.0 ? Dimension::Rate
                                                                                 : Dimension::None;
        const QString unit = unitText(m_document.project(), dimension);
        m_arguments[i].label->setText(!label ? "" : unit.isEmpty() ? Tr::tr(label) : Tr::tr(label) + " (" + unit + ')');
        m_arguments[i].label->setVisible(label != nullptr);
        m_arguments[i].line->setVisible(label != nullptr);
        m_arguments[i].line->setStored(texts.value(qsizetype(i)));
    }
}

Demand DistributionEditor::demandOf(std::size_t argument) const {
    const Offer* offer = findOffer(m_family->currentData().toString());
    if (!offer || (!offer->seed && argument == 0))
        return {.takesLaw = true};
    return {.exponent = lawArgumentExponent(offer->family, argument, 1)};
}

void DistributionEditor::chooseFamily() {
    const QString choice = m_family->currentData().toString();
    const Expression present = parsedOrNothing(m_text);
    const bool isFamily = isCall(present, Function::Kind::Distribution);
    if (const Offer* offer = findOffer(choice)) {
        if (const QString changed = asFamily(*offer, m_text); changed != m_text)
            Q_EMIT edited(changed);
    } else if (!choice.isEmpty() || !present || isFamily || isCall(present, Function::Kind::Fitted)) {
        Q_EMIT edited(choice);
    }
}

void DistributionEditor::commitArguments(Document::Step step) {
    QStringList texts;
    for (const Argument& argument : m_arguments) {
        if (!argument.line->isHidden())
            texts << argument.line->stored();
    }
    while (!texts.isEmpty() && texts.last().isEmpty())
        texts.removeLast();
    const QString family = m_family->currentData().toString();
    const QScopedValueRollback committing(m_isCommitting, true);
    Q_EMIT edited(family.isEmpty() ? texts.value(0) : family + '(' + texts.join(", ") + ')', step);
}

} // namespace nines
