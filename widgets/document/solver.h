#pragma once

#include "widgets/document/background_task.h"
#include "widgets/document/document.h"

#include <QTimer>

namespace nines {

class KeptEvaluator;

/// Keeps a document's problem list up to date, and the solutions of the models in sight.
/// A model is solved unasked after each edit, until it proves too large for that.
class Solver : public QObject {
    Q_OBJECT

public:
    struct Failure {
        Error error;
        bool canSimulate;
        bool wasAsked;
    };

    explicit Solver(Document& document, QObject* parent = nullptr);

    /// The headline is about the outer model. The shown one is the same, or the submodel that the user has gone into.
    Id outerModel() const { return m_outer; }
    Id shownModel() const { return m_shown; }

    /// Solves however long it takes.
    void solve();
    BackgroundTask& task() { return m_solving; }
    /// Whether a solve is under way, or follows an edit in a moment.
    bool isAboutToSolve() const { return m_afterEdit.isActive() || m_solving.isRunning(); }
    bool hasErrors() const;
    /// Why the last solve failed, or null. One that nobody asked for counts only if the problem list is silent.
    const Failure* failure() const;

Q_SIGNALS:
    /// Of anything that the views of the results show.
    void changed();
    void askedSolveEnded();

private:
    void followSight();
    void noteEdit();
    void catchUp();
    void start(bool asked);
    void finish();

    Document& m_document;
    Id m_outer = noId;
    Id m_shown = noId;
    int m_seenRevision = -1;
    int m_validatedRevision = -1;
    int m_solvingRevision = -1;
    bool m_wasAsked = false;
    QSet<Id> m_largeModels;
    std::optional<Failure> m_failure;
    std::shared_ptr<KeptEvaluator> m_evaluator; ///< shared with the solve under way, which may outlive this
    QTimer m_afterEdit;
    QTimer m_patience;
    BackgroundTask m_validating;
    BackgroundTask m_solving;
};

} // namespace nines
