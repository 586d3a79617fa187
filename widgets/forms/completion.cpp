#include "widgets/forms/completion.h"

#include "core/expression/functions.h"
#include "core/expression/names.h"
#include "core/model/crews.h"
#include "core/model/usage.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStringListModel>

namespace nines {
namespace {

QStringList quotedNames(QStringList names) {
    std::ranges::transform(names, names.begin(), quotedName);
    return names;
}

/// The names that a model gives to its rewards, on itself or on its nodes.
QStringList rewardNames(const Model& model) {
    QStringList names;
    const auto collect = [&](const Fields& fields, const Properties& properties) {
        for (const Field* field : fields) {
            if (field->type == Field::Type::Rewards)
                names << namesOf(properties.bindings(*field));
        }
    };
    const Notation& notation = notationOf(model);
    collect(notation.description().modelFields, model.properties);
    for (const Node& node : model.diagram.nodes())
        collect(notation.nodeKind(node.kind)->fields, node.properties);
    return names;
}

/// In a notation with markings, the usual kind of node is the one that holds tokens.
QStringList tokenCounts(const Model& model) {
    const char* holder = notationOf(model).description().nodeKinds.front().id;
    QStringList counts;
    for (const Node& node : model.diagram.nodes()) {
        if (node.is(holder))
            counts << '#' + quotedName(node.name());
    }
    return counts;
}

/// What the submodels of a model offer to a field that sees their state.
QStringList stateWords(const Project& project, const Model& model, const Field& field) {
    QStringList words;
    for (const Node& node : model.diagram.nodes()) {
        const Model* seen = find(project.models, modelSeenBy(node.properties, field));
        if (!seen)
            continue;
        words << quotedNames(rewardNames(*seen));
        if (traitsOf(*seen).hasTokens)
            words << tokenCounts(*seen);
        if (notationOf(*seen).hasFlow(*seen))
            words << "flow";
    }
    return words;
}

QStringList expressionWords(const Project& project, const Model* model, const Field& field) {
    QStringList words = quotedNames(namesOf(project.parameters));
    if (model && field.seesMarking)
        words << tokenCounts(*model) << quotedNames(rewardNames(*model));
    if (model && field.seesModel)
        words << stateWords(project, *model, field);
    words << quotedNames(namesOf(project.models));
    if (field.type == Field::Type::Measure || field.type == Field::Type::Measures) {
        words << "top";
        for (const Model& measured : project.models)
            words << quotedNames(rewardNames(measured) + measured.diagram.names());
    }
    for (const Function& function : functions())
        words << QString(function.name) + '(';
    words.removeDuplicates();
    return words;
}

class WordCompleter final : public QCompleter {
public:
    WordCompleter(QLineEdit* edit, std::function<QStringList()> words)
        : QCompleter(edit), m_edit(edit), m_words(std::move(words)), m_matches(new QStringListModel(this)) {
        setModel(m_matches);
        setWidget(edit);
        connect(edit, &QLineEdit::textEdited, this, &WordCompleter::offer);
        connect(edit, &QLineEdit::editingFinished, this, &WordCompleter::withdraw);
        connect(this, qOverload<const QString&>(&QCompleter::activated), this, &WordCompleter::accept);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (!m_isOffering || watched != popup() || event->type() != QEvent::KeyPress)
            return QCompleter::eventFilter(watched, event);
        const QModelIndex chosen = popup()->currentIndex();
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool entered = key == Qt::Key_Return || key == Qt::Key_Enter;
        if (!entered && key != Qt::Key_Tab && key != Qt::Key_Escape)
            return QCompleter::eventFilter(watched, event);
        withdraw();
        if (key == Qt::Key_Tab || (entered && chosen.isValid()))
            accept(chosen.isValid() ? chosen.data().toString() : m_matches->stringList().first());
        else if (entered)
            QCoreApplication::sendEvent(m_edit, event);
        return true;
    }

private:
    int wordStart() const {
        const QString text = m_edit->text();
        int start = m_edit->cursorPosition();
        while (start > 0 && isNamePart(text[start - 1]))
            --start;
        return start > 0 && (text[start - 1] == '#' || text[start - 1] == '"') ? start - 1 : start;
    }

    /// Nothing for a word that is whole already, nor for a number or its unit.
    QStringList matches() const {
        const int start = wordStart();
        const QString before = m_edit->text().left(start).trimmed();
        const QString typed = canonicalName(m_edit->text().mid(start, m_edit->cursorPosition() - start));
        if (typed.isEmpty() || typed.front().isDigit() || (!before.isEmpty() && before.back().isDigit()))
            return {};
        QStringList words = m_words();
        if (words.contains(typed))
            return {};
        words.removeIf([&](const QString& word) {
            const bool isQuoted = word.startsWith('"') && !typed.startsWith('"');
            return !QStringView(word).mid(isQuoted ? 1 : 0).startsWith(typed, Qt::CaseInsensitive);
        });
        return words;
    }

    void offer() {
        constexpr int narrowest = 180;
        const QStringList found = matches();
        if (found.isEmpty()) {
            withdraw();
            return;
        }
        m_matches->setStringList(found);
        complete(QRect(0, 0, std::max(m_edit->width(), narrowest), m_edit->height()));
        m_isOffering = true;
    }

    void withdraw() {
        if (std::exchange(m_isOffering, false))
            popup()->hide();
    }

    void accept(const QString& word) {
        const int start = wordStart();
        m_edit->setSelection(start, m_edit->cursorPosition() - start);
        m_edit->insert(word);
        withdraw();
    }

    QLineEdit* m_edit;
    std::function<QStringList()> m_words;
    QStringListModel* m_matches;
    bool m_isOffering = false; ///< asking `popup()` would build one for every line of a form
};

} // namespace

QStringList completionWords(const Project& project, const Model* model, const Field& field) {
    switch (field.type) {
    case Field::Type::Parameter: return namesOf(project.parameters);
    case Field::Type::Model: return namesOf(project.models);
    case Field::Type::DataSet: return namesOf(project.dataSets);
    case Field::Type::Crew: return model ? crew::offeredTo(project, *model) : QStringList();
    case Field::Type::Element:
    case Field::Type::Elements: return model ? model->diagram.names() : QStringList();
    default: return field.holdsExpressions() ? expressionWords(project, model, field) : QStringList();
    }
}

void attachCompletion(QLineEdit* edit, std::function<QStringList()> words) {
    new WordCompleter(edit, std::move(words));
}

} // namespace nines
