#pragma once

#include "core/io/exchange/sharpe/editor_file.h"

namespace nines::exchange::sharpe {

/// A reward net as the editor draws it. Its meaning is that of the script that the editor writes for it.
class EditorNet {
public:
    /// Throws unless the records are those of a whole net.
    explicit EditorNet(std::vector<EditorRecord> records);

    QString name() const;
    /// Appends the `srn` statement.
    void writeModel(std::deque<Line>& script, QStringList& summary) const;
    /// Appends an `expr` for each saved output.
    void writeOutputs(std::deque<Line>& script, QStringList& summary) const;
    /// Gives the model that was made from the statement its positions and bends.
    void draw(Model& model) const;

private:
    std::vector<const EditorRecord*> all(const char* kind) const;

    std::vector<EditorRecord> m_records;
};

/// Throws, with the name of the type, unless the record's "Type" is that of a reward net.
void requireRewardNet(const EditorRecord& record, const QString& model);

} // namespace nines::exchange::sharpe
