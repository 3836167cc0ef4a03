#include "core/matrix/euler_lotka.h"

namespace instar {

EulerLotka::EulerLotka(const RateMatrices& ageStructured) {
    const int last = ageStructured.survival.rows() - 1;
    double alive = 1;
    for (int age = 0; age <= last; ++age) {
        netFecundity.push_back(alive * ageStructured.fecundity(0, age));
        if (age < last)
            alive *= ageStructured.survival(age + 1, age);
    }
    if (netFecundity.back() > 0)
        staying = ageStructured.survival(last, last);
}

double EulerLotka::at(double lambda) const {
    if (lambda <= staying)
        return INFINITY;
    double total = netFecundity.back() / (lambda - staying);
    for (std::size_t age = netFecundity.size() - 1; age-- > 0;)
        total = (total + netFecundity[age]) / lambda;
    return total;
}

} // namespace instar
