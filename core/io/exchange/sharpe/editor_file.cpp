#include "core/io/exchange/sharpe/editor_file.h"

#include "core/support/numbers.h"

#include <QRegularExpression>

namespace nines::exchange::sharpe {
namespace {

const QHash<QString, QStringList>& keysOfRecords() {
    static const QStringList ofNode = {
        "Name", "X, Y", "Number of connected objects", "vInputArc", "vOutputArc", "Width, Height", "Textwidth"};
    static const QStringList ofTransition = ofNode + QStringList{"Width",
                                                                 "Height",
                                                                 "Guard",
                                                                 "Choice Input",
                                                                 "Type Transition",
                                                                 "Place Dependent",
                                                                 "Value Transition",
                                                                 "Transition label",
                                                                 "Priority"};
    static const QHash<QString, QStringList> keys = {
        {"", {"Model Name", "Owner", "Date Created", "Comment", "Type"}},
        {"SubModel",
         {"SubModel", "Type", "Name", "Number of places", "Number of immediate trans", "Number of timed trans",
          "Number of arcs", "Token displayed"}},
        {"Function", {"Name", "Number Parameter", "Body number of lines"}},
        {"Place", ofNode + QStringList{"Token", "Place label"}},
        {"Timed", ofTransition},
        {"Immediate", ofTransition + QStringList("Probability")},
        {"Arc",
         {"Name", "X1, Y1, X2, Y2", "Type", "Multiplicity", "Src", "Dest", "ArcPoints", "Choice Input", "TypeIO",
          "Circle1, Circle2"}},
        {"Output", {"Outputs created", "Output name", "Time", "State", "Grid values"}}};
    return keys;
}

class EditorFileReader {
public:
    EditorFileReader(const Source& source, UnknownWords& unknown)
        : m_files(source.path), m_lines(decodeText(source.bytes).split('\n')), m_unknown(unknown) {}

    std::vector<EditorRecord> read() {
        m_records.push_back({.origin = Origin{m_files, 1}});
        bool followsBlank = true;
        while (m_number < m_lines.size()) {
            const Line line = next();
            const bool isBlank = line.text.isEmpty() || line.text == u"\x1a";
            if (!isBlank)
                add(line, followsBlank);
            followsBlank = isBlank;
        }
        return std::move(m_records);
    }

private:
    Line next() {
        const QString text = m_lines[m_number++].trimmed();
        return {Origin{m_files, m_number}, text};
    }

    void add(const Line& line, bool followsBlank) {
        const QString key = line.text.section(':', 0, 0).simplified();
        const QString value = line.text.section(':', 1).trimmed();
        const auto isKnown = [&] { return keysOfRecords().value(m_records.back().kind).contains(key); };
        const bool beginsKnown = !key.isEmpty() && keysOfRecords().contains(key);
        if (beginsKnown || (followsBlank && value.isEmpty() && !key.isEmpty() && !isKnown())) {
            m_records.push_back({.kind = key, .origin = line.origin});
            if (!beginsKnown)
                m_unknown.add(Tr::tr("The record “%1”").arg(key), line.origin.location());
        } else if (!isKnown() && keysOfRecords().contains(m_records.back().kind)) {
            m_unknown.add(Tr::tr("The line “%1”").arg(key.left(80)), line.origin.location());
        }
        EditorRecord& record = m_records.back();
        record.entries.append({key, value, line.origin.line});
        if (key == u"Comment" && record.kind.isEmpty())
            readComment(record, {line.origin, value});
        else if (key == u"Body number of lines")
            readBody(record, value);
    }

    void readComment(EditorRecord& head, Line line) {
        for (; line.text != u"CommentEnd"; line = next()) {
            head.body.push_back(line);
            if (m_number == m_lines.size())
                head.fail(Tr::tr("“%1” is missing.").arg("CommentEnd"));
        }
    }

    void readBody(EditorRecord& function, const QString& length) {
        const int count = length.toInt();
        if (count < 1 || count > m_lines.size() - m_number)
            function.fail(Tr::tr("The body of this function is missing or cut short."));
        for (int i = 0; i < count; ++i) {
            if (const Line line = next(); !line.text.isEmpty() && !line.text.startsWith('*'))
                function.body.push_back(line);
        }
    }

    QStringList m_files;
    QStringList m_lines;
    int m_number = 0;
    UnknownWords& m_unknown;
    std::vector<EditorRecord> m_records;
};

} // namespace

QString EditorRecord::value(const char* key, const QString& fallback) const {
    const auto found = std::ranges::find(entries, QString(key), &Entry::key);
    return found == entries.end() || found->value.isEmpty() || found->value == u"null" ? fallback : found->value;
}

QString EditorRecord::required(const char* key) const {
    QString found = value(key);
    if (found.isEmpty())
        fail(Tr::tr("“%1” is missing.").arg(key));
    return found;
}

QList<QPointF> EditorRecord::points(const char* key) const {
    static const QRegularExpression pair(R"((?<![\d.])(-?\d{1,6}(?:\.\d+)?), *(?:y=)?(-?\d{1,6}(?:\.\d+)?))");
    QList<QPointF> found;
    for (const QRegularExpressionMatch& match : pair.globalMatch(value(key)))
        found << QPointF(parseNumber(match.captured(1)).value_or(0), parseNumber(match.captured(2)).value_or(0));
    return found;
}

std::vector<EditorRecord> readEditorFile(const Source& source, UnknownWords& unknown) {
    return EditorFileReader(source, unknown).read();
}

} // namespace nines::exchange::sharpe
