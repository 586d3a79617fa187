#include "core/drawing/templates/templates.h"

#include "core/expression/names.h"
#include "core/model/catalog.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/net_notation.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

namespace nines {
namespace {

constexpr int largestCount = 1000;

int countOf(const QString& text, const Field& field) {
    bool isWhole = false;
    const int count = text.trimmed().toInt(&isWhole);
    if (!isWhole || count < 1 || count > largestCount)
        throw Error(Tr::tr("Give a whole number from 1 to %1.").arg(largestCount), {Tr::tr(field.label)});
    return count;
}

int countOf(const Properties& settings, const Field& field) {
    return countOf(settings.text(field), field);
}

/// A project of one model, in the making.
class Sketch {
public:
    Sketch(const char* notation, const QString& name) : m_model{.id = 1, .name = name, .notation = notation} {}

    void parameter(const QString& name, const QString& expression, const QString& note) {
        m_parameters << Parameter{.name = name, .expression = expression, .note = note};
    }

    void unitRates() {
        parameter("lambda", "1 / (1000 h)", Tr::tr("Failure rate of a working unit"));
        parameter("mu", "1 / (8 h)", Tr::tr("Repair rate of a unit"));
    }

    Id node(const char* kind, const QString& name, QPointF position, Properties properties = {}) {
        return m_model.diagram.add(
            Node{.kind = kind, .properties = properties.set(element::name, name), .position = position});
    }

    void edge(const char* kind, Id from, Id to, const Properties& properties = {}, const QList<QPointF>& bends = {}) {
        m_model.diagram.add(Edge{.kind = kind, .from = from, .to = to, .properties = properties, .waypoints = bends});
    }

    Id place(const QString& name, QPointF position, const QString& tokens = "0") {
        return node(net::place, name, position, Properties().set(net::tokens, tokens));
    }

    /// A transition that moves a token, and is immediate if it has no rate.
    Id move(const QString& name, QPointF position, Id from, Id to, const QString& rate = {},
            const QString& servers = "1") {
        const Id transition = node(rate.isEmpty() ? net::immediate : net::timed, name, position,
                                   Properties().set(net::rate, rate).set(net::servers, servers));
        edge(net::arc, from, transition);
        edge(net::arc, transition, to);
        return transition;
    }

    void turn(Id transition) { m_model.diagram.editNode(transition).rotation = 90; }

    void layTransitionsFlat() {
        for (const Node& node : QList(m_model.diagram.nodes()))
            m_model.diagram.editNode(node.id).rotation = node.is(net::place) ? 0 : 90;
    }

    void upWhen(const QString& condition) { m_model.properties.set(net::up, condition); }

