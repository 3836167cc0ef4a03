#pragma once

#include "core/load/import_preview.h"
#include "core/model/workspace.h"
#include "ui/document/worker.h"

#include <QStringList>

class QMenu;
class QMimeData;

namespace instar::ui {

class Document;
class Toast;

/// Getting models in and out. Whatever fails is reported, and leaves the open model as it was.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(QWidget* window, Document& document, Toast& toast);

    void create();
    void chooseExample();
    void chooseFile();
    /// A model file, a table holding a matrix, or observations for the open equations.
    void open(const QString& path);
    /// The same from the clipboard or a drop.
    void take(const QMimeData* data);
    void chooseObservations();
    void pasteObservations();
    bool save();
    bool saveAs();

    /// Asks about unsaved work, if there is any. False if the user wants to stay.
    bool mayDiscard();
    /// Shows what a reader had to say of a file that it did read.
    void warn(const std::vector<std::string>& warnings);
    void remember(const QString& path);
    void listRecent(QMenu* menu);
    bool isBusy() const { return reader_.isBusy(); }

private:
    /// `bytes` runs in the background; `path` is empty for the clipboard.
    void read(const QString& path, const std::function<std::string()>& bytes, bool onlyObservations);
    void preview(const std::string& bytes, const ImportPreview& first, const QString& path);
    /// False if the user would rather stay.
    bool openWithPins(ModelFile file, bool stored);
    bool saveTo(const QString& path);

    QWidget* window_;
    Document& document_;
    Toast& toast_;
    Worker reader_;
};

} // namespace instar::ui
