#include "widgets/canvas/editing/clipboard.h"

#include "core/drawing/layout/layout.h"
#include "core/drawing/layout/sizes.h"
#include "core/expression/names.h"
#include "core/io/project/project_json.h"
#include "widgets/canvas/editing/arrangement.h"
#include "widgets/canvas/editing/fragment.h"
#include "widgets/canvas/model_picture.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QPointer>

namespace nines::canvas {
namespace {

constexpr const char* fragmentMimeType = "application/x-nines-fragment";
constexpr const char* imageMimeType = "application/x-qt-image";

/// Remembers which document it came from, and paints its picture only if another program asks for it.
class FragmentData final : public QMimeData {
public:
    FragmentData(const Project& fragment, const Document& origin)
        : m_piece(fragment.models.first()), m_origin(&origin) {
        setData(fragmentMimeType, projectToJson(fragment));
    }

    bool isFrom(const Document& document) const { return m_origin == &document; }
    QStringList formats() const override { return QMimeData::formats() << imageMimeType; }

protected:
    QVariant retrieveData(const QString& format, QMetaType type) const override {
        constexpr double longestSide = 4000;
        if (format != QLatin1String(imageMimeType))
            return QMimeData::retrieveData(format, type);
        const Picture picture = pictureOf(m_piece);
        const double scale = std::min(2.0, longestSide / std::max(picture.size.width(), picture.size.height()));
        return imageOf(picture, {.resolution = std::max(1, int(scale * pixelsPerInch))});
    }

private:
    Model m_piece;
    QPointer<const Document> m_origin;
};

void insertFragment(const ModelEditor& editor, const Drawing& drawing, const QString& title, Project fragment,
                    Namesakes namesakes, std::optional<QPointF> centre = {}) {
    Drawing piece(styleOf(fragment.models.first()));
    piece.show(fragment.models.first());
    const QPointF offset =
        centre ? layout::snapped(*centre - piece.bounds().center()) : stepToFreeRoom(drawing, piece.bounds());
    QList<Id> added;
    const bool isDone = editor.editProject(title, [&](Project& project) {
        mergeNeeds(project, fragment, namesakes);
        added = insertPiece(*find(project.models, editor.model().id), fragment, offset);
    });
    if (isDone)
        editor.select(added);
}

Project selectedFragment(const ModelEditor& editor) {
    return fragmentOf(editor.project(), editor.model(), editor.selectedNodes());
}

} // namespace

void copySelection(const ModelEditor& editor) {
    QGuiApplication::clipboard()->setMimeData(new FragmentData(selectedFragment(editor), editor.document()));
}

bool canPaste() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    return data && data->hasFormat(fragmentMimeType);
}

QString paste(const ModelEditor& editor, const Drawing& drawing, std::optional<QPointF> centre) {
    if (!canPaste())
        return Tr::tr("The clipboard holds no elements of a model.");
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    Project fragment;
    try {
        fragment = projectFromJson(data->data(fragmentMimeType), Tr::tr("the clipboard"));
        requireModel(fragment, {});
        completeLayout(fragment.models.first());
    } catch (const Error& error) {
        return error.message();
    }
    const auto* own = dynamic_cast<const FragmentData*>(data);
    const Namesakes namesakes = own && own->isFrom(editor.document()) ? Namesakes::UseExisting : Namesakes::Rename;
    insertFragment(editor, drawing, Tr::tr("Paste"), fragment, namesakes, centre);

    const QString theirs = fragment.properties.text(study::timeUnit);
    const QString ours = editor.project().properties.text(study::timeUnit);
    if (theirs == ours)
        return {};
    return Tr::tr("These elements come from a project whose time unit is %1, not %2. Check their times and rates.")
        .arg(theirs, ours);
}

void duplicateSelection(const ModelEditor& editor, const Drawing& drawing) {
    insertFragment(editor, drawing, Tr::tr("Duplicate"), selectedFragment(editor), Namesakes::UseExisting);
}

Id insertTemplate(const ModelEditor& editor, const Drawing& drawing, const Template& chosen,
                  const Properties& settings) {
    Project fragment = chosen.build(editor.model().notation, settings);
    const QString title = Tr::tr("Add %1").arg(Tr::tr(chosen.title));
    if (fragment.models.first().notation == editor.model().notation) {
        insertFragment(editor, drawing, title, fragment, Namesakes::Rename);
        return editor.model().id;
    }

    Id next = editor.model().id;
    QList<Id> added;
    editor.editProject(title, [&](Project& project) {
        mergeNeeds(project, fragment, Namesakes::Rename);
        Model model = fragment.models.first();
        model.id = project.nextId();
        model.name = uniqueName(model.name, namesOf(project.models));
        project.models << model;
        std::optional<Node> component = componentFor(editor.notation(), model.name);
        if (!component) {
            next = model.id;
            return;
        }
        const QPointF middle = layout::snapped(drawing.bounds().center());
        const bool isBlank = editor.style().isBlank(editor.diagram());
        component->position = middle + stepToFreeRoom(drawing, layout::rectAround(middle, layout::treeNodeSize));
        added << editor.add(*find(project.models, editor.model().id), *component,
                            isBlank ? editor.style().dockingAt(drawing, *component, middle) : std::nullopt);
    });
    editor.select(added);
    return next;
}

} // namespace nines::canvas
