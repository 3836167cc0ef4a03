#include "app/command.h"

#include "core/base/text.h"
#include "core/files/disk.h"
#include "ui/views/compose.h"

#include <QGuiApplication>

namespace instar::app {
namespace {

QSize sizeOf(const std::string& text) {
    const QStringList sides = ui::qt(text).toLower().replace(u'×', u'x').split(u'x');
    const QSize size(sides[0].toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || std::min(size.width(), size.height()) < ui::smallestPictureSide ||
        std::max(size.width(), size.height()) > ui::largestPictureSide)
        throw UsageError(concat("--size takes WIDTHxHEIGHT, each from ", ui::smallestPictureSide, " to ",
                                ui::largestPictureSide, ", not ", inQuotes(text), "."));
    return size;
}

/// The file's own options stay, but not where it happened to be zoomed, enlarged or paused.
void chooseView(Workspace& workspace, const std::string& name, bool log) {
    std::erase_if(workspace.view, [](const auto& entry) {
        return entry.first.starts_with(ui::setting::zoom) || entry.first == ui::setting::enlarged ||
               entry.first == ui::setting::step || entry.first == ui::setting::predict;
    });
    std::vector<std::string> names;
    for (const ui::NamedPlot& plot : ui::kindOf(workspace.model).plots) {
        names.push_back(plot.name);
        if (plot.name != name)
            continue;
        if (log && plot.logSettings.empty())
            printWarnings({concat("--log has no effect on the plot ", inQuotes(name), ".")});
        for (const ViewSettings& settings : {plot.settings, log ? plot.logSettings : ViewSettings()})
            for (const auto& [key, value] : settings)
                workspace.view[key] = value;
        return;
    }
    throw UsageError(
        concat("--plot: This model has no plot ", inQuotes(name), ". Its plots are ", joined(names, ", "), "."));
}

} // namespace

void plotModel(const QStringList& words) {
    const Arguments arguments(words, {"MODEL"}, {"log", "dark"}, modelOptions() + QStringList{"plot", "o", "size"});
    const std::string path = arguments.value("o");
    const std::optional<ui::PictureFormat> format = ui::pictureFormatOf(ui::qt(path));
    if (!format)
        throw UsageError(concat("-o: The name ", inQuotes(path), " must end in .png, .svg or .pdf."));
    ui::PictureOptions options{.dark = arguments.has("dark")};
    if (arguments.has("size"))
        options.size = sizeOf(arguments.value("size"));
    LoadedFile loaded = loadWithOptions(arguments.operand(0), arguments);
    chooseView(loaded.file.workspace, arguments.has("plot") ? arguments.value("plot") : "overview",
               arguments.has("log"));
    ui::ResultCache cache;
    const ui::Frame frame = ui::frameOf(loaded.file.workspace, cache);

#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("DISPLAY");
#endif
    // Qt's remarks on the desktop mean nothing here.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            printWarnings({message.toStdString()});
    });
    int argc = 1;
    char name[] = "instar";
    char* argv[] = {name, nullptr};
    const QGuiApplication forFonts(argc, argv);
    const QString figure = ui::qt(ui::settingOf(frame.workspace.view, ui::setting::enlarged));
    writeFileAtomically(path, ui::renderFile(ui::pictureOf(frame, figure, true), options, *format).toStdString());
    for (const QString& warning : frame.summary.warnings)
        loaded.warnings.push_back(warning.toStdString());
    printWarnings(loaded.warnings);
}

} // namespace instar::app
