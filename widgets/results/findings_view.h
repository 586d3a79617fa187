#pragma once

#include "core/presentation/outcome.h"

#include <QTextBrowser>

namespace nines {

/// The leading results, the findings and the warnings of an outcome. It is as tall as its text, up to a few lines.
class FindingsView : public QTextBrowser {
public:
    explicit FindingsView(QWidget* parent = nullptr);

    /// Hides itself where there is nothing to say.
    void setOutcome(const Outcome& outcome);

protected:
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void compose();

    std::vector<Result> m_results;
    QList<Label> m_findings;
    QStringList m_warnings;
    QString m_html;
};

} // namespace nines
