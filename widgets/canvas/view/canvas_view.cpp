#include "widgets/canvas/view/canvas_view.h"

#include "core/notations/components/component.h"
#include "widgets/canvas/controls/label_editor.h"
#include "widgets/canvas/view/adornments.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

constexpr std::size_t mostGlyphsAlwaysInFull = 400;
constexpr qsizetype mostTangledEdgesInFull = 1500;

QList<Id> difference(const QSet<Id>& a, const QSet<Id>& b) {
    return ((a - b) + (b - a)).values();
}

Detail detailFor(const Drawing& drawing, double zoom) {
    if (drawing.isTangled() && drawing.diagram().edges().size() > mostTangledEdgesInFull)
        return Detail::Outlines;
    if (zoom >= 0.35 || drawing.glyphs().size() <= mostGlyphsAlwaysInFull)
        return Detail::Full;
    return zoom >= 0.15 ? Detail::Outlines : Detail::Sketch;
}

const Model* submodelOf(const Node& node, const Project& project) {
    return node.properties.applies(component::model) ? find(project.models, node.properties.text(component::model))
                                                     : nullptr;
}

} // namespace

CanvasView::CanvasView(Document& document, Id model, QWidget* parent)
    : Viewport(parent), m_editor(document, model), m_drawing(m_editor.style()),
      m_labelEditor(std::make_unique<LabelEditor>(*this)) {
    setObjectName("canvas");
    setAccessibleName(Tr::tr("Drawing"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAcceptDrops(true);
    setMinimumSize(240, 160);

    connect(&document, &Document::changed, this, &CanvasView::followDocument);
    connect(&document, &Document::selectionChanged, this, &CanvasView::followSelection);
    connect(&document, &Document::problemsChanged, this, &CanvasView::followProblems);
    connect(&document, &Document::solutionChanged, this, [this, model](Id solved) {
        if (solved == model)
            followSolution();
    });
    m_scrollTimer.setInterval(16);
    connect(&m_scrollTimer, &QTimer::timeout, this, &CanvasView::scrollAfterPointer);
    followSolution();
    followSelection();
    followProblems();
}

CanvasView::~CanvasView() = default;

void CanvasView::followDocument() {
    m_gesture.reset();
    m_press.reset();
    m_hovered = {};
    m_editor.follow();
    followSolution();
    m_labelEditor->follow();
    update();
}

void CanvasView::followSelection() {
    const QList<Id> elements = m_editor.selection();
    const QSet<Id> before = std::exchange(m_selected, {elements.begin(), elements.end()});
    invalidate(m_drawing.boundsOf(difference(before, m_selected)));
    update();
}

void CanvasView::followProblems() {
    QHash<Id, Problem::Severity> faulty;
    for (const Problem& problem : m_editor.document().problems()) {
        const Location& place = problem.location;
        if (place.item == m_editor.model().id && place.element != noId)
            faulty[place.element] = std::min(faulty.value(place.element, problem.severity), problem.severity);
    }
    if (faulty != m_faulty)
        invalidate(m_drawing.boundsOf(faulty.keys() + m_faulty.keys()));
    m_faulty = faulty;
}

void CanvasView::followSolution() {
    const Id model = m_editor.model().id;
    const Solution* solution = m_editor.document().solution(model);
    const std::optional<Play> play = m_readings.play;
    m_readings = solution && m_showsResults && !play
                     ? Readings::of(solution->annotations, m_editor.document().isStale(model))
                     : Readings{.play = play};
    m_readings.withCounts(parametersWithin(m_editor.project(), m_editor.document().viewpointOf(model).uses));
    m_readings.withCrews(m_editor.project());
    if (m_gesture && m_pointer)
        m_gesture->move({toScene(*m_pointer), m_modifiers});
    if (!m_gesture || !m_press)
        showModel();
}

void CanvasView::showModel() {
    const std::optional<QRectF> changed = m_drawing.show(m_editor.model(), m_readings);
    invalidate(changed);
    if (!changed || !changed->isNull() || std::exchange(m_wasPreviewed, false))
        Q_EMIT drawingChanged();
}

void CanvasView::preview(const std::function<void(Model&)>& change) {
    Model changed = m_editor.model();
    change(changed);
    m_wasPreviewed = true;
    invalidate(m_drawing.show(changed, m_readings));
}

void CanvasView::setTool(const Tool& tool) {
    if (std::exchange(m_tool, tool) == tool)
        return;
    cancelGesture();
    if (m_pointer)
        hover({toScene(*m_pointer), m_modifiers});
    Q_EMIT toolChanged();
}

void CanvasView::setResultsShown(bool shown) {
    m_showsResults = shown;
    followSolution();
}

void CanvasView::setPlay(const std::optional<Play>& play) {
    m_readings.play = play;
    followSolution();
}

void CanvasView::reveal(const QList<Id>& elements, bool isJump) {
    if (isJump)
        Q_EMIT aboutToJump();
    m_editor.select(elements);
    const QRectF area = m_drawing.boundsOf(elements);
    if (!area.isNull() && zoom() < 0.5)
        setZoom(1);
    bringIntoView(area);
}

void CanvasView::highlight(const QList<Id>& elements) {
    m_highlighted = {elements.begin(), elements.end()};
    // A component is lit wherever it is drawn.
    for (const Node& node : m_editor.diagram().nodes()) {
        if (!elements.isEmpty() && m_highlighted.contains(m_drawing.original(node).id))
            m_highlighted << node.id;
    }
    invalidate();
}

QSet<Id> CanvasView::tiedElements() const {
    const QList<const Node*> crews = crew::crewsOf(m_drawing.model());
    if (crews.isEmpty())
        return {};
    const auto isInFocus = [&](const Node& node) { return node.id == m_hovered.id || m_selected.contains(node.id); };
    QSet<Id> tied;
    for (const Node& node : m_drawing.diagram().nodes()) {
        const QStringList needed = m_readings.crewsOf(m_drawing.original(node).properties);
        for (const Node* crew : crews) {
            if (!needed.contains(crew->name()))
                continue;
            if (isInFocus(*crew))
                tied << node.id;
            if (isInFocus(node))
                tied << crew->id;
        }
    }
    return tied - m_selected;
}

void CanvasView::followGrowth() {
    constexpr double comfortableZoom = 0.7;
    const QRectF all = m_drawing.bounds();
    if (zoom() <= 1 && std::min(width() / all.width(), height() / all.height()) >= comfortableZoom)
        bringIntoView(all);
}

void CanvasView::typeInto(const QList<Id>& elements) {
    if (elements.isEmpty())
        return;
    bringIntoView(m_drawing.boundsOf({elements.first()}));
    m_labelEditor->open(elements);
}

bool CanvasView::leadsSomewhere(Id node) const {
    const Node* found = m_drawing.diagram().node(node);
    return found && (&m_drawing.original(*found) != found || submodelOf(*found, m_editor.project()));
}

bool CanvasView::follow(Id node) {
    if (!leadsSomewhere(node))
        return false;
    const Node& found = *m_drawing.diagram().node(node);
    if (const Model* submodel = submodelOf(found, m_editor.project())) {
        m_lastEntered = node;
        Q_EMIT openRequested(submodel->id);
    } else {
        reveal({m_drawing.original(found).id});
    }
    return true;
}

std::optional<QPointF> CanvasView::pointerPosition() const {
    return m_pointer && QRectF(rect()).contains(*m_pointer) ? std::optional(toScene(*m_pointer)) : std::nullopt;
}

QRectF CanvasView::openingArea() const {
    const auto height = [](const Glyph& glyph) { return std::pair(glyph.box().bottom(), glyph.box().left()); };
    return m_drawing.glyphs().empty() ? QRectF() : std::ranges::min_element(m_drawing.glyphs(), {}, height)->bounds;
}

void CanvasView::paintContent(QPainter& painter, const Theme& theme, const QRectF& area) const {
    const QRectF reach = grown(area, 10 + 12 * pixel());
    const auto forEachSeen = [&](const auto& ids, const auto& paint) {
        for (const Id id : ids) {
            if (const Glyph* glyph = m_drawing.glyph(id); glyph && glyph->bounds.intersects(reach))
                paint(*glyph);
        }
    };
    forEachSeen(m_highlighted - m_selected,
                [&](const Glyph& g) { paintHalo(painter, g, QColor(0xf5, 0xb0, 0x20, 190), pixel()); });
    forEachSeen(m_selected, [&](const Glyph& g) { paintHalo(painter, g, translucent(theme.accent, 0.35F), pixel()); });

    const Detail detail = detailFor(m_drawing, zoom());
    m_drawing.paint(painter, theme, area, detail);
    if (detail != Detail::Full && zoom() >= 0.35) {
        for (const Glyph& glyph : m_drawing.glyphs()) {
            if ((glyph.isNode() || m_selected.contains(glyph.id)) && glyph.bounds.intersects(area))
                glyph.paintTexts(painter, theme);
        }
    }
    forEachSeen(m_faulty.keys(), [&](const Glyph& glyph) {
        const bool isError = m_faulty.value(glyph.id) == Problem::Severity::Error;
        paintProblemBadge(painter, theme, glyph, isError ? theme.bad : theme.warning, pixel());
    });
}

void CanvasView::paintOverlay(QPainter& painter, const Theme& theme) const {
    if (m_editor.style().isBlank(m_editor.diagram()))
        paintFirstSteps(painter, theme, m_editor.style().firstSteps(), rect());

    painter.save();
    painter.setTransform(sceneTransform(), true);
    for (const Id id : tiedElements())
        paintTie(painter, theme, *m_drawing.glyph(id), pixel());
    if (const Glyph* glyph = m_drawing.glyph(m_hovered.id); glyph && !m_gesture) {
        if (!glyph->isNode() || m_tool.mode == Tool::Mode::Play)
            paintHalo(painter, *glyph, translucent(theme.accent, 0.14F), pixel());
        else if (m_hovered.part != Hit::Part::Caption)
            paintPorts(painter, theme, *glyph, pixel());
    }
    if (const Edge* edge = m_selected.size() == 1 ? m_drawing.diagram().edge(*m_selected.begin()) : nullptr)
        paintHandles(painter, theme, m_drawing, *edge, pixel());
    if (m_gesture)
        m_gesture->paint(painter, theme);
    painter.restore();

    if (m_gesture && m_pointer && !m_gesture->hint().text.isEmpty())
        paintBubble(painter, theme, m_gesture->hint().text, m_gesture->hint().isRefusal, *m_pointer, rect());
}

} // namespace nines::canvas
