#include "core/evaluation/evaluator.h"
#include "core/io/exchange/writers/sharpe_states.h"
#include "core/io/exchange/writers/writers.h"
#include "core/notations/block/block_notation.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/components/instance.h"
#include "core/support/numbers.h"

#include <map>

namespace nines::exchange {
namespace {

class SharpeWriter {
public:
    SharpeWriter(const Scope& scope, QStringList& summary) : m_printer(scope, summary) {}

    QString write(const Model& model, const Scope& scope) {
        const SharpeModel written = writeModel(model, scope, SharpeRole::Exported);
        QString text = "* " + model.name.simplified() + ", written by Nines\nformat 15\n\n" + m_text;
        for (const QString& result : written.results)
            text += "expr " + result + '\n';
        return text + "end\n";
    }

private:
    using Op = logic::Structure::Op;

    SharpeModel writeModel(const Model& model, const Scope& scope, SharpeRole role) {
        const std::shared_ptr<System> system = scope.system(model);
        SharpeModel written = located(locate(model), [&] {
            if (logic::instanceOf(*system))
                return writeLogic(logic::instanceOf(*system, noId), scope);
            m_printer.enter(model, scope);
            return (model.notation == QLatin1String(chain::id) ? sharpeChain : sharpeNet)(m_printer, model, role);
        });
        m_text += written.text;
        return written;
    }

    /// Overrides are worked in, so a model is written once for each set of values that it is used with.
    QString submodel(const logic::Submodel& part) {
        if (!m_submodels.contains(part.system)) {
            const QString distribution = writeModel(*part.model, part.scope, SharpeRole::Submodel).distribution;
            m_submodels[part.system] = distribution;
            if (distribution.startsWith(u"prob"))
                m_printer.note(Tr::tr("“%1” enters with its steady-state unavailability, so results over time differ.")
                                   .arg(part.model->name));
        }
        return m_submodels[part.system];
    }

    /// The component's own expression, unless a common-cause group has changed the value.
    QString valueOf(const Node& node, const Field& field, double value) {
        if (node.properties.has(field) && node.properties.applies(field)) {
            const QString own = m_printer.exponentialRate(node.properties.text(field));
            if (m_printer.scope().number(Expression::parse(own)) == value)
                return m_printer.number(own);
        }
        return exactText(value);
    }

    QString distributionOf(const logic::Component& part, const Node& node) {
        if (part.standby)
            throw Error(Tr::tr("SHARPE has no standby copies. Draw this block as a chain."));
        if (const auto* fixed = std::get_if<logic::Fixed>(&part.behaviour))
            return "prob(" + valueOf(node, component::probability, fixed->state.down) + ')';
        if (const auto* inner = std::get_if<logic::Submodel>(&part.behaviour))
            return m_submodels.at(inner->system);
        const auto& life = std::get<logic::Life>(part.behaviour);
        if (life.isReplaced())
            throw Error(Tr::tr("This format has no preventive replacement. Draw this component as a chain."));
        const bool isPlain = life.initiallyFailed == 0 && life.testInterval == 0;
        if (isPlain && life.repair.never() && !life.failure.isExponential() && life.failure.phases())
            return m_printer.distribution(node.properties.text(component::failure));
        if (!life.failure.isExponential() || !life.repair.isExponential() || !isPlain)
            throw Error(Tr::tr(
                "This format holds only exponential failures and repairs, with no tests and no failure at the start."));
        const QString failure = valueOf(node, component::failure, life.failure.parameter(0));
        if (life.repair.never())
            return "exp(" + failure + ')';
        return "inst_unavail(" + failure + ", " + valueOf(node, component::repair, life.repair.parameter(0)) + ')';
    }

    /// The lines of a `block` or an `ftree`.
    struct Logic {
        const Printer& printer;
        bool isBlock = false;
        NamePool names;
        QString events;
        QString gates;

        QString add(const QString& keyword, const QString& wanted, const QStringList& rest) {
            const QString name = names.fresh(printer.identifier(wanted));
            gates += sharpeLine(QStringList{keyword, name} + rest);
            return name;
        }
        QString event(const QString& wanted, bool isShared, const QString& distribution) {
            const QString name = names.fresh(printer.identifier(wanted));
            events += sharpeLine({isBlock ? "comp" : isShared ? "repeat" : "basic", name, distribution});
            return name;
        }
        /// Fails when `failed` of `count` have. A block counts those that work.
        QString vote(const QString& wanted, int failed, int count, const QStringList& inputs) {
            if (count == 1 && failed == 1)
                return inputs.front(); // a gate of SHARPE's has two inputs or more
            if (inputs.size() == count && (failed == 1 || failed == count))
                return add(failed == 1 ? isBlock ? "series" : "or" : isBlock ? "parallel" : "and", wanted, inputs);
            return add("kofn", wanted,
                       QStringList{QString("%1, %2,").arg(isBlock ? count - failed + 1 : failed).arg(count)} + inputs);
        }
    };

