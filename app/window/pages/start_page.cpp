#include "app/window/pages/start_page.h"

#include "app/common/examples.h"
#include "app/window/pages/card.h"
#include "app/window/preferences.h"
#include "core/drawing/layout/layout.h"
#include "core/model/notation.h"
#include "widgets/canvas/model_picture.h"
#include "widgets/controls/caption.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>

namespace nines {
namespace {

constexpr int cardsAcross = 4;
constexpr int cardGap = 12;

Caption* startHeading(const QString& text) {
    auto* heading = new Caption(text, &Theme::ink);
    heading->setSize(1.2, QFont::Bold);
    heading->setContentsMargins(0, 14, 0, 0);
    return heading;
}

QLayout* createMasthead() {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/nines.svg").pixmap(QSize(56, 56), logo->devicePixelRatioF()));
    auto* name = new Caption("Nines", &Theme::ink);
    name->setSize(2.2, QFont::Bold);
    auto* masthead = new QGridLayout;
    masthead->setHorizontalSpacing(14);
    masthead->setVerticalSpacing(0);
    masthead->setColumnStretch(1, 1);
    masthead->addWidget(logo, 0, 0, 2, 1);
    masthead->addWidget(name, 0, 1);
    masthead->addWidget(new Caption(Tr::tr("Draw a system, read its availability, and find out what matters.")), 1, 1);
    return masthead;
}

QGridLayout* createCardGrid() {
    auto* grid = new QGridLayout;
    grid->setSpacing(cardGap);
    for (int column = 0; column < cardsAcross; ++column)
        grid->setColumnStretch(column, 1);
    return grid;
}

void addCard(QGridLayout* grid, Card* card) {
    grid->addWidget(card, grid->count() / cardsAcross, grid->count() % cardsAcross);
}

Card::Artwork iconArtwork(const QString& name) {
    return [name](QPainter& painter, const QRect& area) {
        constexpr int side = 48;
        themedIcon(name, &Theme::accent)
            .paint(&painter, QRect(area.center() - QPoint(side, side) / 2, QSize(side, side)));
    };
}

Card::Artwork thumbnailOf(const Project& project) {
    if (!project.mainModel())
        return iconArtwork("analysis");
    return [project](QPainter& painter, const QRect& area) {
        const Picture picture = pictureOf(*project.mainModel(), {}, Theme::current(), project);
        const QSizeF size = picture.size.scaled(QSizeF(area.size()).boundedTo(picture.size), Qt::KeepAspectRatio);
        painter.translate((area.width() - size.width()) / 2, (area.height() - size.height()) / 2);
        painter.scale(size.width() / picture.size.width(), size.height() / picture.size.height());
        picture.paint(painter, picture.size);
    };
}

} // namespace

StartPage::StartPage() {
    setObjectName("start-page");
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    auto* cards = new QVBoxLayout;
    cards->setSpacing(10);
    cards->addWidget(startHeading(Tr::tr("New model")));
    cards->addLayout(createNewModels());
    cards->addWidget(startHeading(Tr::tr("Examples")));
    cards->addLayout(createExamples());
    cards->addStretch(1);

    auto* sheet = new QWidget;
    sheet->setMaximumWidth(1180);
    auto* grid = new QGridLayout(sheet);
    grid->setHorizontalSpacing(36);
    grid->addLayout(createMasthead(), 0, 0, 1, 2);
    grid->addLayout(cards, 1, 0);
    grid->addLayout(createFiles(), 1, 1);
    grid->setColumnStretch(0, 4);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);

    auto* content = new QWidget;
    auto* centred = new QHBoxLayout(content);
    centred->setContentsMargins(24, 20, 24, 8);
    centred->addWidget(sheet);
    setWidget(content);
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    if (m_blankExamples.isEmpty())
        return;
    m_thumbnails.start(
        [examples = std::exchange(m_blankExamples, {})](const Job& job, const BackgroundTask::Post& post) {
            for (const auto& example : examples) {
                job.checkpoint();
                Project project = openTranslatedExample(example.first);
                completeLayout(project);
                post([card = example.second, project] {
                    if (project.properties.has(study::title))
                        card->setTitle(project.properties.text(study::title));
                    card->setToolTip(plainTip(project.properties.text(study::notes).section('\n', 0, 0)));
                    card->setArtwork(thumbnailOf(project));
                });
            }
        });
}

QLayout* StartPage::createNewModels() {
    QGridLayout* grid = createCardGrid();
    for (const Notation* notation : notations()) {
        const QString id = notation->description().id;
        auto* card = new Card(Tr::tr(notation->description().title), 56);
        card->setObjectName("new-" + id);
        card->setArtwork(iconArtwork(id));
        connect(card, &Card::clicked, this, [this, id] { Q_EMIT newModelRequested(id); });
        addCard(grid, card);
    }
    return grid;
}

QLayout* StartPage::createExamples() {
    QGridLayout* grid = createCardGrid();
    for (const QString& name : exampleNames()) {
        auto* card = new Card(name, 116);
        card->setObjectName("example-" + name);
        connect(card, &Card::clicked, this, [this, name] { Q_EMIT exampleRequested(name); });
        addCard(grid, card);
        m_blankExamples.emplaceBack(name, card);
    }
    return grid;
}

QLayout* StartPage::createFiles() {
    constexpr int widestName = 200;
    auto* open = new QPushButton(themedIcon("open"), Tr::tr("Open…"));
    open->setObjectName("open");
    open->setMinimumHeight(32);
    connect(open, &QPushButton::clicked, this, [this] { Q_EMIT openRequested({}); });
    auto* hint = new Caption(Tr::tr("Or drop a file here: a project, failure data, or a model from SHARPE, Open-PSA, "
                                    "Galileo, GreatSPN, PIPE or TimeNET."));
    hint->setWordWrap(true);
    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(startHeading(Tr::tr("Your files")));
    column->addWidget(open);
    column->addWidget(hint);

    auto* recent = new QVBoxLayout;
    recent->setSpacing(0);
    for (const QString& path : recentFiles()) {
        const QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, widestName);
        auto* link = new QPushButton(plainTitle(name));
        link->setObjectName("recent");
        link->setFlat(true);
        link->setToolTip(plainTip(path));
        connect(link, &QPushButton::clicked, this, [this, path] { Q_EMIT openRequested(path); });
        recent->addWidget(link, 0, Qt::AlignLeft);
    }
    if (recent->count() > 0)
        column->addWidget(startHeading(Tr::tr("Recent")));
    column->addLayout(recent);
    column->addStretch(1);
    return column;
}

} // namespace nines
