#include "tests/ui/window/driver.h"
#include "tests/ui/window/screen/layout_faults.h"
#include "ui/dialogs/manual/manual_pages.h"
#include "ui/dialogs/manual/manual_view.h"
#include "ui/dialogs/manual/manual_window.h"
#include "ui/widgets/appearance.h"

#include <QApplication>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>
#include <QTextTable>
#include <QToolButton>
#include <QTreeWidget>

namespace instar::ui {
namespace {

QDir docsFolder() {
    return {QStringLiteral(INSTAR_SOURCES "/docs")};
}

/// Valid while the page is not changed.
QList<QTextFragment> fragmentsOf(const QTextDocument& page) {
    QList<QTextFragment> fragments;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
        for (auto at = block.begin(); !at.atEnd(); ++at)
            fragments.push_back(at.fragment());
    return fragments;
}

bool leadsSomewhere(const QString& from, const QUrl& link) {
    if (!link.isRelative())
        return link.scheme() == u"https";
    if (link.path().startsWith(u"../"))
        return docsFolder().exists(link.path());
    const QString target = link.path().isEmpty() ? from : link.path();
    return indexOfManualPage(target) >= 0 &&
           (!link.hasFragment() ||
            std::ranges::any_of(headingsOf(*readManualPage(target)),
                                [&link](const ManualHeading& heading) { return heading.anchor == link.fragment(); }));
}

TEST(ManualPages, EveryPageIsListedAndBeginsWithItsTitle) {
    const QStringList files = docsFolder().entryList({"*.md"});
    EXPECT_EQ(manualPages().size(), files.size());
    for (const QString& file : files) {
        EXPECT_GE(indexOfManualPage(file), 0) << qPrintable(file) << " is not in the README's table";
        EXPECT_EQ(readManualPage(file)->begin().blockFormat().headingLevel(), 1) << qPrintable(file);
    }
    EXPECT_EQ(indexOfManualPage("first-lecture.md"), 0);
    EXPECT_EQ(indexOfManualPage("by-hand.md"), 1);
}

TEST(ManualPages, ThoseForProgrammersAreLeftOut) {
    const QStringList files = QDir(docsFolder().filePath("development")).entryList({"*.md"});
    EXPECT_TRUE(files.contains("building.md") && files.contains("architecture.md"));
    for (const QString& file : files) {
        EXPECT_LT(indexOfManualPage(file), 0) << qPrintable(file);
        EXPECT_LT(indexOfManualPage("development/" + file), 0) << qPrintable(file);
    }
}

TEST(ManualPages, EveryLinkAndAnchorResolves) {
    EXPECT_FALSE(leadsSomewhere("guide.md", QUrl("nowhere.md")));
    EXPECT_FALSE(leadsSomewhere("guide.md", QUrl("chance.md#nowhere")));
    int checked = 0;
    for (const ManualPage& page : manualPages()) {
        const auto text = readManualPage(page.file);
        for (const QTextFragment& fragment : fragmentsOf(*text))
            if (const QString link = fragment.charFormat().anchorHref(); !link.isEmpty()) {
                EXPECT_TRUE(leadsSomewhere(page.file, QUrl(link))) << qPrintable(page.file + ": " + link);
                ++checked;
            }
    }
    EXPECT_GT(checked, 0);
}

TEST(ManualPages, EveryPictureIsThereIsUsedAndIsSmall) {
    constexpr qint64 mostBytes = 600'000;
    QSet<QString> used;
    for (const ManualPage& page : manualPages()) {
        const auto text = readManualPage(page.file);
        for (const QTextFragment& fragment : fragmentsOf(*text))
            if (fragment.charFormat().isImageFormat())
                used << fragment.charFormat().toImageFormat().name();
    }
    for (const QString& path : std::as_const(used))
        EXPECT_FALSE(manualPicture(path).isNull()) << qPrintable(path);
    qint64 bytes = 0;
    for (const QFileInfo& file : QDir(docsFolder().filePath("images")).entryInfoList({"*.png"})) {
        EXPECT_TRUE(used.contains("images/" + file.fileName())) << qPrintable(file.fileName());
        bytes += file.size();
    }
    EXPECT_LT(bytes, mostBytes);
}

TEST(ManualPages, AnchorsAreThoseOfGitHub) {
    QTextDocument page;
    page.setMarkdown("# What if, we `harvest`?\n\n## 4. Find λ\n\n## Keys\n\n## Keys\n");
    QStringList anchors;
    for (const ManualHeading& heading : headingsOf(page))
        anchors << heading.anchor;
    EXPECT_EQ(anchors.join(u' ').toStdString(), "what-if-we-harvest 4-find-λ keys keys-1");
}

TEST(ManualPages, NoTableBeginsWithAnEmptyLine) {
    for (const ManualPage& page : manualPages()) {
        const auto text = readManualPage(page.file);
        for (const QTextTable* table : tablesOf(*text)) {
            const QTextTableCell corner = table->cellAt(0, 0);
            EXPECT_EQ(corner.firstCursorPosition().blockNumber(), corner.lastCursorPosition().blockNumber())
                << qPrintable(page.file);
        }
    }
}

TEST(ManualPages, AnOptionInATableReadsAsItIsTyped) {
    EXPECT_TRUE(mentions(readManualPage("importing.md")->toPlainText().toStdString(), {"--order columns|rows"}));
}

class Manual : public Window {
protected:
    static QList<ManualWindow*> manuals() {
        QList<ManualWindow*> found;
        for (QWidget* widget : QApplication::topLevelWidgets())
            if (auto* each = qobject_cast<ManualWindow*>(widget))
                found << each;
        return found;
    }

