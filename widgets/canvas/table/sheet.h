#pragma once

#include "widgets/canvas/styles/notation_style.h"

namespace nines::canvas {

/// One group of a model's elements as a table of texts, an element a row. Changes throw an `Error` if refused.
class Sheet {
public:
    struct Column {
        enum class Role { Field, Kind, From, To, Gates };

        Role role;
        const char* title; ///< marked for translation
        const Field* field = nullptr;
    };

    Sheet(const Model& model, ElementGroup group);

    const ElementGroup& group() const { return m_group; }
    const std::vector<Column>& columns() const { return m_columns; }
    bool holdsEdges() const { return m_holdsEdges; }
    QList<Id> elementsOf(const Model& model) const;

    /// Whether the element's kind has that cell.
    bool hasCell(const Model& model, Id element, const Column& column) const;
    /// Empty for a field that does not apply. A list's entries are parted by semicolons.
    QString text(const Model& model, Id element, const Column& column) const;
    /// All that the cell may hold, or nothing if that is free.
    QStringList choices(const Column& column) const;
    void setText(Project& project, Id model, Id element, const Column& column, const QString& text) const;

    /// The group's first kind for an empty text.
    QString kindNamed(const QString& text) const;
    /// Beneath the drawing. An empty name is the next free one.
    Id addNode(Model& model, const QString& kind, const QString& name) const;
    /// Where the notation has one kind of node, those that are named and missing are added too.
    Id addEdge(Model& model, const QString& kind, const QString& from, const QString& to) const;

private:
    const ElementKind& kindOfId(const QString& id) const;
    void addFieldColumn(const Field* field);

    const Notation* m_notation;
    ElementGroup m_group;
    bool m_holdsEdges;
    std::vector<Column> m_columns;
};

} // namespace nines::canvas
