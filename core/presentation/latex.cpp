#include "core/presentation/latex.h"

#include "core/presentation/cells.h"
#include "core/presentation/latex_text.h"
#include "core/support/tr.h"

namespace nines {
namespace {

constexpr auto latexClass = R"(% Compile this twice, so that the contents have their pages.
\RequirePackage{fix-cm}
\documentclass[a4paper]{article}
\usepackage[margin=20mm,footskip=9mm]{geometry}
\usepackage{booktabs,longtable}
)";

QString oneLine(const Label& label) {
    return latexText(label).replace(R"(\newline{})", " ");
}

struct LatexBlockWriter {
    const QString& folder;
    const Illustrator& illustrator;
    QList<ArchiveEntry>& figures;

    QString operator()(const Report::Heading& heading) const {
        return QString("\\%1{%2}\n").arg(heading.isTopLevel() ? "section" : "subsection", oneLine(heading.text));
    }

    QString operator()(const Report::Paragraph& paragraph) const {
        QString text = latexText(paragraph.text);
        if (paragraph.leadsIn)
            text = R"({\interlinepenalty=10000 )" + text + R"(\par}\nopagebreak)";
        return paragraph.isWarning ? "\\begin{quote}\\itshape\n" + text + "\n\\end{quote}\n" : text + '\n';
    }

    QString operator()(const Report::NumberedTable& block) const {
        return block.table.rows.size() > mostUnbrokenRows ? latexLongTable(block.table)
                                                          : latexFloatingTable(block.table, "H");
    }

    QString operator()(const Report::Illustration& illustration) const {
        const Artwork artwork = illustrator(illustration);
        figures << ArchiveEntry{folder + QString("/figure-%1.pdf").arg(illustration.number), artwork.bytes};
        return QString(
                   "\\begin{figure}[H]\n\\makebox[\\linewidth]{\\includegraphics{%1}}\n\\caption{%2}\n\\end{figure}\n")
            .arg(figures.last().name, oneLine(illustration.caption));
    }
};

} // namespace

LatexReport latexOf(const Report& report, const QString& figureFolder, const Illustrator& illustrator) {
    LatexReport result;
    QString text = QString(R"(%1\usepackage{float,graphicx,parskip}
\usepackage[font=small,labelfont=bf,labelsep=period,skip=4pt]{caption}
\renewcommand{\figurename}{%2}
\renewcommand{\tablename}{%3}
\renewcommand{\contentsname}{%6}
\DeclareMathSizes{9}{9}{7.1}{7.1}
\DeclareMathSizes{10}{10}{7.5}{7.1}
\setlength{\emergencystretch}{3em}
\widowpenalty=10000
\clubpenalty=10000
\setlength{\intextsep}{6pt}
\raggedbottom
\title{%4}
\author{%5}
\date{}

\begin{document}
\maketitle
{\setlength{\parskip}{0pt}\tableofcontents}

)")
                       .arg(latexClass, oneLine(Tr::tr("Figure")), oneLine(Tr::tr("Table")), oneLine(report.title),
                            oneLine(report.byline), oneLine(Tr::tr("Contents")));
    for (const Report::Block& block : report.blocks)
        text += std::visit(LatexBlockWriter{figureFolder, illustrator, result.figures}, block) + '\n';
    result.text = (text + "\\end{document}\n").toUtf8();
    return result;
}

} // namespace nines
