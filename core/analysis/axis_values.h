#pragma once

#include "core/evaluation/scope.h"
#include "core/presentation/axis_unit.h"

// The values along an axis at which a short table has its rows: those that the user lists, or else round ones.
namespace nines {

/// What an axis measures, and the unit in which it is shown.
class AxisQuantity {
public:
    /// A `shownUnit` that does not suit the dimension leaves the project's.
    AxisQuantity(const Project& project, Dimension dimension, const QString& shownUnit = {});

    Dimension dimension() const { return m_dimension; }
    bool hasOwnUnit() const { return m_own.size != m_shown.size; }
    double shown(double value) const { return m_own.convert(value, m_shown); }
    double fromShown(double value) const { return m_shown.convert(value, m_own); }
    /// What follows a number in an expression to give it the unit shown: " h" or "/(1 h)".
    QString suffix() const;

    /// "1200; 500 to 100 by 100; 30 min". A bare number is in the unit shown, and a time stands for the rate that is
    /// its inverse, or a rate for its time. The values are in the project's unit, in the order written.
    std::vector<double> listed(const Scope& scope, const QString& list) const;
    /// At least `fewest` rising values within the range, and fewer than twice as many, that are round as they are
    /// shown.
    std::vector<double> round(double low, double high, bool isLogarithmic, int fewest) const;

private:
    std::vector<double> range(const Scope& scope, const QStringList& parts) const;

    Dimension m_dimension;
    AxisUnit m_own;
    AxisUnit m_shown;
    bool m_isUnitChosen = false;
};

/// That which the units written in an expression give it. `None` for one without units, whatever its parameters are.
Dimension writtenDimension(const Project& project, const Expression& expression);
/// Whether one is a time and the other a rate.
bool areInverse(Dimension first, Dimension second);

/// The values of a list as texts, each range as its two or three parts.
QList<QStringList> itemsOfList(const QString& list);
QString listOfItems(const QList<QStringList>& items);

} // namespace nines