    void openFromHelp(const QString& command) {
        trigger(command);
        manual = manuals().at(0);
        view = manual->findChild<ManualView*>();
        manual->resize(1000, 700);
        settle();
    }

    void clickInManual(const QString& button) { QTest::mouseClick(find<QToolButton>(button, manual), Qt::LeftButton); }

    void clickLink(const QString& href) {
        for (const QTextFragment& fragment : fragmentsOf(*view->document()))
            if (fragment.charFormat().anchorHref() == href) {
                QTextCursor inside(view->document());
                inside.setPosition(fragment.position() + 1);
                view->setTextCursor(inside);
                QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->cursorRect().center());
                return settle();
            }
        FAIL() << "No link leads to " << qPrintable(href);
    }

    std::string lineAtTop() const {
        const int margin = qRound(view->document()->rootFrame()->frameFormat().leftMargin());
        return view->cursorForPosition({margin + em(), em(1.2)}).block().text().toStdString();
    }

    ManualWindow* manual = nullptr;
    ManualView* view = nullptr;
};

TEST_F(Manual, IsMadeOnlyWhenAskedForAndOnlyOnce) {
    EXPECT_TRUE(manuals().isEmpty());
    openFromHelp("manual");
    EXPECT_EQ(view->page(), "first-lecture.md");
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    openFromHelp("by-hand");
    EXPECT_EQ(view->page(), "by-hand.md");
    QTest::keyClick(view, Qt::Key_Escape);
    EXPECT_FALSE(manual->isVisible());
    openFromHelp("manual");
    EXPECT_EQ(view->page(), "by-hand.md");
    EXPECT_EQ(manuals().size(), 1);
}

TEST_F(Manual, ALinkLeadsToItsHeadingAndBackReturns) {
    openFromHelp("by-hand");
    EXPECT_FALSE(find<QToolButton>("Back", manual)->isEnabled());
    clickLink("mathematics.md#quantities");
    EXPECT_EQ(view->page(), "mathematics.md");
    EXPECT_EQ(lineAtTop(), "Quantities");
    clickInManual("Back");
    EXPECT_EQ(view->page(), "by-hand.md");
    EXPECT_GT(view->verticalScrollBar()->value(), view->verticalScrollBar()->maximum() - view->height());
    clickInManual("Forward");
    EXPECT_EQ(lineAtTop(), "Quantities");
    clickLink("#forms-of-crowding");
    EXPECT_EQ(lineAtTop(), "Forms of crowding");
}

TEST_F(Manual, TheContentsLeadToPagesAndSections) {
    openFromHelp("manual");
    auto* contents = manual->findChild<QTreeWidget*>();
    const auto clickRow = [contents](const QTreeWidgetItem* row) {
        QTest::mouseClick(contents->viewport(), Qt::LeftButton, {}, contents->visualItemRect(row).center());
    };
    const QTreeWidgetItem* guide = contents->topLevelItem(indexOfManualPage("guide.md"));
    clickRow(guide);
    EXPECT_EQ(view->page(), "guide.md");
    ASSERT_GT(guide->childCount(), 1);
    clickRow(guide->child(1));
    EXPECT_EQ(lineAtTop(), guide->child(1)->text(0).toStdString());
}

TEST_F(Manual, ASearchGoesThroughEveryPageAndRoundAgain) {
    openFromHelp("manual");
    auto* search = find<QLineEdit>("Find in the manual", manual);
    QTest::keyClicks(search, "tuljapurkar");
    EXPECT_EQ(view->page(), "chance.md");
    EXPECT_EQ(view->textCursor().selectedText(), "Tuljapurkar");
    EXPECT_TRUE(view->viewport()->rect().contains(view->cursorRect()));
    clickInManual("Back");
    EXPECT_EQ(view->page(), "first-lecture.md");
    clickInManual("Forward");

    search->setText("Euler-Lotka");
    const std::pair first(view->page(), view->textCursor().position());
    QSet<QString> pages;
    constexpr int mostMatches = 50;
    int matches = 0;
    do {
        pages << view->page();
        QTest::keyClick(search, Qt::Key_Return);
    } while (std::pair(view->page(), view->textCursor().position()) != first && ++matches < mostMatches);
    EXPECT_LT(matches, mostMatches);
    EXPECT_EQ(pages, (QSet<QString>{"mathematics.md", "importing.md"}));
    clickInManual("Previous match");
    EXPECT_EQ(view->page(), "importing.md");

    search->setText("no page says this");
    EXPECT_TRUE(manual->findChild<QLabel*>()->isVisible());
    EXPECT_TRUE(view->extraSelections().isEmpty());
}

TEST_F(Manual, FollowsTheThemeAndTypeSizeAndKeepsItsPlace) {
    openFromHelp("manual");
    view->follow(QUrl("mathematics.md"));
    view->verticalScrollBar()->setValue(view->cursorRect(view->document()->find("Life expectancy")).top());
    ASSERT_EQ(lineAtTop(), "Life expectancy");
    const auto fontSize = [this] { return view->document()->find("Euler").charFormat().font().pixelSize(); };
    const int ordinary = fontSize();
    trigger("dark");
    trigger("larger");
    trigger("larger");
    manual->resize(700, 600);
    settle();
    EXPECT_GT(fontSize(), ordinary);
    EXPECT_EQ(lineAtTop(), "Life expectancy");
    EXPECT_FALSE(manual->findChild<QTreeWidget*>()->isVisible());
    const QImage shown = view->grab().toImage();
    EXPECT_GT(pixelsOf(shown, Theme::of(true).paper), shown.width() * shown.height() / 2);
    EXPECT_EQ(view->document()->find("their own page").charFormat().foreground().color(), Theme::of(true).accent);
}

TEST_F(Manual, EveryPageIsWholeOnASmallScreenAndBesideTheWindow) {
    openFromHelp("manual");
    for (const QSize size : {QSize(1024, 768), QSize(560, 700)}) {
        manual->resize(size);
        for (const ManualPage& page : manualPages()) {
            view->follow(QUrl(page.file));
            settle();
            EXPECT_EQ(view->page(), page.file);
            EXPECT_LE(view->document()->size().width(), view->viewport()->width()) << qPrintable(page.file);
        }
        EXPECT_EQ(manual->size(), size);
        EXPECT_EQ(faultsOfControls(*manual).join(u'\n').toStdString(), "");
    }
}

TEST_F(Manual, TheFirstLectureQuotesWhatTheWindowShows) {
    const std::string page = readManualPage("first-lecture.md")->toPlainText().toStdString();
    const auto expectInBoth = [&](std::string_view words) {
        EXPECT_TRUE(mentions(page, {words}));
        EXPECT_TRUE(mentions(summary(), {words}));
    };
    expectInBoth("λ = 1.185");
    expectInBoth("18.5%");
    enter("Value of s", "0.6");
    expectInBoth("λ = 0.889");
    trigger("reset");
    enter("Value of a", "0.001");
    expectInBoth("N* = 2200");
    EXPECT_EQ(window.document().lesson().steps.size(), 10);
}

} // namespace
} // namespace instar::ui
