#include "core/io/exchange/sharpe/reader.h"

#include "core/io/exchange/sharpe/lines.h"
#include "core/io/exchange/sharpe/questions.h"
#include "core/model/edits.h"
#include "core/model/usage.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"

#include <cmath>

namespace nines::exchange {
namespace sharpe {
namespace {

/// Runs the statements in order, and keeps each result as an expression.
class Interpreter {
public:
    explicit Interpreter(const Script& script) : m_script(script), m_translator(script) {}

    Opened interpret() {
        run(m_script.statements);
        if (!m_hasAnswer && m_refusal)
            throw Error(*m_refusal);
        Opened opened = m_translator.finish();
        opened.project.measures = m_results + m_tableRows + m_moments;
        for (const SavedAnalysis& curve : std::as_const(m_curves))
            addAnalysis(opened.project, curve);
        QStringList remarks = m_script.remarks;
        remarks.removeAll(QString(""));
        opened.project.properties.set(study::notes, remarks.join('\n'));
        return opened;
    }

private:
    using Kind = Statement::Kind;

    void run(const std::vector<Statement>& statements) {
        for (const Statement& statement : statements)
            atLine(statement.origin, [&] { run(statement); });
    }

    void run(const Statement& statement) {
        constexpr qint64 stepsOfStatement = 10;
        m_translator.spend(stepsOfStatement);
        switch (statement.kind) {
        case Kind::Bind: bind(statement); break;
        case Kind::Var: defineFormula(statement); break;
        case Kind::Expr: addResults(statement); break;
        case Kind::Eval: addTable(statement); break;
        case Kind::Cdf: addDistribution(statement); break;
        case Kind::Loop: loop(statement); break;
        case Kind::While: repeat(statement); break;
        case Kind::If: run(holds(statement.values[0]) ? statement.body : statement.otherwise); break;
        default: m_translator.define(statement);
        }
    }

    Variables& variables() { return m_translator.variables(); }

    void bind(const Statement& statement) {
        Uses uses;
        const Context context{.uses = &uses};
        Term value = m_translator.translate(statement.values[0], context);
        // A loop that accumulates would otherwise make a row of parameters too long to evaluate.
        constexpr int mostGenerations = 100;
        if (variables().generationAfter(uses) > mostGenerations) {
            value = m_translator.valueOf(value, context);
            uses.clear();
        }
        variables().bind(statement.name, value, uses, m_loops > 0);
        m_translator.changed(statement.name);
    }

    void defineFormula(const Statement& statement) {
        variables().define(statement.name, [this, &statement](Uses& uses) {
            return atLine(statement.origin, [&] {
                return m_translator.translate(statement.values[0], {.uses = &uses, .isDefinition = true});
            });
        });
        m_translator.changed(statement.name);
    }

    /// The result of `ask`, or nothing if it has none. The summary then says why, once for each line.
    std::optional<Term> attempt(const Statement& statement, const QString& name,
                                const std::function<Term(const Context&)>& ask) {
        try {
            Uses uses;
            const Term value = ask({.uses = &uses});
            const Term answer = variables().pinned(value, uses);
            m_hasAnswer = true;
            return answer;
        } catch (Error& error) {
            if (!m_translator.canGoOn())
                throw;
            constexpr qint64 stepsOfRefusal = 100;
            m_translator.spend(stepsOfRefusal);
            error.locate(statement.origin.location());
            m_refusal = m_refusal.value_or(error);
            m_translator.note(Tr::tr("“%1” has no value. %2").arg(name, error.message()));
            return std::nullopt;
        }
    }

    /// A value that cannot be had keeps its place among the results, as one that is undefined.
    void addResults(const Statement& statement) {
        for (std::size_t i = 0; i < statement.values.size(); ++i) {
            const QString& text = statement.texts[qsizetype(i)];
            const auto ask = [&](const Context& context) {
                return m_translator.translate(statement.values[i], context);
            };
            add(m_results, text + m_counters, attempt(statement, text, ask).value_or(NAN));
        }
    }

    /// SHARPE prints a closed form with its mean and variance. A curve stands in for the closed form.
    void addDistribution(const Statement& statement) {
        const Formula& cdf = statement.values[0];
        const bool isReward = cdf.question->kind == Question::Kind::RewardDistribution;
        const QString name = cdf.question->name + statement.texts[0];
        const std::optional<Term> curve = attempt(statement, name, [&](const Context& context) {
            return distributionAt(m_translator, cdf, curveTime(), context);
        });
        if (!curve)
            return;
        addCurve(name + m_counters, *curve);
        const auto addMoment = [&](const QString& function, Question::Kind kind) {
            const QString title = function + (isReward ? '(' + name + ')' : statement.texts[0]);
            const auto ask = [&](const Context& context) {
                return aboutDistribution(m_translator, cdf, kind, context);
            };
            if (const std::optional<Term> value = attempt(statement, title, ask))
                add(m_moments, title + m_counters, *value);
        };
        Uses uses;
        const Context context{.uses = &uses};
        const Imported& model = m_translator.model(cdf, context);
        if (model.kind() == ModelKind::Chain && cdf.operands[1]) {
            addMoment("prob", Question::Kind::StateProbability);
            if (!model.absorbing.contains(m_translator.nameOf(cdf.operands[1], context)))
                return;
        }
        addMoment("mean", Question::Kind::Mean);
        addMoment("variance", Question::Kind::Variance);
    }

