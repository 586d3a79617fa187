#pragma once

#include "core/model/project.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>

#include <functional>
#include <optional>

namespace nines {

/// Where a project came from.
struct Origin {
    QString name;           ///< in the title, and for a first save
    QString path;           ///< of the file to save back to; empty for a new project, an example or an import
    QByteArray fingerprint; ///< of that file, when it was last read or saved

    QString shownName() const { return name.isEmpty() ? Tr::tr("Untitled") : name; }
    bool operator==(const Origin&) const = default;
};

/// A copy of unsaved work, kept on disk while its window is open. A lock says that the window lives, so a copy without
/// one was left by a crash.
class Recovery {
public:
    struct Orphan {
        QString key;
        QString copyPath;
        Origin origin;
        QDateTime time;
    };
    /// The latest first.
    static QList<Orphan> orphans();

    /// Whether the copy is still there, and no window has taken it over.
    static bool isOrphan(const QString& key);

    /// With an orphan's key, it takes over that copy. If another window has done so first, it leaves it alone.
    explicit Recovery(const QString& key = {});
    /// Removes the copy.
    ~Recovery();

    /// Both return at once, and happen in order. `failed` is called on another thread.
    void keep(const Project& project, const Origin& origin, const std::function<void(const Error&)>& failed);
    void drop();

private:
    QString m_stem;
    std::optional<QLockFile> m_lock;
    QThreadPool m_writer;
};

} // namespace nines
