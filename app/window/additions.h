#pragma once

#include "widgets/document/document.h"
#include "widgets/panels/project_tree.h"

namespace nines {

/// Adds models, data and analyses to a project, and holds the menus that offer them.
class Additions : public QObject {
    Q_OBJECT

public:
    Additions(Document& document, QWidget* parent);

    const ProjectTree::Additions& menus() const { return m_menus; }

    /// About `subject` if the analysis suits it, and otherwise about the first model or data set that it suits.
    /// It asks for the reliability of a model whose headline does, and about the instance in sight.
    void addAnalysisOf(const Analysis& analysis, Id subject);
    /// Of the overriding value, where the instance in sight overrides that parameter.
    void addSensitivity(const QString& parameter);

Q_SIGNALS:
    /// The item may be `noId`, where the user thought better of it.
    void added(nines::Id item);
    void message(const QString& text);

private:
    void listModels();
    void listData(QWidget* parent);
    void listAnalyses();
    /// An analysis that the project has already is opened, not added again.
    void offer(const std::function<SavedAnalysis(Project&)>& make);
    void matchAspect(const Project& project, SavedAnalysis& saved) const;

    Document& m_document;
    ProjectTree::Additions m_menus;
};

} // namespace nines
