#include <instar/instar.h>

#include <iostream>
#include <stdexcept>

int main() { // NOLINT(bugprone-exception-escape)
    const auto owl = instar::PopulationModel::load("spotted-owl");
    for (const double survival : {0.18, 0.30})
        std::cout << owl.withParameter("juvenile", survival).lambda() << ' ';

    // λ² = λ + 3/4, so λ = 3/2; R0 = 1 + 3/4; and two steps take (4, 2) to (9, 4.5).
    const auto pair = instar::PopulationModel::fromMatrices({{0, 0}, {0.75, 0}}, {{1, 1}, {0, 0}}, {"Young", "Old"});
    const instar::PopulationModel::MatrixAnalysis analysis = pair.matrixAnalysis();
    std::cout << analysis.lambda << ' ' << analysis.netReproductiveRate.value.value_or(0) << ' ';
    std::cout << pair.withInitial({4, 2}).withSteps(2).run().back().state[0] << ' ';

    const auto prey = instar::PopulationModel::load("logistic-prey").withEnd(5);
    std::cout << prey.run().back().time << ' ' << prey.equationsAnalysis().equilibria.at(1).state[0] << ' ';
    try {
        instar::PopulationModel::fromMatrices({{-1}}, {{1}});
    } catch (const std::runtime_error&) {
        std::cout << "refused\n";
    }
}
