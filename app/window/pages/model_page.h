#pragma once

#include "widgets/document/document.h"

#include <QWidget>

class QStackedLayout;

namespace nines {

class CanvasPage;

/// A model's canvas, and those of the submodels that the user has gone into, with a breadcrumb that leads back out.
class ModelPage : public QWidget {
    Q_OBJECT

public:
    ModelPage(Document& document, Id model);

    Id outerModel() const;
    CanvasPage& canvas() const { return *m_trail.last(); }
    /// The model on top, and the blocks that lead to it.
    Sight sight() const;
    /// "Network › S2", or "Chain › N4 (Node)" where the block N4 overrides parameters of its model.
    QString title() const;

    /// Shows the instance of the block or the event that was last entered on the canvas on top.
    void goInto(Id model);
    /// Keeps that many models of the trail.
    void goOutTo(qsizetype depth);
    qsizetype depth() const { return m_trail.size(); }

Q_SIGNALS:
    void trailChanged();
    void message(const QString& text);

private:
    QStringList trailNames() const;
    QString overridesText() const;
    void followDocument();
    void showTrail();

    Document& m_document;
    QList<CanvasPage*> m_trail;
    Uses m_uses; ///< one fewer than the canvases
    QStringList m_shownNames;
    QString m_shownOverrides;
    QWidget* m_breadcrumb;
    QStackedLayout* m_canvases;
};

} // namespace nines
