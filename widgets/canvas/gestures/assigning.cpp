// The gesture that gives work to a crew.
#include "core/drawing/layout/crew_layout.h"
#include "core/model/usage.h"
#include "widgets/canvas/controls/work_dialog.h"
#include "widgets/canvas/styles/crew_look.h"
#include "widgets/canvas/view/adornments.h"
#include "widgets/canvas/view/canvas_view.h"

#include <QPainter>

#include <algorithm>

namespace nines::canvas {
namespace {

/// What a drop does. It outlives the gesture where a question must be asked first.
struct Assignment {
    Id crew;
    QString name;
    QList<Id> repairs; ///< components of the model itself
    QList<Work> below;

    void apply(CanvasView& view, const QList<bool>& needsCrew) const {
        const ModelEditor& editor = view.editor();
        Id drawn = crew;
        const bool isDone = editor.editProject(Tr::tr("Assign a crew"), [&](Project& project) {
            Model& model = *find(project.models, editor.model().id);
            if (crew == noId) {
                drawn = editor.add(model, {.kind = crew::kind, .position = QPointF()}, {});
                layout::setCrewAside(model, drawn);
            }
            for (const Id component : repairs)
                assignWork(project, editor.model().id, component, name);
            for (qsizetype i = 0; i < below.size(); ++i) {
                if (needsCrew[i] || below[i].crew == name)
                    assignWork(project, below[i].model, below[i].element, needsCrew[i] ? name : QString());
            }
        });
        if (!isDone)
            return;
        editor.select({drawn});
        if (crew == noId) {
            view.followGrowth();
            view.typeInto({drawn});
        }
    }
};

class AssignCrew final : public Gesture {
public:
    AssignCrew(CanvasView& view, Id crew, const QList<Id>& group, std::unique_ptr<Gesture> carrying)
        : Gesture(view), m_group(group), m_carrying(std::move(carrying)), m_assignment{.crew = crew} {
        Model model = view.editor().model();
        const Id drawn =
            crew == noId ? view.editor().add(model, {.kind = crew::kind, .position = QPointF()}, {}) : crew;
        m_assignment.name = model.diagram.node(drawn)->name();
    }

    void move(const Pointer& pointer) override {
        m_pointer = pointer.at;
        const Id under = pointer.isFree() ? noId : componentAt(pointer.at);
        m_targets.clear();
        if (under == noId) {
            m_carrying->move(pointer);
            setHint(m_carrying->hint());
            return;
        }
        view().preview([](Model& /*model*/) {}); // the crew stays where it was
        for (const Id id : m_group.contains(under) ? m_group : QList{under}) {
            if (const Node* part = componentOf(id); part && !m_targets.contains(part->id))
                m_targets << part->id;
        }
        plan();
    }

    void finish() override {
        if (m_targets.isEmpty()) {
            m_carrying->finish();
        } else if (m_assignment.below.isEmpty()) {
            m_assignment.apply(view(), {});
        } else {
            askForWork(&view(), m_assignment.name, m_assignment.below,
                       [assignment = m_assignment, &canvas = view()](const QList<bool>& needsCrew) {
                           assignment.apply(canvas, needsCrew);
                       });
        }
    }

    void paint(QPainter& painter, const Theme& theme) const override {
        if (m_targets.isEmpty()) {
            m_carrying->paint(painter, theme);
            return;
        }
        const QColor colour = translucent(hint().isRefusal ? theme.bad : theme.good, 0.3F);
        for (const Id id : m_targets)
            paintHalo(painter, *view().drawing().glyph(id), colour, view().pixel());
        painter.save();
        painter.translate(m_pointer);
        paintGhost(painter, theme, crewEmblem());
        painter.restore();
    }

    bool usesUpTool() const override { return m_carrying->usesUpTool(); }

private:
    /// The event or block that the node is or stands for, or null.
    const Node* componentOf(Id id) const {
        const Node* node = view().drawing().diagram().node(id);
        const Node* part = node ? &view().drawing().original(*node) : nullptr;
        return part && findField(kindOf(view().editor().model(), part->id).fields, component::behaviour.key) ? part
                                                                                                             : nullptr;
    }

    Id componentAt(QPointF point) const {
        for (const Glyph& glyph : view().drawing().glyphs()) {
            if (glyph.isNode() && glyph.box().contains(point) && componentOf(glyph.id))
                return glyph.id;
        }
        return noId;
    }

    void plan() {
        const ModelEditor& editor = view().editor();
        const QString& crew = m_assignment.name;
        const auto isFixed = [&](Id id) { return propertiesOf(editor.model(), id).applies(component::probability); };
        if (std::ranges::all_of(m_targets, isFixed)) {
            setHint({Tr::tr("A fixed probability has no repair. Give it a failure and a repair first."), true});
            return;
        }
        m_targets.removeIf(isFixed);
        m_assignment.repairs = m_targets;
        m_assignment.repairs.removeIf(
            [&](Id id) { return !propertiesOf(editor.model(), id).applies(component::repairCrew); });
        m_assignment.below = workBelow(editor.project(), editor.model(), m_targets, crew);
        if (m_assignment.repairs.isEmpty() && m_assignment.below.isEmpty())
            setHint({Tr::tr("Its submodel has no work for %1.").arg(crew), true});
        else if (m_targets.size() == 1)
            setHint({Tr::tr("Have %1 repair %2").arg(crew, editor.diagram().node(m_targets.first())->name())});
        else
            setHint({Tr::tr("Have %1 repair these %2 components").arg(crew, QString::number(m_targets.size()))});
    }

    QList<Id> m_group;
    std::unique_ptr<Gesture> m_carrying;
    Assignment m_assignment;
    QList<Id> m_targets;
    QPointF m_pointer;
};

} // namespace

std::unique_ptr<Gesture> crewGesture(CanvasView& view, Id crew, const QList<Id>& group,
                                     std::unique_ptr<Gesture> carrying) {
    return std::make_unique<AssignCrew>(view, crew, group, std::move(carrying));
}

} // namespace nines::canvas
