#include "ui/window/commands/menus.h"

#include "core/base/version.h"
#include "core/model/edits/chance_edits.h"
#include "core/model/environments.h"
#include "core/model/tables/life_table.h"
#include "ui/canvas/canvas.h"
#include "ui/dialogs/manual/manual_window.h"
#include "ui/dialogs/popups.h"
#include "ui/dialogs/questions.h"
#include "ui/dialogs/small_dialogs.h"
#include "ui/editors/slider_list.h"
#include "ui/text/language.h"
#include "ui/text/words.h"
#include "ui/views/timeline.h"
#include "ui/views/view_input.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/toast.h"
#include "ui/window/commands/command_list.h"
#include "ui/window/commands/export_commands.h"
#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/lesson_commands.h"
#include "ui/window/commands/typing_guard.h"
#include "ui/window/main_window.h"
#include "ui/window/panes/control_strip.h"
#include "ui/window/panes/lesson_bar.h"
#include "ui/window/panes/play_bar.h"
#include "ui/window/panes/side_panel.h"
#include "ui/window/panes/summary_bar.h"
#include "ui/window/panes/view_pane.h"
#include "ui/window/screen/presenter.h"

#include <QApplication>
#include <QClipboard>
#include <QMenuBar>

#include <numeric>

namespace instar::ui {
namespace {

Keys standard(QKeySequence::StandardKey key, const QKeySequence& also = {}) {
    Keys keys = QKeySequence::keyBindings(key);
    if (!also.isEmpty() && !keys.contains(also))
        keys << also;
    return keys;
}

Command::Id commandFor(Request request) {
    static const std::map<Request, Command::Id> commands = {{Request::PasteObservations, Command::PasteObservations},
                                                            {Request::OpenObservations, Command::OpenObservations},
                                                            {Request::EditObservations, Command::EditObservations},
                                                            {Request::SaveRun, Command::SaveCsv},
                                                            {Request::CopyShown, Command::CopyShown},
                                                            {Request::SaveLifeTable, Command::LifeTableCsv}};
    return commands.at(request);
}

class Menus : public QObject {
public:
    explicit Menus(MainWindow& window)
        : QObject(&window), window_(window), document_(window.document()), views_(window.views()),
          list_(window.commands()) {
        QMenuBar* bar = window.menuBar();
        fillFile(bar->addMenu(Words::tr("&File")));
        fillEdit(bar->addMenu(Words::tr("&Edit")));
        fillModel(bar->addMenu(Words::tr("&Model")));
        fillView(bar->addMenu(Words::tr("&View")));
        fillPlay(bar->addMenu(Words::tr("&Play")));
        fillLesson(bar->addMenu(Words::tr("&Lesson")));
        fillHelp(bar->addMenu(Words::tr("&Help")));
        assignMenuRoles(*bar, {list_.action(Command::Copy), list_.action(Command::Paste)});
        offerPlotMenus(window);
        connect(&views_, &ViewPane::requested, this,
                [this](Request request) { list_.action(commandFor(request))->trigger(); });
    }

private:
    QAction* add(QMenu* menu, Command::Id id, const QString& name, const Keys& keys, const std::function<void()>& run,
                 const std::function<bool()>& isAvailable = {}) {
        return list_.add(menu, {id, name, keys, run, Typing::MustBeAccepted, isAvailable});
    }
    /// For a command that refused text does not hold up.
    QAction* addViewing(QMenu* menu, Command::Id id, const QString& name, const Keys& keys,
                        const std::function<void()>& run, const std::function<bool()>& isAvailable = {}) {
        return list_.add(menu, {id, name, keys, run, Typing::MayBeRefused, isAvailable});
    }

    template <class System>
    std::function<bool()> onlyFor() const {
        return [this] { return as<System>(document_.model()).has_value(); };
    }

