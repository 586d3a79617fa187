#include "core/numerics/markov/partition.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <bit>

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

Partition::Partition(State size, std::size_t work, int mostParts) : m_size(size) {
    constexpr std::size_t workPerPart = 150'000;
    m_count = int(std::clamp<std::size_t>(work / workPerPart, 1, std::size_t(mostParts)));
}

// Beyond eight threads, the memory is the limit.
Partition::Partition(State size, std::size_t work) : Partition(size, work, std::min(threadCount(), 8)) {}

Partition Partition::forSums(State size, std::size_t work, int mostParts) {
    Partition parts(size, work, mostParts);
    parts.m_count = int(std::bit_floor(unsigned(parts.m_count))); // which most numbers of threads share evenly
    return parts;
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
