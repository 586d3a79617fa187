#pragma once

#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "core/presentation/figure.h"
#include "core/presentation/page_style.h"
#include "core/support/job.h"

namespace nines::cli {

/// What a command needs of Qt's graphical libraries. Loading those takes longer than a small solve, so `nines` lacks
/// them, and leaves a command that draws to `nines-gui`, which has a painter.
class Painter {
public:
    virtual ~Painter() = default;

    virtual QStringList pictureExtensions() const = 0;
    /// Throws unless the extension is one of those.
    virtual void requirePictureFormat(const QString& path) const = 0;
    virtual void writeFigure(const Figure& figure, const QString& path) const = 0;
    /// Returns a line on the sheets and their files where it takes several, and otherwise nothing.
    virtual QString writeDiagram(const Project& project, const Model& model, const std::vector<Annotation>& results,
                                 const PageStyle& style, const QString& path, const Job& job) const = 0;
    /// Returns why any sections could not be completed.
    virtual QStringList writeReport(const Project& project, const QString& path, const Job& job) const = 0;
};

void setPainter(const Painter& installed);
bool hasPainter();

/// Without one, the whole command starts again in `nines-gui`. So ask for it before reading or writing anything.
const Painter& painter();

/// Lets `nines-gui` take the place of this program, with the same arguments. Throws if it is missing.
[[noreturn]] void handOverToGui();

} // namespace nines::cli