    /// A menu that is filled as it opens.
    void addChanging(QMenu* menu, const QString& name, const std::function<void(QMenu*)>& fill) {
        QMenu* inner = menu->addMenu(name);
        connect(inner, &QMenu::aboutToShow, this, [inner, fill] {
            inner->clear();
            qDeleteAll(inner->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
            fill(inner);
            if (inner->isEmpty())
                inner->addAction(Words::tr("None"))->setEnabled(false);
        });
    }

    void fillFile(QMenu* menu) {
        FileCommands& files = window_.files();
        ExportCommands& exports = window_.exports();
        addViewing(menu, Command::New, Words::tr("&New…"), standard(QKeySequence::New), [this] {
            if (!window_.files().create())
                return;
            if (document_.view().tab == Tab::Counts)
                views_.editObservations();
            else if (document_.view().tab != Tab::LifeCycle)
                window_.side().startTyping();
        });
        addViewing(menu, Command::Examples, Words::tr("E&xamples…"), {Qt::CTRL | Qt::Key_G},
                   [&] { files.chooseExample(); });
        addViewing(menu, Command::Open, Words::tr("&Open…"), standard(QKeySequence::Open), [&] { files.chooseFile(); });
        addChanging(menu, Words::tr("Open &recent"), [&](QMenu* recent) { files.listRecent(recent); });
        add(menu, Command::Save, Words::tr("&Save"), standard(QKeySequence::Save), [&] { files.save(); });
        add(menu, Command::SaveAs, Words::tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [&] { files.saveAs(); });
        menu->addSeparator();
        add(menu, Command::Export, Words::tr("&Export a picture…"), {Qt::CTRL | Qt::Key_E},
            [&] { exports.exportPicture(); });
        add(menu, Command::ExportAll, Words::tr("Export a&ll views…"), {}, [&] { exports.exportAll(); });
        add(menu, Command::Handout, Words::tr("Export a &handout with answers…"), {},
            [&] { exports.exportHandout(Answers::Shown); });
        add(menu, Command::Questions, Words::tr("Export a handout &without answers…"), {},
            [&] { exports.exportHandout(Answers::Hidden); });
        add(menu, Command::SaveCsv, Words::tr("Export the run as &CSV…"), {}, [&] { exports.exportTable(); });
        add(
            menu, Command::MatrixCsv, Words::tr("Export the &matrix as CSV…"), {}, [&] { exports.exportMatrix(); },
            onlyFor<MatrixSystem>());
        add(
            menu, Command::LifeTableCsv, Words::tr("Export the worked l&ife table as CSV…"), {},
            [&] { exports.exportLifeTable(); },
            [this] { return document_.matrix().size() > 0 && isAgeStructured(document_.model()); });
        menu->addSeparator();
        add(menu, Command::KeepView, Words::tr("Keep this view, to hand in…"), {},
            [this] { keepView(&window_, document_, window_.toast()); });
        QAction* handIn = add(menu, Command::HandIn, Words::tr("Hand in…"), {}, [&] { exports.handIn(); });
        connect(views_.lessonBar(), &LessonBar::handInRequested, handIn, &QAction::trigger);
        connect(&files, &FileCommands::answersToSave, &exports, &ExportCommands::saveAnswers);
        add(menu, Command::Print, Words::tr("Print…"), {}, [&] { exports.print(); });
        menu->addSeparator();
        addViewing(menu, Command::Quit, Words::tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [this] {
            window_.close();
        })->setMenuRole(QAction::QuitRole);
    }

    void fillEdit(QMenu* menu) {
        QUndoStack& history = document_.history();
        list_.add(menu, {.id = Command::Undo,
                         .keys = standard(QKeySequence::Undo),
                         .run = [this] { window_.typing().undo(); },
                         .typing = Typing::IsLeftAlone,
                         .isAvailable = [&] { return history.canUndo(); },
                         .currentName = [&] { return (Words::tr("&Undo") + u' ' + history.undoText()).trimmed(); }});
        list_.add(menu, {.id = Command::Redo,
                         .keys = standard(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y),
                         .run = [&] { history.redo(); },
                         .typing = Typing::MayBeRefused,
                         .isAvailable = [&] { return history.canRedo(); },
                         .currentName = [&] { return (Words::tr("&Redo") + u' ' + history.redoText()).trimmed(); }});
        add(
            menu, Command::Reset, Words::tr("Reset the &sliders"), {Qt::CTRL | Qt::Key_R},
            [this] { document_.reset(); }, [this] { return document_.canReset(); });
        menu->addSeparator();
        list_.add(menu, {Command::Copy, Words::tr("&Copy"), standard(QKeySequence::Copy), [this] { window_.copy(); },
                         Typing::IsLeftAlone});
        list_.add(menu, {Command::Paste, Words::tr("&Paste"), standard(QKeySequence::Paste),
                         [this] { window_.paste(); }, Typing::IsLeftAlone});
        addViewing(menu, Command::PasteModel, Words::tr("Paste as a &new matrix…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_V},
                   [this] { window_.files().take(QApplication::clipboard()->mimeData()); });
        menu->addSeparator();
        add(menu, Command::CopyPicture, Words::tr("Copy the p&icture"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
            [this] { window_.exports().copyPicture(); });
        add(menu, Command::CopyNumbers, Words::tr("Copy the num&bers"), {},
            [this] { window_.exports().copyNumbers(); });
        add(menu, Command::CopyShown, Words::tr("Copy the numbers as shown"), {},
            [this] { window_.exports().copyShownNumbers(); });
        QMenu* code = menu->addMenu(Words::tr("Copy the &matrix as"));
        for (const auto& [name, language] : {std::pair("LaTeX", Language::Latex),
                                             {"R", Language::R},
                                             {"Python", Language::Python},
                                             {"MATLAB", Language::Matlab}}) {
            const auto copy = [this, chosen = language] { window_.exports().copyCode(chosen); };
            list_.add(code, {Command::CopyCode, name, {}, copy, Typing::MustBeAccepted, onlyFor<MatrixSystem>()}, name);
        }
    }

    void fillModel(QMenu* menu) {
        add(menu, Command::Notes, Words::tr("&Title, notes and credit…"), {}, [this] {
            if (const auto model = askForNotes(&window_, document_.workspace()))
                document_.edit(Words::tr("edit the notes"), [&model](const Model&) { return *model; });
        });
        menu->addSeparator();
        menu->addActions(window_.side().editorActions());
        addChanging(menu, Words::tr("S&liders"), [this](QMenu* sliders) {
            for (const SliderList* list : window_.side().findChildren<SliderList*>())
                list->listIn(sliders);
        });
        menu->addSeparator();
        add(menu, Command::OpenObservations, Words::tr("&Open observations…"), {},
            [this] { window_.files().chooseObservations(); });
        add(menu, Command::PasteObservations, Words::tr("Paste o&bservations"), {},
            [this] { window_.files().pasteObservations(); });
        add(menu, Command::EditObservations, Words::tr("T&ype observations"), {},
            [this] { views_.editObservations(); });
        menu->addSeparator();
        add(
            menu, Command::FindValue, Words::tr("&Find what gives a λ or an N*…"), {Qt::CTRL | Qt::Key_F},
            [this] {
                const std::optional<Goal::Kind> goal = views_.page() ? views_.page()->summary.goal : std::nullopt;
                askForGoal(&window_, document_, goal.value_or(Goal::TypicalGrowth),
                           views_.summary()->mapToGlobal(QPoint(em(1), em(2.7))));
            },
            onlyFor<MatrixSystem>());
        add(
            menu, Command::Pin, Words::tr("&Pin this scenario"), {Qt::CTRL | Qt::Key_P}, [this] { document_.pin(); },
            [this] { return document_.canPin(); });
        addChanging(menu, Words::tr("Pi&ns"), [this](QMenu* pins) {
            const Workspace& workspace = document_.workspace();
            for (int i = 0; i < workspace.pins.size(); ++i)
                addPinCommands(pins->addMenu(plainCaption(pinTitle(workspace, i))), document_, i);
        });
        add(
            menu, Command::Unpin, Words::tr("Remov&e the last pin"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
            [this] { document_.removePin(static_cast<int>(document_.workspace().pins.size()) - 1); },
            [this] { return !document_.workspace().pins.empty(); });
    }

    void fillView(QMenu* menu) {
        addTabCommands(window_, menu);
        menu->addSeparator();
        addChanging(menu, Words::tr("&Options"), [this](QMenu* options) { views_.controls()->listIn(options); });
        addChanging(menu, Words::tr("Cur&ves"), [this](QMenu* curves) {
            for (const LegendEntry& entry : views_.page() ? views_.page()->shown().legend() : Legend())
                if (entry.curve)
                    addChecked(curves, entry.name, !entry.hidden, [this, curve = *entry.curve, show = entry.hidden] {
                        document_.changeView([=](ViewState& view) { view.setShown(curve, show); });
                    });
        });
        addViewing(menu, Command::Enlarge, Words::tr("Enlarge the &next plot"), {Qt::CTRL | Qt::Key_L},
                   [this] { views_.enlargeNext(); });
        addViewing(menu, Command::ZoomIn, Words::tr("&Zoom in on the start"), {Qt::CTRL | Qt::Key_BracketRight},
                   [this] {
                       const Timeline run = timelineOf(document_.model());
                       const double shown = document_.view().timeZoom.value_or(Range{run.start, run.end}).max;
                       const Range closer{
                           run.start, std::midpoint(run.start, shown > run.start ? std::min(shown, run.end) : run.end)};
                       if (isShowable(closer))
                           document_.changeView([&closer](ViewState& view) { view.timeZoom = closer; });
                   });
        addViewing(menu, Command::HoldAxes, Words::tr("Hold the axes"), {Qt::CTRL | Qt::SHIFT | Qt::Key_X},
                   [this] { holdHeights(document_, views_.canvas()->drawn().grid); });
        addChanging(menu, Words::tr("Set the &axes of"), [this](QMenu* figures) {
            for (const Figure& figure : views_.canvas()->drawn().grid.figures)
                if (figure.chart())
                    figures->addAction(plainCaption(figure.title), this, [this, figure] {
                        askForAxes(&window_, document_, figure, views_.canvas()->mapToGlobal(QPoint(em(4), em(2))));
                    });
        });
        addViewing(menu, Command::Unzoom, Words::tr("&Reset axes"), {Qt::CTRL | Qt::Key_BracketLeft},
                   [this] { document_.changeView(&ViewState::resetZoom); });
        menu->addSeparator();
        addViewing(menu, Command::Present, Words::tr("&Present"), {Qt::Key_F5}, [this] {
            if (!window_.isPresenting() && !document_.lessonStep())
                document_.showLessonStep(0);
            window_.setPresenting(!window_.isPresenting());
        });
        addChanging(menu, Words::tr("Sliders to sho&w"),
                    [this](QMenu* sliders) { listSlidersToShow(sliders, document_); });
        addChanging(menu, Words::tr("Presen&t on"),
                    [this](QMenu* screens) { window_.presenter().listScreens(screens); });
        addViewing(menu, Command::PresentEditor, Words::tr("Present with the &editor"), {Qt::Key_F4},
                   [this] { window_.togglePresentationEditor(); });
        QAction* dark = addViewing(menu, Command::Dark, Words::tr("&Dark theme"), {Qt::CTRL | Qt::Key_D},
                                   [this] { window_.setDark(!window_.isDark()); });
        dark->setCheckable(true);
        dark->setChecked(window_.isDark());
        addViewing(menu, Command::Larger, Words::tr("&Larger"),
                   standard(QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal), [this] { window_.scaleBy(1); });
        addViewing(menu, Command::Smaller, Words::tr("&Smaller"), standard(QKeySequence::ZoomOut),
                   [this] { window_.scaleBy(-1); });
        addViewing(menu, Command::Ordinary, Words::tr("Ord&inary size"), {Qt::CTRL | Qt::Key_0},
                   [this] { window_.scaleBy(0); });
        menu->addSeparator();
        //: Keep the English word in brackets, for someone who cannot read this language and wants to leave it.
        fillLanguages(menu->addMenu(Words::tr("Lan&guage")));
    }

    void fillLanguages(QMenu* menu) {
        for (const SpokenLanguage& language :
             QList<SpokenLanguage>{{{}, Words::tr("As the system")}} + spokenLanguages()) {
            const auto choose = [this, code = language.code] {
                storeLanguage(code);
                emit window_.languageChosen();
            };
            // Refused text would be lost with the window, so it holds the change up.
            QAction* action = list_.add(menu, {Command::Language, language.name, {}, choose}, language.code);
            action->setCheckable(true);
            connect(menu, &QMenu::aboutToShow, action, [action, code = language.code] {
                // The command line may have chosen another than the stored one.
                action->setChecked(code ==
                                   (wantedLanguage() == currentLanguage() ? storedLanguage() : currentLanguage()));
            });
        }
    }

    void fillPlay(QMenu* menu) {
        PlayBar* bar = views_.playBar();
        addViewing(menu, Command::Play, Words::tr("&Play or pause"), {Qt::Key_F6, Qt::CTRL | Qt::Key_Space},
                   [bar] { bar->togglePlaying(); });
        addViewing(menu, Command::StepOn, Words::tr("One step &on"), {Qt::CTRL | Qt::Key_Period},
                   [bar] { bar->stepBy(1); });
        addViewing(menu, Command::StepBack, Words::tr("One step &back"), {Qt::CTRL | Qt::Key_Comma},
                   [bar] { bar->stepBy(-1); });
        addViewing(menu, Command::Faster, Words::tr("F&aster"), {}, [bar] { bar->changeSpeed(1); });
        addViewing(menu, Command::Slower, Words::tr("&Slower"), {}, [bar] { bar->changeSpeed(-1); });
        addViewing(menu, Command::Predict, Words::tr("Predict &first, or reveal"), {Qt::Key_F7},
                   [bar] { bar->togglePredicting(); });
        addViewing(
            menu, Command::Roll, Words::tr("&Roll the dice again"), {Qt::Key_F9},
            [this] { document_.edit(Words::tr("roll the dice"), withNextSeed); },
            [this] { return isRandom(document_.model()); });
        addViewing(menu, Command::Stop, Words::tr("Show the &whole run"), {Qt::SHIFT | Qt::Key_F6},
                   [bar] { bar->stop(); });
    }

    void fillLesson(QMenu* menu) {
        const auto hasLesson = [this] { return !document_.lesson().steps.empty(); };
        const auto isTeachers = [this] { return !document_.lesson().student; };
        const auto canEdit = [=] { return hasLesson() && isTeachers(); };
        add(menu, Command::Lesson, Words::tr("&Start or leave the lesson"), {Qt::Key_F8}, [this, hasLesson] {
            if (hasLesson())
                document_.showLessonStep(document_.lessonStep() ? std::nullopt : std::optional(0));
            else
                window_.toast().offer(
                    Words::tr("This model has no lesson yet. Set up the window as the class should "
                              "see it, then add it as a step."),
                    {{Words::tr("Add this as a step"), [this] { list_.action(Command::AddStep)->trigger(); }}});
        });
        // Even with no lesson, it reveals a prediction.
        add(menu, Command::NextStep, Words::tr("&Next step"), {Qt::Key_PageDown},
            [this] { views_.lessonBar()->stepBy(1); });
        add(
            menu, Command::PreviousStep, Words::tr("&Previous step"), {Qt::Key_PageUp},
            [this] { views_.lessonBar()->stepBy(-1); }, hasLesson);
        menu->addSeparator();
        add(
            menu, Command::AddStep, Words::tr("&Add this as a step…"), {Qt::CTRL | Qt::Key_K},
            [this] { addStep(&window_, document_, window_.toast()); }, isTeachers);
        add(
            menu, Command::EditLesson, Words::tr("&Edit the steps…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_K},
            [this] { editSteps(&window_, document_); }, canEdit);
        menu->addSeparator();
        const auto isRunning = [this] { return document_.lessonStep().has_value(); };
        add(
            menu, Command::RevertStep, Words::tr("Go &back to this step as written"), {},
            [this] { document_.revertStep(); }, isRunning);
        add(
            menu, Command::KeepStep, Words::tr("&Keep the changes in this step"), {}, [this] { document_.keepStep(); },
            [=] { return isRunning() && isTeachers(); });
        QAction* correct = add(
            menu, Command::CorrectLesson, Words::tr("Apply the &change to all steps"), {},
            [this] { applyToAllSteps(document_, window_.toast()); }, canEdit);
        connect(views_.lessonBar(), &LessonBar::correctionRequested, correct, &QAction::trigger);
        menu->addSeparator();
        menu->addActions({list_.action(Command::Handout), list_.action(Command::Questions)});
        add(
            menu, Command::StudentCopy, Words::tr("Save a student's copy…"), {},
            [this] { window_.exports().saveStudentCopy(); }, canEdit);
        addViewing(menu, Command::Returned, Words::tr("Open a folder of returned worksheets…"), {}, [this] {
            if (const QString folder = askForFolder(&window_); !folder.isEmpty())
                window_.files().open(folder);
        });
    }

    void openManual(const QString& page) {
        if (!manual_) {
            manual_ = std::make_unique<ManualWindow>();
            manual_->addActions({list_.action(Command::Dark), list_.action(Command::Larger),
                                 list_.action(Command::Smaller), list_.action(Command::Ordinary)});
        }
        manual_->open(page);
    }

    void fillHelp(QMenu* menu) {
        //: The manual is in English only, and a translation of this command should say so.
        addViewing(menu, Command::Manual, Words::tr("&Manual"), {}, [this] { openManual({}); });
        addViewing(menu, Command::FirstLecture, Words::tr("Your &first lecture"), {},
                   [this] { openManual("first-lecture.md"); });
        addViewing(menu, Command::ByHand, Words::tr("A matrix by &hand"), {}, [this] { openManual("by-hand.md"); });
        menu->addSeparator();
        addViewing(menu, Command::Glossary, Words::tr("&Glossary"), {Qt::Key_F1}, [this] { showGlossary(&window_); });
        addViewing(menu, Command::About, Words::tr("&About Instar"), {}, [this] {
            askQuestion(&window_,
                        Words::tr("Instar %1: population models for teaching.\n\nFree software under the GNU General "
                                  "Public License, version 3.")
                            .arg(qt(programVersion())),
                        {Words::tr("Close")});
        })->setMenuRole(QAction::AboutRole);
    }

    MainWindow& window_;
    Document& document_;
    ViewPane& views_;
    CommandList& list_;
    /// Made when it is first asked for.
    std::unique_ptr<ManualWindow> manual_;
};

} // namespace

void buildMenus(MainWindow& window) {
    new Menus(window);
}

} // namespace instar::ui
