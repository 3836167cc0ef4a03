#pragma once

#include <QAbstractTableModel>
#include <QStaticText>
#include <QStyledItemDelegate>
#include <QTableView>

class QLineEdit;

namespace instar::ui {

/// A table whose edits can be refused with a reason, and can change many cells in one undo step.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A cell's value with every digit, for other programs. Qt::EditRole is its formula.
    static constexpr int exactRole = Qt::UserRole;
    /// For a header: the stage that it names, whose marker is drawn beside it.
    static constexpr int stageRole = Qt::UserRole + 1;
    static constexpr int stageCountRole = Qt::UserRole + 2;

    struct Typed {
        QModelIndex index;
        std::string text;
    };
    /// Throws InputError.
    virtual void setTexts(const QList<Typed>&) {}
    /// Whether Tab goes on from this cell to the next, and not to the next control: a large table would be a trap.
    virtual bool tabWalksFrom(const QModelIndex&) const { return rowCount() <= mostRowsWalked; }
    static constexpr int mostRowsWalked = 20;
    /// Starting counts and rates are never filled in at one stroke.
    virtual bool isStart(const QModelIndex&) const { return false; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : size_.height(); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : size_.width(); }

protected:
    /// Tells the view of new contents. It resets only if the size has changed, so that editing is not disturbed.
    void announce(int rows, int columns);

private:
    QSize size_{0, 0};
};

/// A table that works from the keyboard as a spreadsheet does.
class Sheet : public QTableView {
    Q_OBJECT

public:
    Sheet(SheetModel* model, const QString& name);

    void copy();
    /// Fills cells from the current one. False, with nothing changed, if the clipboard holds no block that fits.
    bool paste();
    /// All the starting counts, or all the rest, whichever the current cell is among.
    void selectAll() override;
    /// The selected cells that are not starting counts, and hold something.
    QModelIndexList selectedRates() const;
    /// Opens a field over a row's heading. `rename` may throw InputError. Tab goes on to the next row's, up to `last`.
    void renameRows(int row, int last, const std::function<void(int, const std::string&)>& rename);
    /// Takes what is typed in the open editor; if that is refused, the editor stays.
    bool commitTyping();
    /// The sheet that has this line as its cell's editor, if any has.
    static Sheet* editingIn(const QLineEdit* line);
    /// In ems. Columns share the width up to this.
    void setWidestColumn(double ems);
    static constexpr double usualWidestColumn = 12;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

    class Delegate;

signals:
    /// The user began to type in a cell that cannot be edited in place.
    void editRedirected();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void updateGeometries() override;

private:
    bool handleEditorKey(QLineEdit* editor, const QKeyEvent& key);
    void move(CursorAction action);
    /// Into the cell, and all that were selected with it. Throws InputError.
    void enter(const QModelIndex& index, const QString& text);

    SheetModel* model_;
    double widestColumn_ = usualWidestColumn;
    /// As it was when the editor opened.
    QItemSelection typedOver_;
    /// Typing replaced the cell's contents, so the arrow keys move on instead of moving the cursor.
    bool overtyping_ = false;
    /// Where a run of Tabs began, for Enter to return beneath, and where it has reached.
    QPersistentModelIndex tabbedFrom_;
    QPersistentModelIndex tabbedTo_;
};

/// Subclass it to paint cells.
class Sheet::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(Sheet* sheet) : QStyledItemDelegate(sheet), sheet_(sheet) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    const QStaticText& laidOut(const QString& words, const QFont& font) const;

    Sheet* sheet_;
    /// Most cells keep their text from one frame to the next.
    mutable QHash<QString, QStaticText> texts_;
    mutable QFont font_;
};

} // namespace instar::ui