    /// A curve runs over `t`. Where that is a variable of the file too, the time goes by another name.
    Term curveTime() { return Term::name(variables().isDefined("t") ? "the t" : "t"); }

    void addCurve(const QString& name, Term value) {
        constexpr qint64 stepsOfCurve = 10'000;
        m_translator.spend(stepsOfCurve);
        if (variables().isDefined("t")) {
            Uses uses;
            const Term own = variables().reference("t", uses);
            value = Term::with({{"the t", "t"}, {"t", Term(own.value().value_or(NAN)).text()}}, value);
        }
        const Field& measures = *findField(*analysisOptions("curve"), "measure");
        m_curves.append(
            {.name = name, .kind = "curve", .settings = Properties().set(measures, QStringList(value.text()))});
        m_translator.note(Tr::tr("“cdf” and “reward” give their mean and variance after the other results, and a saved "
                                 "curve in place of the formula."));
    }

    void addTable(const Statement& statement) {
        Uses uses;
        const Context context{.uses = &uses};
        for (const double time : m_translator.rangeOf(std::span(statement.values).subspan(1), context)) {
            const Term value = distributionAt(m_translator, statement.values[0], time, context);
            add(m_tableRows, statement.texts[0] + m_counters + ", t=" + exactText(time),
                variables().pinned(value, uses));
        }
        m_hasAnswer = true;
        m_translator.note(Tr::tr("The rows of “eval” come after the values of “expr”."));
    }

    void add(QList<SavedMeasure>& measures, const QString& name, const Term& value) {
        m_translator.spend(1 + (name.size() + value.text().size()) / 20);
        measures << SavedMeasure{name, value.text()};
    }

    bool holds(const Formula& condition) {
        Uses uses;
        const Context context{.uses = &uses};
        const Term value = m_translator.translate(condition, context);
        return m_translator.valueOf(value, context) != 0;
    }

    void loop(const Statement& statement) {
        Uses uses;
        const QString outerCounters = m_counters;
        std::function<void()> restore;
        ++m_loops;
        for (const double value : m_translator.rangeOf(statement.values, {.uses = &uses})) {
            const std::function<void()> undo = variables().count(statement.name, value);
            restore = restore ? restore : undo;
            m_translator.changed(statement.name);
            m_counters = outerCounters + ", " + statement.name + '=' + exactText(value);
            run(statement.body);
        }
        --m_loops;
        m_counters = outerCounters;
        if (restore)
            restore();
        m_translator.changed(statement.name);
    }

    void repeat(const Statement& statement) {
        constexpr int mostPasses = 10'000;
        ++m_loops;
        for (int pass = 0; holds(statement.values[0]); ++pass) {
            if (pass == mostPasses)
                throw Error(Tr::tr("This “while” has not ended after %1 passes.").arg(mostPasses));
            run(statement.body);
        }
        --m_loops;
    }

    const Script& m_script;
    Translator m_translator;
    QList<SavedMeasure> m_results;
    QList<SavedMeasure> m_tableRows;
    QList<SavedMeasure> m_moments;
    QList<SavedAnalysis> m_curves;
    bool m_hasAnswer = false;
    std::optional<Error> m_refusal; ///< the first, which refuses a file that has no answer at all
    QString m_counters;             ///< ", t=0.25", for the names of results
    int m_loops = 0;
};

} // namespace

Opened runScript(const Script& script) {
    return Interpreter(script).interpret();
}

} // namespace sharpe

bool isSharpe(const Source& source) {
    constexpr qsizetype longestLook = 1 << 18;
    return source.path.endsWith(u".sharpe", Qt::CaseInsensitive) ||
           sharpe::looksLikeScript(decodeText(source.bytes.left(longestLook)));
}

Opened readSharpe(const Source& source) {
    const sharpe::Script script =
        sharpe::parseScript(sharpe::Lines(decodeText(source.bytes), QStringList(source.path)));
    if (script.statements.empty())
        throw Error(Tr::tr("The file defines no model and asks for no result."), Location::inFile(source.path));
    return sharpe::runScript(script);
}

} // namespace nines::exchange
