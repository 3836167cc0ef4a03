#pragma once

#include "core/formula/formula.h"

#include <QPainterPath>

namespace instar::ui {

/// The outline of a formula as a book would print it, with fractions, raised powers and a dot in every product.
/// It is drawn from the terms and not from the text, so it shows how the text was read.
QPainterPath typeset(const Formula& formula, double pixels);

} // namespace instar::ui
