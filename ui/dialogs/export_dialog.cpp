#include "ui/dialogs/export_dialog.h"

#include "ui/widgets/appearance.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace instar::ui {

ExportDialog::ExportDialog(QWidget* parent, std::shared_ptr<const Page> page, const ExportChoices& choices)
    : QDialog(parent), page_(std::move(page)), preview_(new QLabel), figure_(new QComboBox), preset_(new QComboBox),
      width_(new QSpinBox), height_(new QSpinBox), format_(new QComboBox),
      parameters_(new QCheckBox(tr("Summary and parameter &values"))), dark_(new QCheckBox(tr("&Dark background"))) {
    setWindowTitle(tr("Export a picture"));
    preview_->setFixedSize(QSize(em(52), em(30)).boundedTo(parent->size() * 0.56));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setAccessibleName(tr("Preview"));
    figure_->addItem(tr("The whole view"), QString());
    for (const Figure& figure : page_->grid.figures)
        if (page_->grid.figures.size() > 1)
            figure_->addItem(figure.title.left(40), figure.id);
    figure_->setCurrentIndex(std::max(0, figure_->findData(choices.figure)));
    preset_->addItem(tr("Slide, 16:9"), QSize(1920, 1080));
    preset_->addItem(tr("Slide, 4:3"), QSize(1600, 1200));
    preset_->addItem(tr("Half a slide"), QSize(1200, 1200));
    preset_->addItem(tr("Slide, 4K"), QSize(3840, 2160));
    preset_->addItem(tr("Printed page, A4"), QSize(3508, 2480));
    preset_->addItem(tr("Printed page, Letter"), QSize(3300, 2550));
    preset_->addItem(tr("Custom"));
    format_->addItems({QStringLiteral("PNG"), QStringLiteral("SVG"), QStringLiteral("PDF")});
    format_->setCurrentIndex(static_cast<int>(choices.format));
    parameters_->setChecked(choices.withParameters);
    dark_->setChecked(choices.options.dark);
    auto* pixels = new QHBoxLayout;
    for (QSpinBox* side : {width_, height_}) {
        describe(side, side == width_ ? tr("Width in pixels") : tr("Height in pixels"));
        side->setRange(smallestPictureSide, largestPictureSide);
        side->setValue(side == width_ ? choices.options.size.width() : choices.options.size.height());
        side->setKeyboardTracking(false);
        side->setButtonSymbols(QAbstractSpinBox::NoButtons);
        pixels->addWidget(side, 1);
        connect(side, &QSpinBox::valueChanged, this, &ExportDialog::preview);
    }
    pixels->insertWidget(1, plainLabel(QStringLiteral("×")));

    auto* form = new QFormLayout;
    form->setVerticalSpacing(em(0.7));
    form->addRow(tr("&Plot"), figure_);
    form->addRow(tr("Si&ze"), preset_);
    form->addRow(tr("Pixels"), pixels);
    form->addRow(tr("&Format"), format_);
    form->addRow(parameters_);
    form->addRow(dark_);
    auto* buttons = new QHBoxLayout;
    for (const auto& [name, outcome] : {std::pair<QString, int>(tr("Export &all views…"), SaveAll),
                                        {tr("&Copy"), Copy},
                                        {tr("&Save…"), Save},
                                        {tr("Cancel"), Rejected}}) {
        auto* button = new QPushButton(name);
        buttons->addWidget(button);
        button->setDefault(outcome == Save);
        connect(button, &QPushButton::clicked, this, [this, result = outcome] { done(result); });
    }
    buttons->insertStretch(1);
    auto* layout = new QGridLayout(this);
    layout->setSpacing(em(1));
    layout->addWidget(preview_, 0, 0);
    layout->addLayout(form, 0, 1);
    layout->addLayout(buttons, 1, 0, 1, 2);

    connect(preset_, &QComboBox::activated, this, [this] {
        if (const QSize size = preset_->currentData().toSize(); size.isValid()) {
            width_->setValue(size.width());
            height_->setValue(size.height());
        }
    });
    connect(figure_, &QComboBox::currentIndexChanged, this, &ExportDialog::preview);
    connect(parameters_, &QCheckBox::toggled, this, &ExportDialog::preview);
    connect(dark_, &QCheckBox::toggled, this, &ExportDialog::preview);
    preview();
}

ExportChoices ExportDialog::choices() const {
    return {figure_->currentData().toString(),
            {{width_->value(), height_->value()}, dark_->isChecked()},
            static_cast<PictureFormat>(format_->currentIndex()),
            parameters_->isChecked()};
}

void ExportDialog::preview() {
    ExportChoices shown = choices();
    const int preset = preset_->findData(shown.options.size);
    preset_->setCurrentIndex(preset < 0 ? preset_->count() - 1 : preset);
    const QSize size = shown.options.size.scaled(preview_->size() * devicePixelRatioF(), Qt::KeepAspectRatio);
    shown.options.size = size.scaled(1920, 1920, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image = renderImage(pictureOf(*page_, shown.figure, shown.withParameters), shown.options)
                       .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(QPixmap::fromImage(image));
}

} // namespace instar::ui
