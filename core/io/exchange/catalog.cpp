#include "core/io/catalog.h"

#include "core/io/exchange/nets/readers.h"
#include "core/io/exchange/sharpe/reader.h"
#include "core/io/exchange/writers/writers.h"

namespace nines {
namespace {

template <Opened (*Read)(const Source&)>
Opened readOnlySource(const std::vector<Source>& sources, const Properties& /*options*/) {
    return Read(sources.front());
}

} // namespace

std::vector<const Format*> exchangeFormats() {
    using namespace exchange;
    static const std::array<Format, 7> all = {{
        {"timenet", Tr::mark("TimeNET"), {"xml"}, isTimeNet, readOnlySource<readTimeNet>},
        {"greatspn", Tr::mark("GreatSPN"), {"pnpro"}, isGreatSpn, readOnlySource<readGreatSpn>},
        {"pnml", Tr::mark("PNML"), {"pnml"}, isPnml, readOnlySource<readPnml>, writePnml},
        {"sharpe", Tr::mark("SHARPE"), {"sharpe"}, isSharpe, readOnlySource<readSharpe>, writeSharpe},
        {"prism", Tr::mark("PRISM"), {"prism", "sm"}, nullptr, nullptr, writePrism},
        {"dot", Tr::mark("Graphviz DOT"), {"dot", "gv"}, nullptr, nullptr, writeDot},
        {"mtx", Tr::mark("Matrix Market"), {"mtx"}, nullptr, nullptr, writeMatrixMarket},
    }};
    std::vector<const Format*> list;
    for (const Format& format : all)
        list.push_back(&format);
    return list;
}

} // namespace nines
