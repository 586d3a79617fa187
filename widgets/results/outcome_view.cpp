#include "widgets/results/outcome_view.h"

#include "core/presentation/cells.h"
#include "core/presentation/html.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "core/support/tr.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/controls/caption.h"
#include "widgets/controls/drop_down.h"
#include "widgets/export/picture_dialog.h"
#include "widgets/look/icons.h"
#include "widgets/results/findings_view.h"
#include "widgets/results/style_menu.h"
#include "widgets/results/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

#include <algorithm>

namespace nines {
namespace {

/// A view under a bar that chooses what it shows and holds its buttons.
class Pane : public QWidget {
public:
    Pane(QWidget* view, const QString& name) {
        m_title->setTextFormat(Qt::RichText);
        m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_choice->setAccessibleName(name);
        m_choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_bar->setContentsMargins(8, 3, 4, 3);
        m_bar->setSpacing(4);
        m_bar->addWidget(m_title, 1);
        m_bar->addWidget(m_choice, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addLayout(m_bar);
        layout->addWidget(view, 1);
    }

    QComboBox* choice() const { return m_choice; }
    int barHeight() const { return m_bar->sizeHint().height(); }

    QToolButton* addButton(const QString& name, const QString& text, const QString& toolTip) {
        auto* button = new QToolButton(this);
        button->setIcon(name.isEmpty() ? QIcon() : themedIcon(name));
        button->setText(text);
        button->setToolTip(toolTip);
        button->setAccessibleName(toolTip);
        button->setAutoRaise(true);
        button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
        m_bar->addWidget(button);
        return button;
    }

    /// The entry that was chosen stays chosen: by its title, or else by its place.
    void setTitles(const QList<Label>& titles, const Label& soleTitle) {
        const QSignalBlocker quiet(m_choice);
        const QString chosen = m_choice->currentText();
        const int place = m_choice->currentIndex();
        const bool keepsPlace = m_choice->count() == titles.size();
        while (m_choice->count() > titles.size())
            m_choice->removeItem(m_choice->count() - 1);
        for (int i = 0; i < titles.size(); ++i) {
            if (i == m_choice->count())
                m_choice->addItem({});
            m_choice->setItemText(i, titles[i].plain());
        }
        if (!keepsPlace)
            m_choice->setCurrentIndex(place == 0 ? 0 : std::max(m_choice->findText(chosen), 0));
        m_choice->setVisible(titles.size() > 1);
        m_title->setText(htmlText(soleTitle));
        m_title->setVisible(titles.size() <= 1);
        setVisible(!titles.isEmpty());
    }

private:
    QHBoxLayout* m_bar = new QHBoxLayout;
    QLabel* m_title = new QLabel(this);
    QComboBox* m_choice = new DropDown(this);
};

/// Fades what lies beneath it. An opacity effect would go on showing the pixels of the layout before.
class Veil : public QWidget {
public:
    explicit Veil(QWidget* parent) : QWidget(parent) {
        setObjectName("stale");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QColor ground = palette().window().color();
        ground.setAlphaF(0.55F);
        QPainter(this).fillRect(rect(), ground);
    }
};

} // namespace

struct OutcomeView::Parts {
    Outcome raw;
    Project defaults; ///< only its unit of time and its style
    StyleSettings style;
    Outcome outcome; ///< styled
    Veil* veil = nullptr;
    Figure shownFigure;
    FindingsView* findings = new FindingsView;
    QPushButton* add = new QPushButton;
    QSplitter* splitter = new QSplitter;
    ChartView* chart = new ChartView;
    TableView* table = new TableView;
    Pane* figurePane = new Pane(chart, Tr::tr("Figure"));
    Pane* tablePane = new Pane(table, Tr::tr("Table"));
    QToolButton* apply = nullptr;
    bool isSplitByUser = false;

    void showFigure() const {
        if (const int index = figurePane->choice()->currentIndex(); index >= 0)
            chart->setFigure(outcome.figures[index]);
    }

