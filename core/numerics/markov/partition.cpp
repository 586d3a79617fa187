#include "core/numerics/markov/partition.h"

#include "core/support/parallel.h"

#include <algorithm>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace nines::markov {
namespace {

#ifdef __SSE__
class FlushToZero {
public:
    FlushToZero() { _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON); }
    ~FlushToZero() { _MM_SET_FLUSH_ZERO_MODE(m_before); }
    FlushToZero(const FlushToZero&) = delete;
    FlushToZero& operator=(const FlushToZero&) = delete;

private:
    unsigned m_before = _MM_GET_FLUSH_ZERO_MODE();
};
#else
struct FlushToZero {};
#endif

} // namespace

Partition::Partition(State size, std::size_t work) : m_size(size) {
    constexpr std::size_t workPerPart = 150'000;
    constexpr int mostParts = 8; // memory is the limit by then
    m_count = int(std::clamp<std::size_t>(work / workPerPart, 1, std::size_t(std::min(threadCount(), mostParts))));
}

void Partition::run(const std::function<void(int, State, State)>& task) const {
    const auto runPart = [&](std::size_t part, int /*worker*/) {
        [[maybe_unused]] const FlushToZero flush;
        const auto edge = [&](std::size_t index) { return State(index * m_size / std::size_t(m_count)); };
        task(int(part), edge(part), edge(part + 1));
    };
    if (m_count == 1)
        runPart(0, 0);
    else
        parallelFor(std::size_t(m_count), runPart);
}

} // namespace nines::markov
