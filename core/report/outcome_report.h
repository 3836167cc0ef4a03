#pragma once

#include "core/model/model.h"

namespace instar {

class Report;
namespace ode {
struct Equilibria;
}

/// Adds `outcome`: where the run of an equations model goes.
void addOutcome(Report& report, const Model& model, const ode::Equilibria& equilibria);

} // namespace instar
