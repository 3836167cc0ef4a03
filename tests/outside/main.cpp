#include <instar/instar.h>

#include <iostream>

int main() { // NOLINT(bugprone-exception-escape)
    const auto owl = instar::PopulationModel::load("spotted-owl");
    for (const double survival : {0.18, 0.30})
        std::cout << owl.withParameter("juvenile", survival).lambda() << ' ';
}
