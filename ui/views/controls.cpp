#include "ui/views/controls.h"

namespace instar::ui {

Control toggle(const ViewState& view, bool ViewState::*setting, const QString& label, const QString& tip) {
    const auto set = [setting](ViewState& changed, bool on) { changed.*setting = on; };
    return {Control::Toggle, label, tip, {{label, view.*setting, set}}};
}

Control toggle(const ViewState& view, Curve curve, const QString& label, const QString& tip) {
    const auto set = [curve](ViewState& changed, bool on) { changed.setShown(curve, on); };
    return {Control::Toggle, label, tip, {{label, view.shows(curve), set}}};
}

Control button(const QString& label, const QString& tip, std::variant<ModelChange, Request> action) {
    return {.type = Control::Button, .label = label, .tip = tip, .action = std::move(action)};
}

} // namespace instar::ui
