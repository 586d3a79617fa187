#include "widgets/canvas/print/fitting.h"

#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/reshaping.h"
#include "core/model/notation.h"
#include "widgets/canvas/print/printer.h"
#include "widgets/canvas/styles/notation_style.h"

#include <algorithm>
#include <cmath>

namespace nines::canvas {
namespace {

/// More than these fit no page in any shape.
constexpr qsizetype mostReshapedElements = 400;

struct Clashes {
    int overlaps = 0;  ///< of nodes and texts
    int crossings = 0; ///< texts that an edge runs through, or that had to move away from their element

    bool isNoWorseThan(const Clashes& other) const {
        return overlaps <= other.overlaps && crossings <= other.crossings;
    }
};

Clashes clashesOf(const Drawing& drawing) {
    struct Part {
        QRectF rect;
        Id owner;
        bool isText;
    };
    constexpr double shortestEdge = 20;
    std::vector<Part> parts;
    Clashes clashes;
    for (const Glyph& glyph : drawing.glyphs()) {
        clashes.crossings += glyph.leader.isNull() ? 0 : 1;
        for (const Body& body : glyph.bodies)
            parts.push_back({body.box(), glyph.id, false});
        for (const Lettering* text : letteringsOf(glyph))
            parts.push_back({text->rect(), glyph.id, true});
    }
    for (auto a = parts.begin(); a != parts.end(); ++a) {
        clashes.overlaps += int(std::count_if(parts.begin(), a, [&](const Part& b) {
            const bool areJoined = !a->isText && !b.isText && !drawing.edgesBetween(a->owner, b.owner).isEmpty();
            return a->owner != b.owner && grown(a->rect, areJoined ? shortestEdge : 0).intersects(b.rect);
        }));
        clashes.crossings += int(a->isText && std::ranges::any_of(drawing.glyphs(), [&](const Glyph& edge) {
                                     return !edge.isNode() && edge.id != a->owner && crosses(edge.track, a->rect) &&
                                            !drawing.glyph(a->owner)->box().contains(a->rect);
                                 }));
    }
    return clashes;
}

QSizeF spanOfNodes(const Diagram& diagram) {
    QPolygonF centres;
    for (const Node& node : diagram.nodes())
        centres << *node.position;
    return centres.boundingRect().size().expandedTo({1, 1});
}

class Fitter {
public:
    Fitter(QSizeF room, const Fit& original, bool mayTurn)
        : m_room(room), m_mayTurn(mayTurn), m_readings(original.drawing->readings()),
          m_tolerated(clashesOf(*original.drawing)), m_best(original) {
        // A few labels out of place are less of a loss than a second sheet.
        m_tolerated.crossings += 1 + int(original.drawing->diagram().nodes().size()) / 8;
    }

    Fit run() {
        Model model = m_best.drawing->model();
        if (!tryShapesOf(model)) {
            layOut(model);
            tryShapesOf(model);
        }
        return m_best;
    }

private:
    bool tryShapesOf(const Model& model) {
        // A tree is rather cut at its gates than turned.
        if (notationOf(model).description().layout == LayoutKind::Tree)
            return tryClosingUp(model, false);
        const std::optional<Model> reshaped = notationOf(model).description().layout == LayoutKind::Network
                                                  ? layout::folded(model, m_room.width())
                                                  : layout::transposed(model);
        return tryClosingUp(model, false) || (reshaped && tryClosingUp(*reshaped, false)) ||
               (m_mayTurn && tryClosingUp(model, true));
    }

    /// Labels move when the nodes do, so it takes a few rounds to learn how close they must come.
    bool tryClosingUp(Model model, bool isTurned) {
        constexpr int mostRounds = 4;
        constexpr double closest = 0.4;
        const QSizeF room = isTurned ? m_room.transposed() : m_room;
        for (int round = 0; round < mostRounds; ++round) {
            Fit fit = Fit::of(model, m_readings);
            fit.isTurned = isTurned;
            if (!clashesOf(*fit.drawing).isNoWorseThan(m_tolerated))
                return false;
            if (fit.isWithin(m_room) || (!isTurned && round == 0 && roomsFor(fit) < roomsFor(m_best)))
                m_best = fit;
            if (fit.isWithin(m_room))
                return true;
            const QSizeF excess = fit.area().size() - room;
            const QSizeF span = spanOfNodes(model.diagram);
            const auto factor = [](double over, double length) { return over > 0 ? 1 - (over + 2) / length : 1; };
            const QSizeF factors(factor(excess.width(), span.width()), factor(excess.height(), span.height()));
            if (std::min(factors.width(), factors.height()) < closest)
                return false;
            model = layout::tightened(model, factors);
        }
        return false;
    }

    double roomsFor(const Fit& fit) const {
        return std::ceil(fit.size().width() / m_room.width()) * std::ceil(fit.size().height() / m_room.height());
    }

    QSizeF m_room;
    bool m_mayTurn;
    Readings m_readings;
    Clashes m_tolerated;
    Fit m_best;
};

} // namespace

Fit Fit::of(const Model& model, const Readings& readings) {
    const auto drawing = std::make_shared<Drawing>(styleOf(model));
    drawing->show(model, readings);
    return {drawing};
}

QRectF Fit::area() const {
    constexpr double margin = 3;
    return grown(drawing->bounds(), margin).toAlignedRect();
}

Fit fitInto(QSizeF room, const Model& model, const Readings& readings) {
    Fit original = Fit::of(model, readings);
    if (original.isWithin(room) || qsizetype(original.drawing->glyphs().size()) > mostReshapedElements)
        return original;
    Fit best = Fitter(room, original, true).run();
    if (best.size().width() <= room.width())
        return best;
    // Sheets that only follow one another are easier to read than a mosaic.
    constexpr double endless = 1e9;
    const Fit strip = Fitter({room.width(), endless}, original, false).run();
    return strip.size().width() <= room.width() ? strip : best;
}

} // namespace nines::canvas
