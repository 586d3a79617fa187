#pragma once

#include "app/window/files/file_controller.h"

#include <QWidget>

namespace nines {

class Banner;

/// The strips across the top of the window: work left by a crash, a file that has changed on disk, and what an import
/// approximated or left out.
class Notices : public QWidget {
public:
    Notices(FileController& files, const QStringList& importSummary);

private:
    void offerRecovery();
    /// Another window may have dealt with the copy since it was offered. If so, this says so and offers the next.
    bool isStillOrphaned();
    static Banner* createFileBanner(FileController& files);

    FileController& m_files;
    Banner* m_recovery;
    Recovery::Orphan m_orphan;
};

} // namespace nines
