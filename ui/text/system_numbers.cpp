#include "ui/text/system_numbers.h"

#include "core/base/language.h"
#include "core/base/message.h"
#include "ui/text/words.h"

#include <QLocale>

namespace instar::ui {
namespace {

bool systemHasDecimalComma() {
    return QLocale::system().decimalPoint() == u',';
}

} // namespace

QString withSystemMark(const QString& field) {
    // A number as it is shown has the language's mark.
    const std::string plain =
        hasDecimalComma() ? QString(field).replace(u',', u'.').toStdString() : field.toStdString();
    const std::string withComma = withDecimalComma(plain);
    return withComma == plain ? field : qt(systemHasDecimalComma() ? withComma : plain);
}

QByteArray csvFile(std::string_view csv, CsvOf contents) {
    return QByteArray::fromStdString(csvForSpreadsheet(csv, systemHasDecimalComma(), contents));
}

} // namespace instar::ui
