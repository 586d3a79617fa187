#include "core/io/exchange/open_psa/formula_writer.h"

#include <algorithm>
#include <deque>

namespace nines::exchange::open_psa {

FormulaWriter::FormulaWriter(XmlWriter& xml, const std::vector<int>& inputs, std::function<void(int)> writeInput)
    : m_xml(xml), m_writeInput(std::move(writeInput)) {
    std::map<int, std::size_t> places;
    for (const int input : inputs) {
        const auto [place, isNew] = places.try_emplace(input, m_inputs.size());
        if (isNew)
            m_inputs.push_back({input, 0});
        ++m_inputs[place->second].count;
    }
}

/// An empty connective writes its one input bare.
void FormulaWriter::writeList(const QString& connective, std::span<const Input> inputs, const Bindings& attributes) {
    if (!connective.isEmpty())
        m_xml.start(connective, attributes);
    for (const Input& input : inputs)
        m_writeInput(input.index);
    if (!connective.isEmpty())
        m_xml.end();
}

void FormulaWriter::writePlain(const QString& connective) {
    writeList(m_inputs.size() > 1 ? connective : connective.startsWith('n') ? "not" : "", m_inputs);
}

void FormulaWriter::writeXor() {
    std::vector<Input> odd = m_inputs;
    std::erase_if(odd, [](const Input& input) { return input.count % 2 == 0; });
    if (odd.empty()) { // it never occurs
        m_xml.start("and");
        m_writeInput(m_inputs.front().index);
        writeList("not", std::span(m_inputs).first(1));
        m_xml.end();
        return;
    }
    // The format's XOR takes two arguments, so a wider one is nested.
    for (const Input& input : odd) {
        if (&input != &odd.back())
            m_xml.start("xor");
        m_writeInput(input.index);
    }
    for (std::size_t i = 1; i < odd.size(); ++i)
        m_xml.end();
}

void FormulaWriter::writeVote(int needed, const std::function<QString()>& newName) {
    std::vector<Input> sorted;
    std::ranges::copy_if(m_inputs, std::back_inserter(sorted), [](const Input& input) { return input.count > 1; });
    std::ranges::copy_if(m_inputs, std::back_inserter(sorted), [](const Input& input) { return input.count == 1; });
    m_inputs = sorted;

    std::map<Vote, QString> names;
    std::deque<Vote> open;
    const auto refer = [&](Vote vote) {
        if (!names.contains(vote)) {
            names.emplace(vote, newName());
            open.push_back(vote);
        }
        m_xml.leaf("gate", {{"name", names[vote]}});
    };
    writeVote({0, needed}, refer);
    for (m_xml.end(); !open.empty(); open.pop_front()) {
        m_xml.start("define-gate", {{"name", names[open.front()]}});
        writeVote(open.front(), refer);
        m_xml.end();
    }
}

/// Shannon's expansion by each input that repeats. Passing it again through a gate of its own would be valid too, but
/// SCRAM 0.16 then gives a wrong probability.
void FormulaWriter::writeVote(Vote vote, const std::function<void(Vote)>& refer) {
    const auto [first, needed] = vote;
    const std::span<const Input> inputs = std::span(m_inputs).subspan(first);
    const Input& head = inputs.front();
    if (head.count == 1) {
        if (needed > 1 && needed < std::ssize(inputs))
            writeList("atleast", inputs, {{"min", QString::number(needed)}});
        else
            writeList(inputs.size() == 1 ? "" : needed == 1 ? "or" : "and", inputs);
        return;
    }
    int others = 0;
    for (const Input& input : inputs.subspan(1))
        others += input.count;
    if (others >= needed) {
        m_xml.start("or");
        refer({first + 1, needed});
    }
    if (head.count < needed) {
        m_xml.start("and");
        refer({first + 1, needed - head.count});
    }
    m_writeInput(head.index);
    for (int open = int(others >= needed) + int(head.count < needed); open > 0; --open)
        m_xml.end();
}

} // namespace nines::exchange::open_psa
