#pragma once

#include "core/presentation/outcome.h"

#include <QWidget>

#include <memory>

namespace nines {

/// Shows all that an analysis found: findings, warnings, results, figures and tables, each with its exports.
class OutcomeView : public QWidget {
    Q_OBJECT

public:
    explicit OutcomeView(QWidget* parent = nullptr);
    ~OutcomeView() override;

    /// Updates in place: the chosen tabs, the order of the rows and the scrolling stay as they are.
    void setOutcome(const Outcome& outcome);
    /// As the analysis gave it.
    const Outcome& outcome() const;
    /// Shows it in that style, over the project's defaults.
    void setStyling(const Project& project, const StyleSettings& own);
    /// Fades what is shown, because it is out of date.
    void setStale(bool stale);

    /// Those in sight, or null.
    const Figure* currentFigure() const;
    const Table* currentTable() const;

Q_SIGNALS:
    /// The elements of the selected rows; none once nothing is selected.
    void elementsSelected(nines::Id model, const QList<nines::Id>& elements);
    void applyRequested(const QList<nines::Assignment>& assignments);
    /// The user wants this in place of the own style.
    void styleEdited(const nines::StyleSettings& own);
    /// The user wants the outcome's `newModels` and `newDataSets` in the project.
    void additionRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Parts;

    void connectStyling();
    void present();

    std::unique_ptr<Parts> m_parts;
};

} // namespace nines
