#pragma once

#include "core/notations/components/instance.h"

#include <QMap>

// Which components of a tree or a block diagram may have to wait for each other.
namespace nines::crews {

/// The instance behind a tree or a block diagram, with or without a flow. Null for any other system.
const logic::Instance* instanceWithin(System& system);

/// Counts the jobs that components can have at once, at any depth. It remembers the submodels that it has seen.
class JobCensus {
public:
    /// An upper bound for each crew, by name.
    using Counts = QMap<QString, double>;

    /// Of all the copies, for the crews that its submodels do not have themselves.
    Counts of(const logic::Component& component);
    /// For its own crews too.
    Counts of(const logic::Instance& instance);
    /// The names of the instance's crews that may have more jobs than members.
    QStringList shortHanded(const logic::Instance& instance);
    /// In rising order.
    std::vector<int> clientsOf(const logic::Instance& instance, const QString& crew);

private:
    Counts of(const logic::Submodel& submodel);

    std::map<const System*, Counts> m_known;
};

/// The sets of components that the instance's own crews tie together, each in rising order. A set of one is a block
/// whose copies, or a submodel whose parts, wait for each other. All other components are independent, as far as
/// crews go. A crew that surely has a member for every job ties nothing.
std::vector<std::vector<int>> coupledComponents(const logic::Instance& instance);

/// The structure with those sets of components as further couplings.
std::shared_ptr<const logic::Structure> withCouplings(logic::Structure structure,
                                                      const std::vector<std::vector<int>>& sets);
logic::Instance withoutCouplings(logic::Instance instance);

/// The structure has couplings, and also components that are in none.
bool isPartlyCoupled(const logic::Structure& structure);

/// Makes the block of that element one copy. If it shares a crew, its other copies stay on as its rivals.
/// Returns whether that changed the structure.
bool keepOneCopy(logic::Instance& instance, Id element);

} // namespace nines::crews
