#include "widgets/canvas/styles/crew_look.h"

#include "core/drawing/layout/sizes.h"
#include "core/notations/components/component.h"
#include "widgets/canvas/drawing/arcs.h"

#include <QTransform>

#include <algorithm>

namespace nines::canvas {
namespace {

/// The parts of a worker are drawn 36 high, around the origin.
QPainterPath shouldersPath() {
    QPainterPath path({-14, 18});
    path.cubicTo({-14, 9}, {-9, 6}, {0, 6});
    path.cubicTo({9, 6}, {14, 9}, {14, 18});
    path.closeSubpath();
    return path;
}

QPainterPath hardHatPath() {
    QPainterPath path({-11, -6.5});
    path.lineTo(-11, -9);
    path.lineTo(-8.5, -9);
    path.arcTo({-8.5, -18, 17, 18}, 180, -180);
    path.lineTo(11, -9);
    path.lineTo(11, -6.5);
    path.closeSubpath();
    return path;
}

std::vector<Shape> workerAt(QPointF centre) {
    return {{shouldersPath().translated(centre), Shade::Accent, Shade::Paper},
            {circlePath(centre + QPointF(0, -4.5), 7.5), Shade::Accent, Shade::Paper},
            {hardHatPath().translated(centre), Shade::Accent, Shade::Accent}};
}

Shape smallWorkerAt(QPointF centre) {
    constexpr double scale = 0.3;
    const QPainterPath figure = shouldersPath() + circlePath({0, -4.5}, 7.5) + hardHatPath();
    return {QTransform::fromScale(scale, scale).map(figure).translated(centre), Shade::None, Shade::Accent};
}

Label membersLabel(const Properties& crew, const Readings& readings) {
    const Label size = readings.countLabel(crew.text(crew::size));
    bool isNumber = false;
    const int count = size.plain().toInt(&isNumber);
    if (!isNumber)
        return Label::format(Tr::tr("members: %1"), {size});
    return count == 1 ? Tr::tr("1 member") : Tr::tr("%1 members").arg(count);
}

QString orderText(const Properties& crew) {
    if (crew.is(crew::order, "priority"))
        return Tr::tr("by priority");
    return crew.is(crew::order, "shared") ? Tr::tr("shared work") : Tr::tr("by arrival");
}

} // namespace

Glyph crewGlyph(const Node& crew, const Drawing& drawing) {
    constexpr double roomOfWorker = 52;
    constexpr TextStyle detail{.size = 11, .shade = Shade::Muted};
    const Body body{*crew.position, layout::crewSize(crew), 14};
    const QPointF left = body.rimTowards({-1, 0});
    Glyph glyph{.bodies = {body}, .shapes = {{body.outline(), Shade::Accent, Shade::AccentSurface}}};
    std::ranges::copy(workerAt(left + QPointF(roomOfWorker / 2 + 1, 0)), std::back_inserter(glyph.shapes));

    const double width = body.size.width() - roomOfWorker - 8;
    const TextLines lines = fitted({crew.name(), {.isBold = true}, &element::name}, width) +
                            fitted({membersLabel(crew.properties, drawing.readings()), detail, &crew::size}, width) +
                            fitted({orderText(crew.properties), detail}, width);
    glyph.texts.push_back(Lettering(lines, {}, Qt::AlignLeft).setBeside(left + QPointF(roomOfWorker, 0), {1, 0}));
    setCaption(glyph, drawing.readings().resultLines(crew.id));
    return glyph;
}

Glyph crewEmblem() {
    return {.bodies = {Body{{}, {36, 36}, 8}}, .shapes = workerAt({})};
}

void addCrewBadge(Glyph& glyph, const Properties& component, const Readings& readings, QPointF left, double width,
                  double overhang) {
    constexpr double roomOfWorker = 17;
    constexpr double padding = 6;
    constexpr double shortestText = 20;
    const QStringList crews = readings.crewsOf(component);
    if (crews.isEmpty())
        return;
    const bool hasPriority = component.applies(component::repairCrew) && component.has(crew::priority);
    const Label names =
        Label(crews.join(", ")) + (hasPriority ? " · " + Label::expression(component.text(crew::priority)) : Label());
    const double room = width + overhang - roomOfWorker - padding;
    Lettering text(room < shortestText ? TextLines() : fitted({names, {.size = 11, .shade = Shade::Accent}}, room));
    const double length = text.isEmpty() ? roomOfWorker + 3 : roomOfWorker + text.rect().width() + padding;
    left.rx() -= std::max(length - width, 0.0);
    text.setBeside(left + QPointF(roomOfWorker, 0), {1, 0});
    const Body pill{left + QPointF(length / 2, 0), {length, 17}, 8.5};
    glyph.shapes.push_back({pill.outline(), Shade::Accent, Shade::AccentSurface, 1});
    glyph.shapes.push_back(smallWorkerAt(left + QPointF(10, -0.3)));
    glyph.texts.push_back(text);
}

TextLines crewLines(const Properties& transition) {
    if (!transition.has(crew::needed))
        return {};
    const Label name = transition.text(crew::needed);
    const Label text =
        transition.has(crew::priority)
            ? Label::format(Tr::tr("crew %1, priority %2"), {name, Label::expression(transition.text(crew::priority))})
            : Label::format(Tr::tr("crew %1"), {name});
    return wrapped({text, {.size = 11, .isBold = true}}, 200, 2);
}

} // namespace nines::canvas
