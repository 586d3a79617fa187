#pragma once

#include "core/analysis/solve.h"
#include "core/io/formats.h"
#include "widgets/document/background_task.h"
#include "widgets/export/picture.h"

#include <QMenu>

namespace nines {

class Workspace;

/// Exports what is in sight as a picture or a table, the report, and models for other tools.
class ExportMenu : public QMenu {
public:
    ExportMenu(Workspace& workspace, QWidget* parent);

private:
    /// The model in sight, or else the main one. Null in a project without models.
    const Model* model() const;
    /// Of the model in sight, unless it is out of date.
    const Solution* freshSolution() const;
    std::vector<Annotation> freshResults() const;
    /// In its style, but on one sheet however wide.
    Picture wholeDiagram() const;
    std::optional<Table> table() const;
    void withPicture(const std::function<void(const Picture&)>& use);
    void exportModel(const Format& format);

    Workspace& m_workspace;
    BackgroundTask m_task;
};

} // namespace nines
