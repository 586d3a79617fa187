#include "app/window/pages/model_page.h"

#include "widgets/canvas/canvas_page.h"
#include "widgets/canvas/view/canvas_view.h"
#include "widgets/controls/caption.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedLayout>

namespace nines {

ModelPage::ModelPage(Document& document, Id model)
    : m_document(document), m_breadcrumb(new QWidget), m_canvases(new QStackedLayout) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_breadcrumb);
    layout->addLayout(m_canvases, 1);
    // Connected before any canvas is, so that none outlives its model.
    connect(&document, &Document::changed, this, &ModelPage::followDocument);
    goInto(model);
}

Id ModelPage::outerModel() const {
    return m_trail.first()->model();
}

QString ModelPage::title() const {
    return trailNames().join(" › ");
}

Sight ModelPage::sight() const {
    return {.model = canvas().model(), .uses = m_uses};
}

void ModelPage::goInto(Id model) {
    if (std::ranges::count(m_trail, model, &CanvasPage::model) > 0)
        return;
    if (!m_trail.isEmpty()) {
        // A template that was inserted as a new model is opened through no block.
        const Use use{m_trail.last()->model(), m_trail.last()->view().lastEntered()};
        const Model* submodel = submodelOf(m_document.project(), use);
        m_uses << (submodel && submodel->id == model ? use : Use{.model = use.model});
    }
    auto* canvas = new CanvasPage(m_document, model);
    connect(canvas, &CanvasPage::openRequested, this, &ModelPage::goInto);
    connect(canvas, &CanvasPage::statusMessage, this, &ModelPage::message);
    m_trail << canvas;
    m_canvases->addWidget(canvas);
    showTrail();
}

void ModelPage::goOutTo(qsizetype depth) {
    if (depth < 1 || depth >= m_trail.size())
        return;
    const QList<CanvasPage*> left = m_trail.mid(depth);
    m_trail.resize(depth);
    m_uses.resize(depth - 1);
    showTrail();
    qDeleteAll(left);
}

/// The trail ends where a model is gone, or a block no longer leads to it.
QStringList ModelPage::trailNames() const {
    const Project& project = m_document.project();
    QStringList names;
    for (qsizetype i = 0; i < m_trail.size(); ++i) {
        const Model* model = nines::find(project.models, m_trail[i]->model());
        const Use use = m_uses.value(i - 1);
        if (!model || (use.node != noId && submodelOf(project, use) != model))
            break;
        const QString user = overridingsAlong(project, {use}).isEmpty() ? model->name : nameOf(project, use);
        names << (user == model->name ? user : user + " (" + model->name + ')');
    }
    return names;
}

QString ModelPage::overridesText() const {
    QStringList equations;
    for (const Overriding& overriding : overridingsAlong(m_document.project(), m_uses)) {
        const Binding& binding = overriding.binding;
        equations << (Label::symbol(binding.name) + " = " + Label::expression(binding.expression)).plain();
    }
    if (!equations.isEmpty())
        return Tr::tr("Overridden here: %1").arg(equations.join(", ")) + ". " +
               Tr::tr("Other edits apply to every use.");
    const QString user = m_uses.isEmpty() ? QString() : nameOf(m_document.project(), m_uses.last());
    return user.isEmpty()
               ? QString()
               : Tr::tr("Edits apply to every use. Right-click a parameter to override it in “%1” alone.").arg(user);
}

void ModelPage::followDocument() {
    const QStringList names = trailNames();
    goOutTo(names.size());
    if (names != m_shownNames || overridesText() != m_shownOverrides)
        showTrail();
}

void ModelPage::showTrail() {
    m_shownNames = trailNames();
    m_shownOverrides = overridesText();
    auto* breadcrumb = new QWidget;
    auto* row = new QHBoxLayout(breadcrumb);
    row->setContentsMargins(6, 2, 6, 2);
    row->setSpacing(4);
    for (qsizetype i = 0; i + 1 < m_shownNames.size(); ++i) {
        auto* crumb = new QPushButton(plainTitle(m_shownNames[i]));
        crumb->setObjectName("crumb");
        crumb->setFlat(true);
        connect(crumb, &QPushButton::clicked, this, [this, i] { goOutTo(i + 1); });
        row->addWidget(crumb);
        row->addWidget(new Caption("›"));
    }
    row->addSpacing(6);
    row->addWidget(new ElidedCaption(m_shownNames.value(m_trail.size() - 1), &Theme::ink));
    row->addSpacing(12);
    auto* overrides = new ElidedCaption(m_shownOverrides, &Theme::accent);
    overrides->setObjectName("overridden-here");
    overrides->setToolTip(plainTip(m_shownOverrides));
    row->addWidget(overrides, 1);
    delete layout()->replaceWidget(m_breadcrumb, breadcrumb);
    m_breadcrumb->hide();
    std::exchange(m_breadcrumb, breadcrumb)->deleteLater();
    breadcrumb->setVisible(m_trail.size() > 1);

    m_canvases->setCurrentWidget(&canvas());
    setFocusProxy(&canvas());
    Q_EMIT trailChanged();
}

} // namespace nines
