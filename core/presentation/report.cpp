#include "core/presentation/report.h"

#include "core/support/tr.h"

namespace nines {

QString Report::NumberedTable::name() const {
    return Tr::tr("Table %1").arg(number);
}

QString Report::Illustration::name() const {
    return Tr::tr("Figure %1").arg(number);
}

std::vector<Report::Heading> Report::headings() const {
    std::vector<Heading> all;
    for (const Block& block : blocks) {
        if (const auto* heading = std::get_if<Heading>(&block))
            all.push_back(*heading);
    }
    return all;
}

QString languageTag() {
    //: The tag of the language that you translate to, such as it-IT.
    return Tr::tr("en-GB");
}

} // namespace nines