    Project project() const { return {.parameters = m_parameters, .models = {m_model}}; }

private:
    Model m_model;
    QList<Parameter> m_parameters;
};

/// A state of a birth-death chain, with the rates of the next failure and of the repair that leads back from it.
struct Stage {
    QString name;
    bool isUp;
    QString failure;
    QString repair;
};

void drawStages(Sketch& sketch, const QList<Stage>& stages) {
    Id previous = noId;
    for (qsizetype i = 0; i < stages.size(); ++i) {
        const Id state = sketch.node(chain::state, stages[i].name, {200.0 * double(i), 0},
                                     Properties().set(chain::status, stages[i].isUp ? "up" : "down"));
        if (previous != noId) {
            sketch.edge(chain::transition, previous, state, Properties().set(chain::rate, stages[i - 1].failure));
            sketch.edge(chain::transition, state, previous, Properties().set(chain::rate, stages[i - 1].repair));
        }
        previous = state;
    }
}

QString times(int count, const QString& rate) {
    return count == 1 ? rate : QString("%1 * %2").arg(count).arg(rate);
}

QString failedName(int count) {
    return QString("failed_%1").arg(count);
}

Project unitChain(const Properties& /*settings*/) {
    Sketch sketch(chain::id, Tr::tr("Unit"));
    sketch.unitRates();
    drawStages(sketch, {{"up", true, "lambda", "mu"}, {"down", false}});
    return sketch.project();
}

void drawFailAndRepair(Sketch& sketch, const QString& units, const QString& failing, const QString& repairing) {
    const Id up = sketch.place("up", {0, 0}, units);
    const Id down = sketch.place("down", {280, 0});
    sketch.move("fail", {140, -60}, up, down, "lambda", failing);
    sketch.move("repair", {140, 60}, down, up, "mu", repairing);
}

Project unitNet(const Properties& /*settings*/) {
    Sketch sketch(net::id, Tr::tr("Unit"));
    sketch.unitRates();
    drawFailAndRepair(sketch, "1", "1", "1");
    sketch.upWhen("#up >= 1");
    return sketch.project();
}

struct Group {
    int units;
    int needed;
    int crews;
};

Group groupOf(const Properties& settings) {
    const Group group{countOf(settings, pattern::units), countOf(settings, pattern::needed),
                      countOf(settings, pattern::crews)};
    if (group.needed > group.units)
        throw Error(Tr::tr("More units are needed than there are."), {Tr::tr(pattern::needed.label)});
    return group;
}

Project groupChain(const Properties& settings) {
    const Group group = groupOf(settings);
    Sketch sketch(chain::id, Tr::tr("Group"));
    sketch.unitRates();
    QList<Stage> stages;
    for (int failed = 0; failed <= group.units; ++failed) {
        const int working = group.units - failed;
        stages << Stage{failedName(failed), working >= group.needed, times(working, "lambda"),
                        times(std::min(failed + 1, group.crews), "mu")};
    }
    drawStages(sketch, stages);
    return sketch.project();
}

Project groupNet(const Properties& settings) {
    const Group group = groupOf(settings);
    Sketch sketch(net::id, Tr::tr("Group"));
    sketch.unitRates();
    sketch.parameter("n", QString::number(group.units), Tr::tr(pattern::units.label));
    sketch.parameter("k", QString::number(group.needed), Tr::tr(pattern::needed.label));
    sketch.parameter("crews", QString::number(group.crews), Tr::tr(pattern::crews.label));
    drawFailAndRepair(sketch, "n", "inf", "crews");
    sketch.upWhen("#up >= k");
    return sketch.project();
}

enum class Standby { Cold, Warm };

Sketch standbySketch(const char* notation, Standby standby) {
    Sketch sketch(notation, Tr::tr("Standby"));
    sketch.unitRates();
    if (standby == Standby::Warm)
        sketch.parameter("lambda_spare", "lambda / 10", Tr::tr("Failure rate of a waiting spare"));
    return sketch;
}

template <Standby standby>
Project standbyChain(const Properties& settings) {
    const int spares = countOf(settings, pattern::spares);
    Sketch sketch = standbySketch(chain::id, standby);
    QList<Stage> stages;
    for (int failed = 0; failed <= spares + 1; ++failed) {
        const int ageing = standby == Standby::Warm ? spares - failed : 0;
        stages << Stage{failedName(failed), failed <= spares,
                        ageing > 0 ? "lambda + " + times(ageing, "lambda_spare") : "lambda", "mu"};
    }
    drawStages(sketch, stages);
    return sketch.project();
}

template <Standby standby>
Project standbyNet(const Properties& settings) {
    Sketch sketch = standbySketch(net::id, standby);
    sketch.parameter("spares", QString::number(countOf(settings, pattern::spares)), Tr::tr(pattern::spares.label));
    const Id waiting = sketch.place("waiting", {0, 0}, "spares");
    const Id active = sketch.place("active", {240, -100}, "1");
    const Id down = sketch.place("down", {480, 0});
    const Id takeOver = sketch.move("take_over", {100, -100}, waiting, active);
    sketch.edge(net::inhibitor, active, takeOver);
    sketch.move("fail", {380, -100}, active, down, "lambda");
    if constexpr (standby == Standby::Warm)
        sketch.move("fail_waiting", {240, 0}, waiting, down, "lambda_spare", "inf");
    sketch.move("repair", {240, standby == Standby::Warm ? 120.0 : 40.0}, down, waiting, "mu");
    sketch.upWhen("#active >= 1");
    return sketch.project();
}

QStringList layerNames(const Properties& settings) {
    const QString text = settings.text(pattern::layers);
    QStringList names = text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts);
    if (names.isEmpty() || (names.size() == 1 && parseNumber(names.first()))) {
        names.clear();
        for (int layer = 1, count = countOf(text, pattern::layers); layer <= count; ++layer)
            names << QString("L%1").arg(layer);
    }
    for (const QString& name : std::as_const(names)) {
        if (!isPlainName("up_" + name) || names.count(name) > 1)
            throw Error(Tr::tr("“%1” cannot name a layer. Give each its own name of letters and digits.").arg(name),
                        {Tr::tr(pattern::layers.label)});
    }
    return names;
}

/// A failure takes down every layer above it, and none is repaired before the one beneath.
/// The top layer is drawn on the left, as a wide drawing suits both screen and page.
Project stackNet(const Properties& settings) {
    const QStringList names = layerNames(settings);
    const int copies = countOf(settings, pattern::topCopies);
    Sketch sketch(net::id, Tr::tr("Stack"));
    Id dropAbove = noId;
    Id repairAbove = noId;
    double x = 0;
    for (const QString& name : names) {
        const bool isTop = name == names.first();
        const QString servers = isTop && copies > 1 ? "inf" : "1";
        sketch.parameter("lambda_" + name, "1 / (1000 h)", Tr::tr("Failure rate of layer %1").arg(name));
        sketch.parameter("mu_" + name, "1 / (2 h)", Tr::tr("Repair rate of layer %1").arg(name));
        const Id up = sketch.place("up_" + name, {x, 0}, QString::number(isTop ? copies : 1));
        const Id down = sketch.place("down_" + name, {x, 400});
        if (!isTop) {
            sketch.edge(net::inhibitor, up, dropAbove);
            sketch.edge(net::inhibitor, down, repairAbove);
        }
        sketch.move("fail_" + name, {x - 40, 200}, up, down, "lambda_" + name, servers);
        const bool isBottom = name == names.last();
        repairAbove =
            sketch.move("repair_" + name, {x + 60, isBottom ? 200.0 : 300.0}, down, up, "mu_" + name, servers);
        if (!isBottom)
            dropAbove = sketch.move("drop_" + name, {x + 60, 100}, up, down);
        x += 220;
    }
    sketch.layTransitionsFlat();
    sketch.upWhen(QString("#up_%1 >= 1").arg(names.first()));
    return sketch.project();
}

/// The unavailability of the main model over the interval between restarts.
SavedAnalysis bestIntervalFigure() {
    SavedAnalysis figure{.id = 2, .name = Tr::tr("Best interval"), .kind = "sweep"};
    const Bindings settings = {{"parameter", "delta"}, {"from", "3 d"}, {"to", "90 d"}, {"y-axis", "unavailability"}};
    for (const Binding& setting : settings)
        figure.settings.set(*findField(*analysisOptions(figure.kind), setting.name), setting.expression);
    return figure;
}

/// After Garg, Puliafito, Telek and Trivedi, "Analysis of software rejuvenation using Markov regenerative stochastic
/// Petri net" (1995). The timer stays enabled while the software ages, so its clock runs on.
Project rejuvenationNet(const Properties& /*settings*/) {
    Sketch sketch(net::id, Tr::tr("Software"));
    sketch.parameter("delta", "30 d", Tr::tr("Time from one start to the next planned restart"));
    sketch.parameter("lambda_age", "1 / (240 h)", Tr::tr("Rate at which fresh software ages"));
    sketch.parameter("lambda_crash", "1 / (2160 h)", Tr::tr("Failure rate of aged software"));
    sketch.parameter("mu_repair", "1 / (4 h)", Tr::tr("Rate of recovery from a crash"));
    sketch.parameter("mu_restart", "1 / (10 min)", Tr::tr("Rate of a planned restart"));
    const Id fresh = sketch.place("fresh", {0, 0}, "1");
    const Id aged = sketch.place("aged", {360, 0});
    const Id failed = sketch.place("failed", {360, -200});
    const Id restarting = sketch.place("restarting", {180, 260});
    sketch.move("age", {180, 0}, fresh, aged, "lambda_age");
    sketch.turn(sketch.move("crash", {360, -100}, aged, failed, "lambda_crash"));
    const Id repair = sketch.node(net::timed, "repair", {180, -200}, Properties().set(net::rate, "mu_repair"));
    sketch.edge(net::arc, failed, repair);
    sketch.edge(net::arc, repair, fresh, {}, {{0, -200}});
    const Id timer =
        sketch.node(net::timed, "timer", {180, 160},
                    Properties().set(net::rate, "deterministic(delta)").set(net::guard, "#fresh + #aged > 0"));
    sketch.turn(timer);
    sketch.edge(net::arc, fresh, timer, Properties().set(net::multiplicity, "#fresh"));
    sketch.edge(net::arc, aged, timer, Properties().set(net::multiplicity, "#aged"));
    sketch.edge(net::arc, timer, restarting);
    const Id restart = sketch.node(net::timed, "restart", {0, 160}, Properties().set(net::rate, "mu_restart"));
    sketch.turn(restart);
    sketch.edge(net::arc, restarting, restart, {}, {{0, 260}});
    sketch.edge(net::arc, restart, fresh);
    sketch.upWhen("#fresh + #aged > 0");
    Project project = sketch.project();
    project.analyses << bestIntervalFigure();
    return project;
}

} // namespace

Project Template::build(const QString& notation, const Properties& values) const {
    return builders.at(builders.contains(notation) ? notation : net::id)(values);
}

const std::vector<Template>& templates() {
    static const std::vector<Template> all = {
        {Tr::mark("Repairable unit"), {}, {{chain::id, unitChain}, {net::id, unitNet}}},
        {Tr::mark("k-of-n with shared repair crews"),
         {&pattern::units, &pattern::needed, &pattern::crews},
         {{chain::id, groupChain}, {net::id, groupNet}}},
        {Tr::mark("Cold standby"),
         {&pattern::spares},
         {{chain::id, standbyChain<Standby::Cold>}, {net::id, standbyNet<Standby::Cold>}}},
        {Tr::mark("Warm standby"),
         {&pattern::spares},
         {{chain::id, standbyChain<Standby::Warm>}, {net::id, standbyNet<Standby::Warm>}}},
        {Tr::mark("Layered stack"), {&pattern::layers, &pattern::topCopies}, {{net::id, stackNet}}},
        {Tr::mark("Software rejuvenation"), {}, {{net::id, rejuvenationNet}}},
    };
    return all;
}

} // namespace nines
