#pragma once

#include "app/window/files/file_controller.h"

#include <QWidget>

namespace nines {

class Banner;

/// The strips across the top of the window: work left by a crash, and what an import approximated or left out.
class Notices : public QWidget {
public:
    Notices(FileController& files, const QStringList& importSummary);

private:
    void offerRecovery();

    Banner* m_recovery;
    Recovery::Orphan m_orphan;
};

} // namespace nines
