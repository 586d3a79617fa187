#pragma once

#include "app/window/files/session.h"
#include "core/io/formats.h"
#include "widgets/document/background_task.h"

class QMimeData;

namespace nines {

/// Owns the window's session, and replaces, saves and closes it without ever losing work unasked.
class FileController : public QObject {
    Q_OBJECT

public:
    explicit FileController(QWidget* window);

    Session& session() const { return *m_session; }
    bool isOpening() const { return m_opening.isRunning(); }

    /// A project with one model of that notation, or with nothing at all.
    void startProject(const QString& notation = {});
    void startExample(const QString& name);
    /// Data files join the present project. Any other files replace it.
    void open(const QStringList& paths);
    void recover(const Recovery::Orphan& orphan);

    static bool canTake(const QMimeData& mime);
    /// Opens the files, or imports the table, that was dropped or pasted.
    void take(const QMimeData& mime);

    /// Each returns whether the work is safe, or may be let go.
    bool save();
    bool saveAs();
    bool confirmClosing();
    /// Takes the project from its file again, as a step that can be undone.
    void reload();

Q_SIGNALS:
    /// The old session lasts until control returns to the event loop. `summary` says what an import left out.
    void sessionReplaced(const QStringList& summary);
    void openingChanged();
    void dataImported(nines::Id dataSet);
    void message(const QString& text);

private:
    /// `adopt` also gets the fingerprint of the first file.
    void load(const QStringList& paths, const std::function<void(const Opened&, const QByteArray&)>& adopt);
    Session* createSession(const Project& project, const Origin& origin = {}, const QString& recoveryKey = {});
    void replaceSession(Session* session, const QStringList& summary = {});
    bool saveTo(const QString& path);
    bool resolveConflict(const QString& path);
    bool write(const QString& path);

    QWidget* m_window;
    Session* m_session;
    BackgroundTask m_opening;
};

/// Makes the line or cell that is being typed in commit its text, before a command that reads the project.
void commitTyping();

} // namespace nines
