#pragma once

#include "app/window/files/recovery.h"
#include "app/window/files/saved_file.h"
#include "widgets/document/background_task.h"
#include "widgets/document/document.h"

#include <QTimer>

namespace nines {

/// One project from its opening to its closing: its document, its file, and the autosaved copy of unsaved changes.
class Session : public QObject {
    Q_OBJECT

public:
    /// How the file stands to what was last read from it or saved to it.
    enum class FileState { Same, Changed, Unreadable, Missing };

    /// With the key of an orphaned copy, the project counts as unsaved.
    Session(Project project, Origin origin, const QString& recoveryKey, const QWidget& window, QObject* parent);

    Document& document() { return m_document; }
    const Origin& origin() const { return m_origin; }
    /// Whether the window holds a project that the file does not.
    bool isModified() { return !m_document.undoStack().isClean() || m_fileState != FileState::Same; }
    /// Whether the user has changed anything since the last save, counting what is being typed.
    bool hasEdits();

    FileState fileState() const { return m_fileState; }
    /// Why the file is unreadable.
    const QString& fileFault() const { return m_fileFault; }
    /// Looks at the file now. Whether saving to that path would destroy what another program has written to it.
    bool wouldOverwriteChanges(const QString& path) const;

    /// Both throw if they fail, and then the file and the project are as they were. A reload can be undone.
    void saveAs(const QString& path);
    void reload();

Q_SIGNALS:
    /// Of the origin, of the file, or of whether there are unsaved changes.
    void statusChanged();
    void reloaded();
    void autosaveFailed(const QString& reason);

private:
    struct Version {
        QByteArray fingerprint;
        std::optional<Project> project; ///< if it is a new one, and could be read
        QString fault;
    };

    static Version readVersion(const Origin& origin);
    void checkFile();
    void adopt(const Version& version);
    void setFileState(FileState state);
    void scheduleAutosave();
    void autosave();

    const QWidget& m_window;
    Document m_document;
    Origin m_origin;
    FileState m_fileState = FileState::Same;
    QString m_fileFault;
    FileWatch m_watch;
    BackgroundTask m_checking;
    QTimer m_autosave;
    std::optional<Project> m_kept; ///< in the recovery copy
    Recovery m_recovery;
};

/// A file's name without its folder and its extensions.
QString projectNameOf(const QString& path);

} // namespace nines
