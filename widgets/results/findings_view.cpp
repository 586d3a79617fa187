#include "widgets/results/findings_view.h"

#include "core/presentation/cells.h"
#include "core/presentation/html.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"
#include "widgets/controls/caption.h"
#include "widgets/look/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QHelpEvent>
#include <QToolTip>
#include <QtMath>

#include <algorithm>
#include <utility>

namespace nines {
namespace {

constexpr std::size_t mostLeadingResults = 4;
constexpr int mostLines = 9;

QString detailsOf(const Result& result) {
    const Estimate& estimate = result.estimate;
    QStringList lines{result.name + " = " + exactCellText(valueCell(estimate)), errorText(estimate), estimate.method};
    lines += estimate.notes;
    lines.removeAll(QString());
    return plainTip(lines.join('\n'));
}

} // namespace

FindingsView::FindingsView(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(NoFrame);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setAccessibleName(Tr::tr("Findings"));
    document()->setDocumentMargin(8);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this, [this](QSizeF size) {
        setFixedHeight(std::min(qCeil(size.height()), mostLines * fontMetrics().lineSpacing()));
    });
    hide();
}

void FindingsView::setOutcome(const Outcome& outcome) {
    // Results that are alone, or too many for a line, have their table.
    const bool leads =
        outcome.results.size() <= mostLeadingResults && !(outcome.tables.empty() && outcome.figures.empty());
    m_results = leads ? outcome.results : std::vector<Result>();
    m_findings = outcome.findings;
    if (!outcome.figures.empty() && outcome.figures.front().showsSubtitle) {
        const Label& subtitle = outcome.figures.front().subtitle;
        m_findings.removeIf([&](const Label& finding) { return finding == subtitle || finding == subtitle + "."; });
    }
    m_warnings = outcome.warnings;
    compose();
    setVisible(!m_html.isEmpty());
}

void FindingsView::compose() {
    const Theme& theme = Theme::current();
    QString cells;
    for (std::size_t i = 0; i < m_results.size(); ++i) {
        const Result& result = m_results[i];
        const QString error = result.estimate.errorKind == ErrorKind::Confidence && result.estimate.error > 0
                                  ? " ± " + htmlText(typesetNumber(roundedText(result.estimate.error, 2)))
                                  : QString();
        cells +=
            QString(R"(<td style="padding-right:28px"><a href="%1" style="text-decoration:none;color:%2">%3</a><br>)"
                    R"(<a href="%1" style="text-decoration:none;color:%4"><big><b>%5</b></big>%6 %7</a></td>)")
                .arg(QString::number(i), theme.mutedInk.name(), htmlText(titleOf(result)), theme.ink.name(),
                     htmlText(typesetNumber(estimateText(result.estimate, shownDigits(result.estimate)))), error,
                     htmlText(result.unit));
    }
    QString html = cells.isEmpty() ? QString() : "<table cellspacing=0><tr>" + cells + "</tr></table>";
    const QString paragraph = R"(<p style="margin:3px 0;color:%1">%2</p>)";
    for (const QString& warning : m_warnings)
        html += paragraph.arg(theme.warning.name(), "⚠ " + htmlText(warning));
    for (const Label& finding : m_findings)
        html += paragraph.arg(theme.ink.name(), htmlText(finding));
    if (std::exchange(m_html, html) != html)
        setHtml(html);
}

void FindingsView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        compose();
}

bool FindingsView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QTextBrowser::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString anchor = anchorAt(help->pos());
    QToolTip::showText(help->globalPos(), anchor.isEmpty() ? QString() : detailsOf(m_results[anchor.toUInt()]), this);
    return true;
}

} // namespace nines
