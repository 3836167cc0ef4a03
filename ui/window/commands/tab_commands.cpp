#include "ui/document/document.h"
#include "ui/views/kind.h"
#include "ui/window/commands/command_list.h"
#include "ui/window/commands/menus.h"
#include "ui/window/main_window.h"
#include "ui/window/panes/view_pane.h"

#include <memory>

namespace instar::ui {
namespace {

/// Ctrl and one of these. Letters follow the digits, since Ctrl+0 is the ordinary size.
constexpr std::string_view tabKeys = "123456789JBU";

/// Nothing for a view that the workspace does not offer. A kind's views take the keys in the order of `Tab`, offered or
/// not, so a tab keeps its key when another appears.
QList<std::optional<View>> viewsByKey(const Workspace& workspace) {
    QList<View> possible = possibleViewsOf(workspace.model);
    std::ranges::sort(possible, {}, [](const View& view) { return std::pair(view.takesLastKey, view.tab); });
    const QList<View> offered = viewsOf(workspace);
    QList<std::optional<View>> views;
    for (const View& view : std::as_const(possible))
        views << (std::ranges::count(offered, view.tab, &View::tab) > 0 ? std::optional(view) : std::nullopt);
    return views;
}

} // namespace

void addTabCommands(MainWindow& window, QMenu* menu) {
    Document& document = window.document();
    // Worked out once for each change, before the commands ask.
    const auto views = std::make_shared<QList<std::optional<View>>>(viewsByKey(document.workspace()));
    QObject::connect(&document, &Document::changed, &window,
                     [views, &document] { *views = viewsByKey(document.workspace()); });
    for (int key = 0; key < tabKeys.size(); ++key) {
        const Command tab{.id = Command::Tab,
                          .keys = {QKeySequence(Qt::CTRL | static_cast<Qt::Key>(tabKeys[key]))},
                          .run = [&window, views, key] { window.views().showTab(views->at(key).value().tab); },
                          .typing = Typing::MayBeRefused,
                          .isAvailable = [views, key] { return views->value(key).has_value(); },
                          .currentName = [views, key] { return views->value(key).value_or(View()).title; }};
        window.commands().add(menu, tab, QString::number(key + 1));
    }
}

} // namespace instar::ui
