#pragma once

#include "core/io/exchange/open_psa/expression_writer.h"

#include <map>

namespace nines::exchange::open_psa {

/// Writes the formula of a gate. The format lets no input be listed twice, also where it counts twice.
class FormulaWriter {
public:
    /// `writeInput` writes a reference to one of the inputs.
    FormulaWriter(XmlWriter& xml, const std::vector<int>& inputs, std::function<void(int)> writeInput);

    /// For and, or, not, nand and nor.
    void writePlain(const QString& connective);
    void writeXor();
    /// Ends the gate's definition, and defines after it any gates that it needs, with names from `newName`.
    void writeVote(int needed, const std::function<QString()>& newName);

private:
    struct Input {
        int index;
        int count;
    };
    /// At least `second` of the inputs from `first` on.
    using Vote = std::pair<std::size_t, int>;

    void writeList(const QString& connective, std::span<const Input> inputs, const Bindings& attributes = {});
    void writeVote(Vote vote, const std::function<void(Vote)>& refer);

    XmlWriter& m_xml;
    std::function<void(int)> m_writeInput;
    std::vector<Input> m_inputs;
};

} // namespace nines::exchange::open_psa
