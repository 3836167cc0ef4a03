#pragma once

class QWidget;

namespace instar::ui {

class Document;
class ViewPane;

/// While typed text stands refused or unanswered anywhere in the window, the results say that they are out of date,
/// and offer the way to that text. Opening another file gives it up.
void watchForRefusals(QWidget& window, Document& document, ViewPane& views);

} // namespace instar::ui
