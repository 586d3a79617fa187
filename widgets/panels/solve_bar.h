#pragma once

#include "widgets/document/solver.h"

#include <QWidget>

class QPushButton;

namespace nines {

class Caption;

/// The Solve button, and beside it the headline: the availability or the reliability, or why there is none.
class SolveBar : public QWidget {
    Q_OBJECT
    Q_PROPERTY(bool busy READ isBusy)

public:
    /// `solve` is what the button triggers. `tools` sit at the far end.
    SolveBar(Document& document, Solver& solver, QAction* solve, const QList<QAction*>& tools);

    bool isBusy() const { return m_solver.isAboutToSolve(); }

Q_SIGNALS:
    void simulationRequested();
    /// The user wants to set this property of the project.
    void propertyRequested(const nines::Field& field);

private:
    void refresh();
    QString stateText(bool hasSolution) const;
    bool showsReliability() const;
    void switchAspect();

    Document& m_document;
    Solver& m_solver;
    Caption* m_model;
    Caption* m_figure;
    Caption* m_details;
    Caption* m_verdict;
    Caption* m_state;
    QPushButton* m_setTarget;
    QPushButton* m_setMission;
    QPushButton* m_simulate;
    QPushButton* m_switch;
};

} // namespace nines
