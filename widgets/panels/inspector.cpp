#include "widgets/panels/inspector.h"

#include "widgets/controls/caption.h"
#include "widgets/controls/panel.h"
#include "widgets/forms/form.h"
#include "widgets/panels/time_unit.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>

namespace nines {
namespace {

bool sameShape(const Section& a, const Section& b) {
    return a.model == b.model && a.fields == b.fields && a.summary == b.summary && a.command.title == b.command.title;
}

Caption* wrappedCaption(const QString& text, Tone tone) {
    auto* caption = new Caption(text, tone);
    caption->setWordWrap(true);
    caption->setMinimumWidth(1);
    if (text.isEmpty())
        caption->hide();
    return caption;
}

} // namespace

Inspector::Inspector(Document& document) : m_document(document), m_layout(new QVBoxLayout) {
    setObjectName("inspector");
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::ClickFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* content = new QWidget;
    content->setLayout(m_layout);
    m_layout->setContentsMargins(10, 0, 10, 10);
    m_layout->setSpacing(14);
    m_layout->addStretch(1);
    setWidget(content);

    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    connect(&document, &Document::sightChanged, this, &Inspector::refresh);
    connect(&document, &Document::problemsChanged, this, &Inspector::showProblems);
    refresh();
}

void Inspector::focusField(const Field& field) {
    for (const SectionView& view : m_views)
        view.form->focusField(field);
}

void Inspector::refresh() {
    std::vector<Section> sections = sectionsOf(m_document.project(), m_document.selection());
    const auto kept = std::size_t(std::ranges::mismatch(sections, m_sections, sameShape).in1 - sections.begin());
    m_sections = std::move(sections);
    for (; m_views.size() > kept; m_views.pop_back()) {
        // It may be in the middle of its own event, and must not commit to the new selection as it loses the focus.
        const SectionView& view = m_views.back();
        view.form->disconnect(this);
        if (view.widget->isAncestorOf(QApplication::focusWidget()))
            setFocus();
        view.widget->hide();
        view.widget->deleteLater();
    }
    while (m_views.size() < m_sections.size())
        m_views.push_back(createView(m_views.size()));
    for (std::size_t i = 0; i < m_views.size(); ++i) {
        m_views[i].title->setText(m_sections[i].title);
        m_views[i].form->setValues(m_sections[i].values);
        m_views[i].widget->show();
    }
    showProblems();
}

Inspector::SectionView Inspector::createView(std::size_t index) {
    const Section& section = m_sections[index];
    const SectionView view{.widget = new QWidget,
                           .title = new ElidedCaption({}, &Theme::ink),
                           .faults = wrappedCaption({}, &Theme::bad),
                           .form = new Form(m_document, section.model, section.fields)};
    view.title->setSize(1.1, QFont::Bold);
    auto* heading = new QHBoxLayout;
    heading->addWidget(view.title, 1);
    if (section.command.change) {
        auto* command = new QAction(themedIcon(section.command.icon), section.command.title, view.widget);
        command->setObjectName(section.command.icon);
        connect(command, &QAction::triggered, this, [this, index] {
            const Section::Command chosen = m_sections[index].command;
            m_document.edit(chosen.title, chosen.change);
        });
        heading->addWidget(toolRow({command}));
    }
    auto* layout = new QVBoxLayout(view.widget);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addWidget(wrappedCaption(section.summary, &Theme::mutedInk));
    layout->addWidget(view.faults);
    layout->addWidget(view.form);
    m_layout->insertWidget(m_layout->count() - 1, view.widget);

    connect(view.form, &Form::definitionRequested, this, &Inspector::definitionRequested);
    connect(view.form, &Form::edited, this,
            [this, index](const Field& field, const Properties::Value& value, Document::Step step) {
                if (&field == &study::timeUnit) {
                    changeTimeUnit(m_document, std::get<QString>(value), this);
                    return;
                }
                const auto change = [&](Project& project) { m_sections[index].write(project, field, value); };
                m_document.edit(Tr::tr("Change “%1”").arg(Tr::tr(field.label)), change, step);
            });
    return view;
}

void Inspector::showProblems() {
    for (std::size_t i = 0; i < m_views.size(); ++i) {
        const Section& section = m_sections[i];
        const Location whole = section.place ? section.place(nullptr) : Location();
        QHash<const Field*, Problem> ofFields;
        QStringList others;
        for (const Problem& problem : m_document.problems()) {
            if (!section.place || problem.location.item != whole.item || problem.location.element != whole.element)
                continue;
            const auto field = std::ranges::find(section.fields, problem.location, section.place);
            if (field != section.fields.end())
                ofFields.insert(*field, ofFields.value(*field, problem));
            else if (whole.element != noId) // An unfinished model is no news while it is being drawn.
                others << problem.cause;
        }
        m_views[i].form->setProblems(ofFields);
        m_views[i].faults->setText(others.join('\n'));
        m_views[i].faults->setHidden(others.isEmpty());
    }
}

} // namespace nines
