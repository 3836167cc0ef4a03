#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <memory>

namespace instar::ui {

class Document;

/// Keeps a copy of unsaved work on disk, and finds the copies that crashed runs left behind.
/// Each running program has a copy of its own, under a lock that tells the others to leave it alone.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, QString folder);
    /// A program that ends properly leaves nothing.
    ~Recovery() override;

    static QString defaultFolder();

    struct Leftover {
        QString copy;
        QDateTime written;
        /// Held, so that a second program starting now does not offer the same work.
        std::shared_ptr<QLockFile> lock;
    };
    /// The most recent.
    std::optional<Leftover> findLeftover() const;
    /// Opens it in the document as unsaved work. Throws InputError.
    void restore(const Leftover& leftover);
    static void discard(const Leftover& leftover);

signals:
    void failed(const QString& message);

private:
    void keep();

    Document& document_;
    QString folder_;
    QString copy_;
    QLockFile lock_;
    bool warned_ = false;
    QTimer timer_;
    QThreadPool writer_;
};

} // namespace instar::ui
