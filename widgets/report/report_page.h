#pragma once

#include "core/analysis/report/study_results.h"
#include "widgets/document/background_task.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace nines {

class Document;
class PagePreview;

/// Picks and orders the sections of the report, edits their captions and notes, previews the pages and exports them.
/// It solves only while it is in sight.
class ReportPage : public QWidget {
    Q_OBJECT

public:
    explicit ReportPage(Document& document, QWidget* parent = nullptr);

    /// Asks for a file, and writes the report there in the background, as the project stands now.
    void exportReport();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followChange(const Project& before);
    void refresh();
    void setPages();

    Document& m_document;
    PagePreview* m_preview;
    QLabel* m_status;
    QProgressBar* m_progress;
    QTimer m_pause;
    BackgroundTask m_solving;
    BackgroundTask m_setting;
    StudyResults m_results;
    int m_revision;
    bool m_isCurrent = false;
    bool m_isSolving = false; ///< for results that the project still has
};

} // namespace nines
