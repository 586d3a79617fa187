#include "core/evaluation/evaluator.h"
#include "core/expression/references.h"
#include "tests/fuzz/fuzzing.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace nines;
    const QString text = QString::fromUtf8(test::bytesOf(data, size));
    try {
        const Expression expression = Expression::parse(text);
        for (const Reference& reference : references(expression)) {
            if (reference.begin < 0 || reference.begin >= reference.end || reference.end > text.size())
                std::abort();
        }
        Evaluator evaluator(Project{.parameters = {{"lambda", "2 FIT"}, {"mu", "1 / (2 h)"}}});
        evaluator.scope().distribution(expression);
    } catch (const Error& error) {
        if (error.cause().isEmpty())
            std::abort();
    }
    return 0;
}
