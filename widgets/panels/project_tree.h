#pragma once

#include "widgets/document/document.h"

#include <QTreeWidget>

namespace nines {

/// Stands for the report wherever an item of the project is expected.
inline constexpr Id reportItem = -1;

struct ItemSummary {
    QString name;
    QString icon;

    bool operator==(const ItemSummary&) const = default;
};
/// Of a model, a data set, an analysis or the report. The icon is empty if there is no such item.
ItemSummary summaryOf(const Project& project, Id item);

/// The project, its models, data sets and analyses, and its report. A model can be dragged from it onto a canvas.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    /// What can be added to each group, for the context menus.
    struct Additions {
        QMenu* models;
        QMenu* data;
        QMenu* analyses;
    };

    ProjectTree(Document& document, const Additions& additions);

    void showCurrent(Id item);
    void rename(Id item);

Q_SIGNALS:
    /// `noId` is the project itself.
    void openRequested(nines::Id item);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;
    void drawBranches(QPainter* /*painter*/, const QRect& /*rect*/, const QModelIndex& /*index*/) const override {}

private:
    void refresh();
    void fill(QTreeWidgetItem* group, const QList<Id>& items, const QString& invitation);
    QTreeWidgetItem* rowOf(Id item) const;
    QMenu* additionsFor(const QTreeWidgetItem* row) const;
    void activate(QTreeWidgetItem* row);
    void commitName(QTreeWidgetItem* row);
    void setName(Id item, const QString& name);

    Document& m_document;
    Additions m_additions;
    Id m_current = noId;
    QTreeWidgetItem* m_project;
    QTreeWidgetItem* m_report;
    QTreeWidgetItem* m_models;
    QTreeWidgetItem* m_data;
    QTreeWidgetItem* m_analyses;
};

} // namespace nines
