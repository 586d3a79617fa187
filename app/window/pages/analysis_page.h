#pragma once

#include "widgets/document/background_task.h"
#include "widgets/document/document.h"

#include <QTimer>
#include <QWidget>

class QPushButton;
class QSplitter;

namespace nines {

class Banner;
class CanvasPage;
class Form;
class OutcomeView;

/// The page of every analysis: its outcome, and the options that change how that is shown. The inspector holds the
/// others. It runs when first shown, and while in sight after each edit, unless the analysis is slow.
class AnalysisPage : public QWidget {
    Q_OBJECT
    Q_PROPERTY(bool busy READ isBusy)

public:
    /// The analysis must be of a known kind.
    AnalysisPage(Document& document, Id analysis);

    void run();
    bool isBusy() const { return m_task.isRunning() || m_afterEdit.isActive(); }
    OutcomeView& view() const { return *m_view; }

Q_SIGNALS:
    void openRequested(nines::Id item);
    void revealRequested(const nines::Location& location);
    void simulationRequested();
    void message(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// What an outcome was computed from.
    struct Basis {
        int revision = -1;
        Properties settings;
        QString horizontalUnit; ///< of the style, where it decides the rows of a table

        bool operator==(const Basis&) const = default;
    };

    const SavedAnalysis& saved() const;
    /// Whether it runs when asked, and not after each edit.
    bool isSlow() const;
    void simulateInstead();
    Basis presentBasis() const;
    QLayout* createHeader();
    void followDocument();
    void refresh();
    void changeView(const Field& field, const Properties::Value& value, Document::Step step);
    void lightElements(Id model, const QList<Id>& elements);
    void apply(const QList<Assignment>& assignments);
    void addOffered();

    Document& m_document;
    Id m_id;
    const Analysis& m_analysis;
    Basis m_started;
    Basis m_shown;
    std::optional<Error> m_error;
    bool m_canSimulate = false;
    Form* m_viewOptions;
    QPushButton* m_run;
    Banner* m_notice;
    QPushButton* m_reveal;
    QPushButton* m_simulate;
    OutcomeView* m_view;
    QSplitter* m_splitter;
    CanvasPage* m_drawing = nullptr;
    QTimer m_afterEdit;
    BackgroundTask m_task;
};

} // namespace nines
