#include "app/cli/usage_examples.h"

#include <QHash>

namespace nines::cli {

QString exampleOf(const QString& command) {
    static const QHash<QString, QString> examples = {
        {"solve", R"-(study.nines --measure "downtime(top)" --set n2=2)-"},
        {"sweep", "study.nines --parameter lambda_DCK --plot figure.pdf"},
        {"critical", "study.nines --parameter lambda_DCK --target 0.99999"},
        {"optimize", "study.nines --target 0.99999"},
        {"simulate", R"-(study.nines --measure "unavailability(S1)" --precision 0.1)-"},
        {"rank", "study.nines --table ranking.csv"},
        {"margins", "study.nines --target 0.99999"},
        {"causes", "study.nines --depth 2"},
        {"importance", "study.nines --model S1 --index birnbaum"},
        {"cutsets", "study.nines --model S1 --limit 10"},
        {"pathsets", "study.nines --model S3"},
        {"family", "study.nines --parameter lambda_DCK --second mu_DCK --plot family.svg"},
        {"map", "study.nines --parameter lambda_DCK --second mu_DCK --points 20 --plot map.png"},
        {"scenarios", "study.nines --table scenarios.tex"},
        {"uncertainty", "study.nines --samples 1000"},
        {"duplication", "study.nines --model S3"},
        {"curve", R"-(study.nines --measure "reliability(S1, t)" --to "1 y" --plot curve.svg)-"},
        {"states", R"-(study.nines --model Storage --time "100 h")-"},
        {"tokens", "study.nines --model S2"},
        {"bands", "study.nines --model Sensor --runs 1000 --plot bands.svg"},
        {"ergodicity", "study.nines --model Sensor --runs 1000"},
        {"cross-check", R"-(study.nines --measure "unavailability(S1)")-"},
        {"structure", "study.nines --model S2"},
        {"generator", "study.nines --model Storage"},
        {"reachability", "study.nines --model S2 --output chain.nines"},
        {"equivalent", "study.nines --model S3 --output tree.nines"},
        {"fit", "failures.csv --distribution weibull --plot fit.svg"},
        {"growth", "failures.csv --model goel-okumoto"},
        {"random-tree", "--events 20 --seed 7 --output exercise.nines"},
        {"growth-simulation", "--faults 80 --table run.csv"},
        {"run", R"(study.nines "Cheapest redundancy")"},
        {"report", "study.nines --output report.html"},
        {"convert", "study.nines net.svg --model S2"},
        {"examples", "monitoring-network --output study.nines"},
        {"schema", "> nines.schema.json"},
        {"help", "sweep"}};
    return examples.value(command);
}

} // namespace nines::cli
