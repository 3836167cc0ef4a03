#pragma once

class QComboBox;

namespace instar::ui {

class Document;

/// The model's unit of time: one of the usual ones, or any other typed in.
QComboBox* timeUnitBox(Document& document);

} // namespace instar::ui