    void showTable() const {
        const int index = tablePane->choice()->currentIndex();
        table->setTable(index < 0 ? Table()
                        : std::size_t(index) < outcome.tables.size()
                            ? outcome.tables[index]
                            : styled(resultsTable(raw.results), defaults, styleOfTable(style, index)));
        const auto offersValues = [](const Table::Row& row) { return !row.assignments.isEmpty(); };
        apply->setVisible(std::ranges::any_of(table->table().rows, offersValues));
        apply->setEnabled(!table->selectedAssignments().isEmpty());
    }

    /// The table goes beside the figure, or below it where the view is narrow or the main table short and wide.
    void split() const {
        if (isSplitByUser)
            return;
        constexpr int narrowest = 640;
        constexpr int narrowestTablePane = 280;
        constexpr double largestShare = 0.44;
        const QSize room = splitter->size() * largestShare;
        const QSize wanted = table->sizeHint().expandedTo({narrowestTablePane, 0}) + QSize(0, tablePane->barHeight());
        if (tablePane->choice()->currentIndex() <= 0) {
            const bool isNarrow = splitter->width() < narrowest && splitter->height() > splitter->width() * 0.8;
            const bool isShort = wanted.height() <= room.height() || table->table().forScripts().brief;
            const bool fitsBelow = wanted.width() > room.width() && isShort;
            splitter->setOrientation(isNarrow || fitsBelow ? Qt::Vertical : Qt::Horizontal);
        }
        const bool isBelow = splitter->orientation() == Qt::Vertical;
        const int share = isBelow ? std::min(wanted.height(), room.height()) : std::min(wanted.width(), room.width());
        splitter->setSizes(
            {(isBelow ? splitter->height() : splitter->width()) - splitter->handleWidth() - share, share});
    }
};

OutcomeView::OutcomeView(QWidget* parent) : QWidget(parent), m_parts(std::make_unique<Parts>()) {
    Parts& parts = *m_parts;
    parts.splitter->addWidget(parts.figurePane);
    parts.splitter->addWidget(parts.tablePane);
    parts.splitter->setChildrenCollapsible(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(parts.findings);
    layout->addWidget(parts.add, 0, Qt::AlignLeft);
    layout->addWidget(parts.splitter, 1);

    const auto addButton = [this](Pane* pane, const QString& icon, const QString& text, const QString& toolTip,
                                  auto act) {
        QToolButton* button = pane->addButton(icon, text, toolTip);
        connect(button, &QToolButton::clicked, this, act);
        return button;
    };
    connectStyling();
    addButton(parts.figurePane, "copy", {}, Tr::tr("Copy the figure"),
              [this] { copyPicture(pictureOf(*currentFigure())); });
    addButton(parts.figurePane, "export", Tr::tr("Export…"), Tr::tr("Export the figure as SVG, PDF or PNG"),
              [this] { exportPicture(pictureOf(*currentFigure()), this); });
    parts.apply = addButton(parts.tablePane, "check", Tr::tr("Apply"),
                            Tr::tr("Put the values of the selected row into the project"),
                            [this] { Q_EMIT applyRequested(m_parts->table->selectedAssignments()); });
    addButton(parts.tablePane, "copy", {}, Tr::tr("Copy the table"),
              [this] { copyTable(m_parts->table->shownTable()); });
    addButton(parts.tablePane, "export", Tr::tr("Export…"),
              Tr::tr("Export the table as CSV, XLSX, LaTeX, Markdown or HTML"),
              [this] { exportTable(m_parts->table->shownTable(), this); });

    connect(parts.figurePane->choice(), &QComboBox::currentIndexChanged, this, [this] { m_parts->showFigure(); });
    connect(parts.tablePane->choice(), &QComboBox::currentIndexChanged, this, [this] {
        m_parts->showTable();
        m_parts->split();
    });
    connect(parts.splitter, &QSplitter::splitterMoved, this, [this] { m_parts->isSplitByUser = true; });
    connect(parts.add, &QPushButton::clicked, this, &OutcomeView::additionRequested);
    connect(parts.table, &TableView::applyRequested, this, &OutcomeView::applyRequested);
    connect(parts.table, &TableView::elementsSelected, this, [this](Id model, const QList<Id>& elements) {
        m_parts->apply->setEnabled(!m_parts->table->selectedAssignments().isEmpty());
        Q_EMIT elementsSelected(model, elements);
    });
    parts.veil = new Veil(this);
    setOutcome({});
}

void OutcomeView::connectStyling() {
    Parts& parts = *m_parts;
    const auto change = [this](const StyleSettings& style) { Q_EMIT styleEdited(style); };
    const auto figure = [&parts] { return std::size_t(std::max(parts.figurePane->choice()->currentIndex(), 0)); };
    const auto fill = [=, &parts](QMenu* menu) {
        addStyleEntries(*menu, {*parts.chart, figure(), parts.style, change});
    };
    connect(parts.chart, &ChartView::menuOpening, this, fill);
    QToolButton* button = parts.figurePane->addButton({}, Tr::tr("Style"), Tr::tr("Change how the figure looks"));
    button->setObjectName("style");
    connect(button, &QToolButton::clicked, this, [=, this] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fill(menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    connect(parts.chart, &ChartView::styleEdited, this, [=, &parts](const StyleSettings& keys) {
        StyleSettings style = parts.style;
        for (const auto& [key, value] : keys.asKeyValueRange())
            setFigureStyle(style, figure(), key, value);
        change(style);
    });
    connect(parts.table, &TableView::headingMenuOpening, this, [=, this, &parts](QMenu* menu, int column) {
        const QString key =
            stylekey::ofTable(parts.tablePane->choice()->currentIndex(), QString("column-%1-name").arg(column + 1));
        const QString shown = typedText(parts.table->table().columns[column].title);
        menu->addAction(Tr::tr("Rename the column…"), this, [=, this, &parts] {
            bool isAccepted = false;
            const QString name = QInputDialog::getText(this, Tr::tr("Rename the column"), Tr::tr("Heading:"),
                                                       QLineEdit::Normal, shown, &isAccepted);
            StyleSettings style = parts.style;
            style.insert(key, name.trimmed());
            if (isAccepted)
                change(style);
        });
    });
}

OutcomeView::~OutcomeView() {
    m_parts->table->disconnect(this);
}

void OutcomeView::setOutcome(const Outcome& outcome) {
    m_parts->raw = outcome;
    present();
}

void OutcomeView::setStyling(const Project& project, const StyleSettings& own) {
    const Project defaults{.properties = Properties().set(study::timeUnit, project.properties.text(study::timeUnit)),
                           .style = project.style};
    if (defaults == m_parts->defaults && own == m_parts->style)
        return;
    m_parts->defaults = defaults;
    m_parts->style = own;
    present();
}

void OutcomeView::present() {
    Parts& parts = *m_parts;
    const Outcome& outcome = parts.outcome = styled(parts.raw, parts.defaults, parts.style);
    parts.findings->setOutcome(outcome);
    const QStringList made = namesOf(outcome.newModels) + namesOf(outcome.newDataSets);
    parts.add->setText(Tr::tr("Add “%1” to the project").arg(plainTitle(made.join(", "))));
    parts.add->setVisible(!made.isEmpty());

    QList<Label> titles;
    for (const Figure& figure : outcome.figures)
        titles << (figure.title.isEmpty() ? Tr::tr("Figure %1").arg(titles.size() + 1) : figure.title);
    parts.figurePane->setTitles(titles, {});
    parts.showFigure();

    titles.clear();
    for (const Table& table : outcome.tables)
        titles << (table.title.isEmpty() ? Tr::tr("Table %1").arg(titles.size() + 1) : table.title);
    if (!outcome.results.empty())
        titles << Tr::tr("Results");
    parts.tablePane->setTitles(titles, titles.value(0));
    parts.showTable();
    parts.split();
}

const Outcome& OutcomeView::outcome() const {
    return m_parts->raw;
}

void OutcomeView::setStale(bool stale) {
    m_parts->veil->setVisible(stale);
}

const Figure* OutcomeView::currentFigure() const {
    m_parts->shownFigure = m_parts->chart->shownFigure();
    return m_parts->outcome.figures.empty() ? nullptr : &m_parts->shownFigure;
}

const Table* OutcomeView::currentTable() const {
    return m_parts->tablePane->choice()->count() == 0 ? nullptr : &m_parts->table->table();
}

void OutcomeView::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    m_parts->veil->setGeometry(rect());
    m_parts->split();
}

} // namespace nines
