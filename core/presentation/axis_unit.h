#pragma once

#include "core/expression/label.h"

#include <QStringList>

#include <optional>

namespace nines {

/// A unit that an axis or a column can be shown in.
struct AxisUnit {
    enum class Kind { Share, Time, Rate };

    QString name; ///< "min", "1/h", "FIT", "%", or empty for a plain share
    Kind kind = Kind::Share;
    double size = 1; ///< the seconds of a time, or between the events of a rate; how many of a share make a whole

    /// Also reads "/h" and "h^-1".
    static std::optional<AxisUnit> named(const QString& text);
    static QStringList names();

    /// A value in this unit, in another of its kind.
    double convert(double value, const AxisUnit& other) const;
};

/// A title such as "MTTF (h)", taken apart. Brackets that hold no unit stay in the name.
struct AxisTitle {
    Label name;
    AxisUnit unit;

    static AxisTitle of(const Label& title);
    Label label() const;
};

} // namespace nines