    QString addComponent(Logic& lines, const logic::Component& part, const Node& node, bool isShared) {
        const QString distribution = distributionOf(part, node);
        if (part.copies == 1)
            return lines.event(node.name(), isShared, distribution);
        // A gate over `basic` events is copied wherever it is used again, so the copies of a shared block are listed.
        QStringList copies;
        for (int copy = 0; copy < (isShared ? part.copies : 1); ++copy)
            copies << lines.event(node.name() + "_copy", isShared, distribution);
        return lines.vote(node.name(), part.copies - part.required + 1, part.copies, copies);
    }

    static QString addGate(Logic& lines, const logic::Structure::Node& gate, const QString& name,
                           const QStringList& inputs) {
        const int count = int(inputs.size());
        switch (gate.op) {
        case Op::False:
        case Op::True: return lines.event(name, true, gate.op == Op::True ? "prob(1)" : "prob(0)");
        case Op::And: return lines.vote(name, count, count, inputs);
        case Op::Or: return lines.vote(name, 1, count, inputs);
        case Op::AtLeast: return lines.vote(name, gate.value, count, inputs);
        case Op::Not: return lines.add("not", name, inputs);
        case Op::Xor: {
            QString odd = inputs.front();
            for (const QString& input : inputs.mid(1)) {
                const QString either = lines.add("or", name + "_any", {odd, input});
                const QString notBoth =
                    lines.add("not", name + "_not", {lines.add("and", name + "_both", {odd, input})});
                odd = lines.add("and", name, {either, notBoth});
            }
            return odd;
        }
        case Op::Event:
        case Op::Pand:
        case Op::Por:
        case Op::Spare: break;
        }
        throw Error(Tr::tr("SHARPE has no gates that depend on the order of failures. Write Galileo instead."));
    }

    /// How many ways lead down to each node, counted up to 2.
    static std::vector<int> mentionsOf(const logic::Structure& structure) {
        std::vector<int> mentions(structure.nodes.size());
        mentions[std::size_t(structure.top)] = 1;
        for (std::size_t i = mentions.size(); i-- > 0;) {
            for (const int input : structure.nodes[i].inputs) {
                int& count = mentions[std::size_t(input)];
                count = std::min(2, count + mentions[i] * (structure.nodes[i].op == Op::Xor ? 2 : 1));
            }
        }
        return mentions;
    }

    SharpeModel writeLogic(const logic::Instance& instance, const Scope& scope) {
        const logic::Structure& structure = *instance.structure;
        const Model& model = *instance.model;
        if (!structure.constraints.empty())
            throw Error(Tr::tr("SHARPE has no gates that depend on the order of failures. Write Galileo instead."));
        for (const logic::Component& part : instance.components) {
            if (const auto* inner = std::get_if<logic::Submodel>(&part.behaviour))
                submodel(*inner);
        }
        m_printer.enter(model, scope);
        const std::vector<int> mentions = mentionsOf(structure);
        const bool isDiagram = model.notation == QLatin1String(block::id);
        Logic lines{.printer = m_printer, .isBlock = isDiagram && std::ranges::max(mentions) == 1};
        if (isDiagram && !lines.isBlock)
            m_printer.note(Tr::tr("“%1” is written as the fault tree of its failure.").arg(model.name));
        QStringList names;
        for (const logic::Structure::Node& node : structure.nodes) {
            const int count = mentions[std::size_t(names.size())];
            const logic::Component* part =
                node.op == Op::Event ? &instance.components[std::size_t(node.value)] : nullptr;
            const Node* drawn = model.diagram.node(part ? part->element : node.element);
            QStringList inputs;
            for (const int input : node.inputs)
                inputs << names[input];
            names << (count == 0 ? QString() : located(drawn ? locate(model, *drawn) : locate(model), [&] {
                return part ? addComponent(lines, *part, *drawn, count > 1)
                            : addGate(lines, node, drawn && !isDiagram ? drawn->name() : "group", inputs);
            }));
        }
        const QString name = m_printer.freshName(model.name);
        const QString text = m_printer.takeDeclarations() + (lines.isBlock ? "block " : "ftree ") + name + '\n' +
                             lines.events + lines.gates + "end\n\n";
        m_neverRepaired =
            m_neverRepaired && !lines.events.contains(u"prob(") && !lines.events.contains(u"inst_unavail(");
        return {text, "cdf(" + name + ')', {(m_neverRepaired ? "mean(" : "pinf(") + name + ')'}};
    }

    SharpePrinter m_printer;
    QString m_text;
    std::map<std::shared_ptr<System>, QString> m_submodels;
    bool m_neverRepaired = true;
};

} // namespace

Exported writeSharpe(const Project& project, const Model& model, const Job& job) {
    Evaluator evaluator(project, job);
    Exported exported;
    exported.bytes = SharpeWriter(evaluator.scope(), exported.summary).write(model, evaluator.scope()).toUtf8();
    if (!project.measures.isEmpty())
        exported.summary << Tr::tr("The project's own measures are left out.");
    return exported;
}

} // namespace nines::exchange
