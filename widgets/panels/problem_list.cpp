#include "widgets/panels/problem_list.h"

#include "widgets/controls/caption.h"

#include <QHeaderView>
#include <QPainter>
#include <QPushButton>

namespace nines {
namespace {

constexpr std::size_t mostProblemsListed = 200;

enum ProblemColumn { CauseColumn, PlaceColumn, RemedyColumn, ProblemColumns };

} // namespace

ProblemList::ProblemList(const Document& document) : QTableWidget(0, ProblemColumns), m_document(document) {
    setObjectName("problems");
    setAccessibleName(Tr::tr("Problems"));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 12);
    horizontalHeader()->hide();
    horizontalHeader()->setMinimumSectionSize(0);
    horizontalHeader()->setSectionResizeMode(CauseColumn, QHeaderView::Stretch);

    const auto reveal = [this](const QModelIndex& index) {
        if (std::size_t(index.row()) < m_document.problems().size())
            Q_EMIT revealRequested(Location(m_document.problems()[index.row()].location));
    };
    connect(this, &QAbstractItemView::clicked, this, reveal);
    connect(this, &QAbstractItemView::activated, this, reveal);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &QTableView::resizeRowsToContents);
    connect(&document, &Document::problemsChanged, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QTableWidget::paintEvent(event);
    if (rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(Theme::current().mutedInk);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, Tr::tr("No problems."));
    }
}

void ProblemList::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    setColumnWidth(PlaceColumn, width() * 3 / 10);
}

void ProblemList::refresh() {
    const std::vector<Problem>& problems = m_document.problems();
    const int listed = int(std::min(problems.size(), mostProblemsListed));
    const int unlisted = int(problems.size()) - listed;
    setRowCount(0);
    setColumnWidth(RemedyColumn, 0);
    setRowCount(listed + (unlisted > 0 ? 1 : 0));
    for (int row = 0; row < listed; ++row) {
        const Problem& problem = problems[row];
        const QIcon icon = problem.severity == Problem::Severity::Error ? themedIcon("error", &Theme::bad)
                                                                        : themedIcon("warning", &Theme::warning);
        setItem(row, CauseColumn, new QTableWidgetItem(icon, problem.cause));
        setItem(row, PlaceColumn, new QTableWidgetItem(problem.location.description));
        if (!problem.undefinedName.isEmpty())
            addRemedy(row, Tr::tr("Define it"), "define",
                      [this, name = problem.undefinedName] { Q_EMIT definitionRequested(name); });
        else if (!problem.needsStart.isEmpty())
            addRemedy(row, Tr::tr("Give a start value"), "give-start",
                      [this, name = problem.needsStart] { Q_EMIT startRequested(name); });
    }
    if (unlisted > 0)
        setItem(listed, CauseColumn, new QTableWidgetItem(Tr::tr("Not listed: %1 more.").arg(unlisted)));
    resizeRowsToContents();
}

void ProblemList::addRemedy(int row, const QString& title, const char* name, const std::function<void()>& remedy) {
    auto* button = new QPushButton(title);
    button->setObjectName(name);
    button->setFlat(true);
    connect(button, &QPushButton::clicked, this, remedy);
    setCellWidget(row, RemedyColumn, button);
    setColumnWidth(RemedyColumn, std::max(columnWidth(RemedyColumn), button->sizeHint().width()));
}

} // namespace nines
