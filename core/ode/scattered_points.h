#pragma once

namespace instar::ode {

/// A coordinate, from 0 to 1, of one in a sequence of points that fill a cube evenly and always in the same way.
double scattered(int point, int coordinate);

} // namespace instar::ode
