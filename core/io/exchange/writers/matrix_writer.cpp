#include "core/evaluation/evaluator.h"
#include "core/io/exchange/writers/generator.h"
#include "core/io/exchange/writers/writers.h"
#include "core/support/numbers.h"

namespace nines::exchange {
namespace {

/// The format allows 1024 characters a line, and its C library reads no further.
QByteArray commentText(const QString& text) {
    constexpr qsizetype mostBytes = 900;
    const QString line = text.simplified();
    return line.toUtf8().size() <= mostBytes ? line.toUtf8() : line.left(mostBytes / 3).toUtf8() + "...";
}

} // namespace

Exported writeMatrixMarket(const Project& project, const Model& model, const Job& job) {
    Evaluator evaluator(project, job);
    QStringList summary;
    const std::shared_ptr<MarkovSystem> system = requireMarkovSystem(model, evaluator.scope(), summary);
    const markov::Process& process = system->process(job);
    const markov::State size = process.chain.size();
    const auto numbered = [](markov::State state) { return QByteArray::number(state + 1); };

    QByteArray head = "%%MatrixMarket matrix coordinate real general\n% " + commentText(model.name) +
                      (process.isDiscrete ? ": transition probabilities less the identity" : ": generator matrix") +
                      ", from row to column\n";
    for (const markov::Mass& mass : process.start)
        head += "% initial " + numbered(mass.state) + ' ' + exactText(mass.probability).toUtf8() + '\n';
    QByteArray entries;
    qint64 count = 0;
    std::vector<GeneratorRow> rows = rowsOf(process.chain, job);
    const markov::Vector exitRates = process.chain.exitRates();
    for (markov::State state = 0; state < size; ++state) {
        job.checkpoint();
        const char* status = !system->hasUpStates() ? " " : system->upStates(job)[state] ? " up " : " down ";
        head += "% state " + numbered(state) + status + commentText(system->stateName(state)) + '\n';
        GeneratorRow& row = rows[state];
        if (!row.empty())
            row.emplace(std::ranges::lower_bound(row, state, {}, &GeneratorRow::value_type::first), state,
                        -exitRates[state]);
        for (const auto& [to, rate] : row)
            entries += numbered(state) + ' ' + numbered(to) + ' ' + exactText(rate).toUtf8() + '\n';
        count += qint64(row.size());
    }
    return {head + QByteArray::number(size) + ' ' + QByteArray::number(size) + ' ' + QByteArray::number(count) + '\n' +
                entries,
            summary};
}

} // namespace nines::exchange
