#pragma once

/// Preconditions and invariants. A broken one is a fault of Nines, never of the input, which gets an `Error`.
namespace nines::contract {

/// True where NINES_CHECK_CONTRACTS is set, as in every test and in the programs that tests start. So the code that is
/// tested is the code that is shipped, and a contract costs its users one branch. Its condition may be slow.
extern bool areChecked;

/// Names the contract on standard error, and aborts.
[[noreturn]] void fail(const char* kind, const char* condition, const char* file, int line);

} // namespace nines::contract

#define NINES_CONTRACT(kind, ...)                                                                                      \
    (::nines::contract::areChecked && !(__VA_ARGS__) ? ::nines::contract::fail(kind, #__VA_ARGS__, __FILE__, __LINE__) \
                                                     : void())

/// What a function needs of its caller.
#define NINES_EXPECTS(...) NINES_CONTRACT("precondition", __VA_ARGS__)
/// What it promises in return.
#define NINES_ENSURES(...) NINES_CONTRACT("postcondition", __VA_ARGS__)
/// What always holds at this point.
#define NINES_INVARIANT(...) NINES_CONTRACT("invariant", __VA_ARGS__)
