#include "widgets/panels/override_offer.h"

#include "core/analysis/hidden_parameters.h"

namespace nines {

OverrideOffer::OverrideOffer(Document& document, Id analysis) : m_document(document), m_analysis(analysis) {
    setObjectName("override-offer");
    const QString title = Tr::tr(option::varyOverrides.label);
    addButton(title, "vary", [this, title] {
        m_document.edit(title, [&](Project& project) {
            nines::find(project.analyses, m_analysis)->settings.setFlag(option::varyOverrides, true);
        });
    });
    connect(&document, &Document::changed, this, &OverrideOffer::refresh);
    QMetaObject::invokeMethod(this, &OverrideOffer::refresh, Qt::QueuedConnection); // It has no parent to show in yet.
}

void OverrideOffer::refresh() {
    const Project& project = m_document.project();
    const SavedAnalysis* saved = nines::find(project.analyses, m_analysis);
    QStringList symbols;
    for (const QString& name :
         saved ? hiddenParameters(*findAnalysis(saved->kind), project, saved->settings) : QStringList())
        symbols << Label::symbol(name).plain();
    say(symbols.isEmpty() ? QString() : Tr::tr("Overrides hide %1 from this analysis.").arg(symbols.join(", ")),
        &Theme::warning);
}

} // namespace nines
