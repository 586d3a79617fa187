#pragma once

#include <QString>

/// Repair crews: who waits for whom, and the joint chains that follow. docs/crews.md states the rules.
namespace nines::crews {

enum class Order {
    Arrival,  ///< first come, first served, never interrupted
    Priority, ///< preemptive resume; equal priorities go by arrival
    Shared,   ///< processor sharing: with m jobs and c members, each goes at min(1, c / m) of its speed
};

struct Crew {
    QString name;
    int size = 1;
    Order order = Order::Arrival;
};

/// What a repair or a transition asks of the nearest crew of that name. Where there is none, it does not wait.
struct Duty {
    QString crew; ///< empty if it needs none
    double priority = 0;

    bool operator==(const Duty&) const = default;
};

} // namespace nines::crews
