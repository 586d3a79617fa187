#include "core/notations/net/large_net.h"

#include "core/notations/net/net_parts.h"
#include "core/support/tr.h"

namespace nines::net {
namespace {

// The sizes of the state spaces that are solved whole in a moment, in a second, and within a minute.
constexpr markov::State smallSpace = 1 << 17;
constexpr markov::State middlingSpace = 1 << 20;
constexpr markov::State largeSpace = 1 << 24;

double relativeErrorOf(const Estimate& estimate) {
    return estimate.relativeError();
}

} // namespace

LargeNet::LargeNet(const BoundNet& net, bool hasUpCondition, Generate generate)
    : m_net(net), m_hasUpCondition(hasUpCondition), m_generate(std::move(generate)) {}

LargeNet::~LargeNet() = default;

bool LargeNet::hasWhole(markov::State mostStates, const Job& job) {
    if (mostStates <= m_knownAbove)
        return false;
    if (m_generate(mostStates, job))
        return true;
    m_knownAbove = mostStates;
    return false;
}

template <class Work>
auto LargeNet::withParts(const Job& job, Work work) {
    return located(m_net.net().structure().location, [&] {
        if (!m_parts)
            m_parts = std::make_unique<NetParts>(m_net, petri::ImplicitNet(m_net.net(), job));
        for (;;) {
            try {
                return work(*m_parts);
            } catch (const petri::PackingOverflow& overflow) {
                m_parts = std::make_unique<NetParts>(m_net, m_parts->chain().widened(overflow, job));
            }
        }
    });
}

template <class Answer, class Partial, class ErrorOf>
Answer LargeNet::choose(bool isLongRun, const Job& job, const Whole<Answer>& whole, Partial partial, ErrorOf errorOf) {
    std::exception_ptr lackOfMemory;
    const auto wholeWithin = [&](markov::State mostStates) -> std::optional<Answer> {
        try {
            if (!lackOfMemory && hasWhole(mostStates, job))
                return whole();
        } catch (const OutOfMemory&) {
            lackOfMemory = std::current_exception();
        }
        return std::nullopt;
    };

    std::optional<Answer> answer = wholeWithin(smallSpace);
    const bool isSpread = !answer && !withParts(job, [&](NetParts& parts) { return parts.isConcentrated(job); });
    if (isSpread)
        answer = wholeWithin(isLongRun ? largeSpace : middlingSpace);
    else if (!answer && !withParts(job, [&](NetParts& parts) { return parts.isVeryConcentrated(job); }))
        answer = wholeWithin(middlingSpace);
    if (answer)
        return *answer;

    std::exception_ptr refusal;
    try {
        answer = withParts(job, partial);
    } catch (const NoExactMethod&) {
        refusal = std::current_exception();
    }
    const double error = answer ? errorOf(*answer) : infinity;
    if (error <= std::max(job.precision().value_or(0), targetAccuracy))
        return *answer;

    // The fewer digits the part gives, the longer the whole is worth waiting for.
    constexpr double fourDigits = 1e-4;
    constexpr double oneDigit = 0.1;
    const bool insists = job.precision() || !answer || (isSpread && error > oneDigit);
    if (error > fourDigits || insists)
        m_parts.reset();
    if (auto exact = wholeWithin(insists ? markov::noState : error > fourDigits ? largeSpace : middlingSpace))
        return *exact;
    if (answer && (error <= oneDigit || !lackOfMemory))
        return *answer;
    try {
        std::rethrow_exception(lackOfMemory ? lackOfMemory : refusal);
    } catch (const OutOfMemory& fault) {
        throw NoExactMethod(fault.cause() + ' ' +
                                Tr::tr("Its likely states were tried too, but the others could move "
                                       "the result too far for any digit to be sure."),
                            fault.location());
    }
}

Estimate LargeNet::solve(const Query& query, const Scope& scope, const Whole<Estimate>& whole) {
    if (!NetParts::canAnswer(query, m_net, m_hasUpCondition))
        return whole();
    const bool isLongRun = query.time.value_or(infinity) == infinity && query.measure != Measure::Mttf;
    return choose(
        isLongRun, scope.job(), whole, [&](NetParts& parts) { return parts.solve(query, scope); }, relativeErrorOf);
}

Estimate LargeNet::flow(bool fromUp, bool toUp, double time, const Job& job, const Whole<Estimate>& whole) {
    if (!m_hasUpCondition)
        return whole();
    return choose(
        time == infinity, job, whole, [&](NetParts& parts) { return parts.flow(fromUp, toUp, time, job); },
        relativeErrorOf);
}

bool LargeNet::neverRecovers(const Job& job, const Whole<bool>& whole) {
    if (!m_hasUpCondition || hasWhole(smallSpace, job))
        return whole();
    // A net that keeps coming back to a few states is hardly one that fails for good.
    const bool isConcentrated = withParts(job, [&](NetParts& parts) { return parts.isConcentrated(job); });
    return !isConcentrated && hasWhole(largeSpace, job) && whole();
}

std::vector<Estimate> LargeNet::activity(double time, const Job& job, const Whole<std::vector<Estimate>>& whole) {
    // They are shown with a few digits each, and as many as are known.
    return choose(
        time == infinity, job, whole, [&](NetParts& parts) { return parts.activity(time, job); },
        [](const std::vector<Estimate>&) { return 0.0; });
}

std::size_t LargeNet::footprint() const {
    return m_parts ? m_parts->footprint() : 0;
}

} // namespace nines::net
