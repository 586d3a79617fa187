#include "tests/widgets/canvas/easel.h"

#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/model/edits.h"
#include "core/model/notation.h"
#include "tests/support/drawings.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

Project laidOut(Project project) {
    completeLayout(project);
    return project;
}

CanvasPage& shown(CanvasPage& page) {
    page.resize(1000, 700);
    page.show();
    page.view().setZoom(1);
    return page;
}

} // namespace

Project blankProject(const QString& notation) {
    Project project;
    addModel(project, notation);
    return project;
}

Project sampleProject(const QString& notation) {
    Project project;
    addParameter(project, {.name = "lambda", .expression = "1 / life"});
    addParameter(project, {.name = "life", .expression = "100"});
    addParameter(project, {.name = "unused", .expression = "7"});
    if (notation == u"markov")
        addChain(project, "M", "A>B lambda, B>A 1, B>C lambda, C>B 1", {"C"});
    else if (notation == u"net")
        addNet(project, "M", "A=2, C", {"B: A -> C | rate=lambda", "D: C -> A | rate=1"}, "#A >= 1");
    else if (notation == u"fault-tree")
        addTree(project, "M", "A = or B G; G = and C D", chanceOf("lambda"));
    else
        addBlocks(project, "M", "source A B sink; A C sink", chanceOf("lambda"));
    layOut(project.models.first());
    return project;
}

QStringList notationIds() {
    QStringList ids;
    for (const Notation* notation : notations())
        ids << notation->description().id;
    return ids;
}

Easel::Easel(const Project& project)
    : document(laidOut(project)), page(document, project.models.first().id), hand(shown(page)) {
    QObject::connect(&page, &CanvasPage::statusMessage, &page, [this](const QString& text) { status = text; });
    QObject::connect(&document, &Document::refused, &page, [this](const QString& text) { status = text; });
}

QPointF Easel::below(double distance) const {
    return layout::snapped({drawing().bounds().center().x() + 30, drawing().bounds().bottom() + distance});
}

double Easel::value(const QString& expression) const {
    return valueOf(document.project(), expression);
}

} // namespace nines::test
