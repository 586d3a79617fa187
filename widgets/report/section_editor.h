#pragma once

#include "core/model/project.h"

#include <QWidget>

#include <functional>

class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QToolButton;

namespace nines {

class Document;

/// The user's choices for the report: its title and author, and the order, captions and notes of its sections.
class SectionEditor : public QWidget {
    Q_OBJECT

public:
    explicit SectionEditor(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void sectionChosen(const QString& title);

private:
    void connectEditors();
    void showProject();
    void showSection();
    void moveSection(int from, int to);
    /// Keystrokes in one editor join into one undo step.
    void editBy(const QWidget* typedIn, const std::function<void(Project&)>& change);
    void editSection(const QWidget* typedIn, int row, const std::function<void(ReportSection&)>& change);

    Document& m_document;
    QLineEdit* m_title;
    QLineEdit* m_author;
    QListWidget* m_list;
    QToolButton* m_up;
    QToolButton* m_down;
    QLineEdit* m_caption;
    QPlainTextEdit* m_note;
    const QWidget* m_lastTypedIn = nullptr;
    bool m_isShowing = false;
};

} // namespace nines
