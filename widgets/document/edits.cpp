#include "widgets/document/edits.h"

#include "core/analysis/additions.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "core/model/users.h"
#include "widgets/controls/messages.h"

namespace nines {

Id duplicateItem(Document& document, Id item) {
    const Project& original = document.project();
    Id copy = noId;
    document.edit(Tr::tr("Duplicate"), [&](Project& project) {
        if (const Model* model = find(original.models, item)) {
            copy = addCopy(project, *model).id;
        } else if (const DataSet* data = find(original.dataSets, item)) {
            copy = addDataSet(project, *data).id;
        } else if (const SavedAnalysis* analysis = find(original.analyses, item)) {
            copy = addAnalysis(project, *analysis).id;
        }
    });
    return copy;
}

void deleteItem(Document& document, Id item, QWidget* parent) {
    QStringList users;
    for (const Location& user : usersOf(document.project(), item))
        users << user.description;
    if (!users.isEmpty() && !confirmLoss(parent, Tr::tr("It is in use. Delete it all the same? These depend on it:"),
                                         users, Tr::tr("Delete")))
        return;
    document.edit(Tr::tr("Delete"), [&](Project& project) { removeItem(project, item); });
}

void makeMainModel(Document& document, Id model) {
    if (const Model* chosen = find(document.project().models, model)) {
        document.edit(Tr::tr("Make it the main model"),
                      [&](Project& project) { project.properties.set(study::mainModel, chosen->name); });
    }
}

bool isMainModel(const Project& project, Id item) {
    const Model* main = project.mainModel();
    return main && main->id == item;
}

void setAndApply(Project& project, Id model, Id element, const Field& field, const QString& text) {
    setProperty(project, model, element, field, text.isEmpty() ? QString(field.fallback) : text);
    Properties& properties = editProperties(*find(project.models, model), element);
    if (!text.isEmpty() && !properties.applies(field))
        properties.set(*field.onlyIf.field, QString(field.onlyIf.values).section('|', 0, 0));
}

} // namespace nines
