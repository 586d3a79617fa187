#pragma once

namespace nines::logic {

/// How long to go on building a decision diagram.
enum class Patience {
    Brief, ///< some seconds, by which nearly all that ever fit are done; then `OutOfPatience` is thrown
    Full,  ///< until the memory is full
};

struct OutOfPatience {};

} // namespace nines::logic
