#include "core/presentation/latex_text.h"

#include "core/support/contract.h"

#include <QHash>

namespace nines {
namespace {

using Commands = QHash<char32_t, QString>;

void addCommands(Commands& commands, const QString& characters, const QString& names, const QString& pattern) {
    const QStringList words = names.split(' ');
    NINES_EXPECTS(words.size() == characters.size());
    for (qsizetype i = 0; i < words.size(); ++i)
        commands.insert(characters[i].unicode(), pattern.arg(words[i]));
}

Commands makeCommands() {
    Commands commands{{'"', R"(\texttt{\char34})"},
                      {'`', R"(\`{})"},
                      {'\n', R"(\newline{})"},
                      {'\t', " "},
                      {U'\u00a0', "~"},
                      {U'\u2007', R"(\phantom{0})"},
                      {U'\u2009', R"(\,)"},
                      {U'\u202f', R"(\,)"},
                      {U'−', R"(\ensuremath{-})"},
                      {U'°', R"(\ensuremath{^\circ})"},
                      {U'′', R"(\ensuremath{'})"},
                      {U'×', R"(\ensuremath{{\times}})"},
                      {U'·', R"(\ensuremath{{\cdot}})"}};
    addCommands(commands, "#$%&{}", "# $ % & { }", R"(\%1)");
    addCommands(commands, "_", "_", R"(\%1\allowbreak{})");
    // Brackets and a star would be read as options of the line end before them.
    addCommands(commands, "[]*", "[ ] *", "{%1}");
    addCommands(commands, "–—‘’“”", "-- --- ` ' `` ''", "{%1}");
    addCommands(commands, "\\^~<>|…§£©¡¿ßæÆœŒøØłŁı",
                "textbackslash textasciicircum textasciitilde textless textgreater textbar dots S pounds copyright "
                "textexclamdown textquestiondown ss ae AE oe OE o O l L i",
                R"(\%1{})");
    addCommands(commands, "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau "
                "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
                R"(\ensuremath{\%1})");
    addCommands(commands, "οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "o A B E Z H I K M N O P T X", "%1");
    addCommands(commands, "µϕϵ±÷≤≥≠≈∞→←↔⇒√✓✗∑∂∈∧∨¬∩∪∅•«»‹›",
                "mu phi epsilon pm div leq geq neq approx infty rightarrow leftarrow leftrightarrow Rightarrow surd "
                "surd times Sigma partial in wedge vee neg cap cup emptyset bullet ll gg langle rangle",
                R"(\ensuremath{\%1})");
    addCommands(commands, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0 1 2 3 4 5 6 7 8 9 -", R"(\ensuremath{^{%1}})");
    addCommands(commands, "₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", R"(\ensuremath{_{%1}})");
    addCommands(commands, "€", "texteuro", R"(\%1{})");
    return commands;
}

Commands makeAccents() {
    Commands accents;
    addCommands(accents, "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
                "` ' ^ ~ = u . \" r H v c", R"(\%1)");
    return accents;
}

QString latexCharacter(char32_t character) {
    static const Commands commands = makeCommands();
    static const Commands accents = makeAccents();
    if (const auto command = commands.constFind(character); command != commands.cend())
        return *command;
    if (QChar::category(character) == QChar::Other_Control)
        return {};
    if (character < 0x80)
        return QChar(character);
    const QString parts = QChar::decomposition(character);
    if (QChar::decompositionTag(character) == QChar::Canonical) {
        const QString base = latexCharacter(parts.toUcs4().first());
        const QString accent = accents.value(parts.back().unicode());
        return accent.isEmpty() || base.size() > 1 ? base : accent + '{' + base + '}';
    }
    return "{[U+" + QString::number(uint(character), 16).toUpper().rightJustified(4, '0') + "]}";
}

QString latexRun(const QString& text) {
    QString latex;
    for (const char32_t character : text.normalized(QString::NormalizationForm_C).toUcs4()) {
        // Two hyphens, commas or apostrophes would join into another sign.
        if ((character == '-' || character == ',' || character == '\'') && latex.endsWith(QChar(character)))
            latex += "{}";
        latex += latexCharacter(character);
    }
    return latex;
}

} // namespace

QString latexText(const Label& label) {
    QString latex;
    for (const Label::Run& run : label.runs()) {
        const QString text = latexRun(run.text);
        latex += run.script == Label::Script::Subscript     ? R"(\textsubscript{)" + text + '}'
                 : run.script == Label::Script::Superscript ? R"(\textsuperscript{)" + text + '}'
                                                            : text;
    }
    return latex.startsWith(R"(\newline)") ? R"(\mbox{})" + latex : latex;
}

} // namespace nines
