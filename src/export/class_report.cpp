#include "export/class_report.hpp"

#include "core/base/strings.hpp"
#include "export/attempt_picture.hpp"
#include "io/files.hpp"
#include "io/markup.hpp"
#include "io/text_decoding.hpp"
#include "study/check/symptom.hpp"
#include "study/mark/class_summary.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

constexpr const char* reportStyle = R"(
body { font: 15px/1.5 Inter, "Segoe UI", "Microsoft YaHei", "WenQuanYi Micro Hei", sans-serif; color: #1b2330;
       max-width: 1100px; margin: 32px auto; padding: 0 16px; }
h1 { font-size: 26px; margin: 0; }
h2 { font-size: 19px; margin: 32px 0 8px; }
h3 { font-size: 16px; margin: 0 0 8px; overflow-wrap: anywhere; }
a { color: #1c64d1; text-decoration: none; }
.note { color: #59657c; margin: 4px 0; font-weight: normal; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 14px; }
th, td { padding: 4px 10px; text-align: left; border-bottom: 1px solid #e1e5ee; }
th { color: #59657c; font-weight: 600; vertical-align: bottom; }
td.passes, td.fails, td.noted { white-space: nowrap; }
.right, .passes { color: #14794a; }
.partly, .noted { color: #966000; }
.wrong, .fails { color: #c2186b; }
.right, .partly, .wrong, .fails { font-weight: 600; }
td.fails { background: #fbe9f2; }
section { border: 1px solid #e1e5ee; border-radius: 10px; padding: 14px 18px; margin: 14px 0; break-inside: avoid; }
.work { display: flex; flex-wrap: wrap; gap: 20px; }
figure { margin: 0; width: 340px; font-size: 13px; }
.words { flex: 1 1 340px; min-width: 0; }
ol { margin: 0 0 8px; padding-left: 22px; }
li { margin-bottom: 6px; }
pre { font: 13px/1.5 "JetBrains Mono", Consolas, monospace; background: #f5f7fb; border-radius: 6px; padding: 6px 10px;
      margin: 6px 0; overflow-x: auto; tab-size: 4; }
mark { background: #ffe6a8; display: inline-block; min-width: 100%; }
)";

std::string anchorOf(const ClassSummary::Row& row, const std::vector<Submission>& all) {
    return "s" + std::to_string(row.submission - all.data()) + "-" +
           std::to_string(row.marking - row.submission->markings.data());
}

std::string tableHtml(const ClassSummary& summary, const ClassSummary::Sheet& sheet,
                      const std::vector<Submission>& all) {
    std::string html = xmlElement("h2", summary.titleOf(sheet)) + "<div class=\"scroll\"><table><tr>";
    for (const std::string& column : summary.columnsOf(sheet)) html += xmlElement("th", column);
    html += "</tr>\n";
    for (const ClassSummary::Row& row : sheet.rows) {
        const std::vector<std::string> cells = summary.cellsOf(sheet, row);
        std::vector<std::string> classes(cells.size());
        if (sheet.exercise != nullptr) classes[2] = nameOf(row.marking->verdict());
        for (std::size_t i = 0; sheet.exercise != nullptr && i < row.marking->report.groups.size(); ++i) {
            const GroupScore& score = row.marking->report.groups[i];
            classes[3 + i] = score.failed == 0 ? "passes" : (score.isRequired ? "fails" : "noted");
        }
        html += "<tr><td>" + xmlElement("a href=\"#" + anchorOf(row, all) + "\"", cells[0]) + "</td>";
        for (std::size_t i = 1; i < cells.size(); ++i) html += xmlElement("td class=\"" + classes[i] + "\"", cells[i]);
        html += "</tr>\n";
    }
    return html + "</table></div>\n";
}

std::string linesAround(const std::string& text, int line) {
    constexpr std::size_t mostLetters = 200;
    const std::vector<std::string_view> lines = linesOf(text);
    std::string html = "<pre>";
    for (int number = std::max(1, line - 2); number <= std::min<int>(line + 2, static_cast<int>(lines.size()));
         ++number) {
        const std::string_view own = lines[number - 1];
        std::string shown = std::to_string(number);
        shown = std::string(4 - std::min<std::size_t>(shown.size(), 4), ' ') + shown + "  " +
                (own.size() > mostLetters ? excerpt(own) : std::string(own));
        html += (number == line ? xmlElement("mark", shown) : escapeXml(shown)) + "\n";
    }
    return html + "</pre>";
}

std::string studentHtml(const ClassSummary::Row& row, const std::string& anchor, const Texts& texts, int mostHints,
                        Typeface& typeface) {
    const Marking& marking = *row.marking;
    const std::string verdict = nameOf(marking.verdict());
    std::string html = "<section id=\"" + anchor + "\"><h3>" + escapeXml(row.submission->student) + " " +
                       xmlElement("span class=\"" + verdict + "\"", texts["verdict." + verdict]) + " " +
                       xmlElement("span class=\"note\"", fromPath(toPath(row.submission->path).filename()) + " " +
                                                             titleOf(marking, texts.language())) +
                       "</h3><div class=\"work\">";
    if (const std::optional<Attempt>& shown = marking.report.failure ? marking.report.failure : marking.sample;
        shown && !marking.obstacle)
        html += "<figure>" + attemptSvg(*shown, anchor, texts, typeface) +
                xmlElement("figcaption class=\"note\"", caseInWords(*shown, texts)) + "</figure>";
    html += "<div class=\"words\">";
    if (marking.verdict() == Verdict::Right)
        html += xmlElement("p", texts("check.passed-required", {std::to_string(marking.cases)}));
    html += "<ol>";
    for (const std::string& hint : hintsFor(marking, texts.language(), mostHints)) {
        const std::size_t end = std::min(hint.find('\n'), hint.size());
        html += "<li>" + escapeXml(hint.substr(0, end)) +
                (end < hint.size() ? xmlElement("pre", hint.substr(end + 1)) : "") + "</li>";
    }
    html += "</ol>";
    if (marking.faultyLine() > 0) html += linesAround(marking.own.text, marking.faultyLine());
    for (const std::string& note : notesOn(marking.report, texts)) html += xmlElement("p class=\"note\"", note);
    return html + "</div></div></section>\n";
}

}  // namespace

std::string classReportHtml(const std::vector<Submission>& submissions, Language language, int hints) {
    const ClassSummary summary(submissions, language);
    const Texts& texts = summary.texts;
    std::string html = std::string("<!doctype html>\n<html lang=\"") + codeOf(language) +
                       "\"><head><meta charset=\"utf-8\">" + R"(<meta name="viewport" content="width=device-width">)" +
                       xmlElement("title", texts["class.title"]) + "<style>" + reportStyle + "</style></head><body>\n" +
                       xmlElement("h1", texts["class.title"]) + xmlElement("p class=\"note\"", summary.totals) +
                       xmlElement("p class=\"note\"", texts["class.key"]);
    if (!summary.mistakes.empty()) html += xmlElement("h2", texts["class.mistakes"]) + "<table>";
    for (const ClassSummary::Mistake& mistake : summary.mistakes) {
        html += "<tr>" + xmlElement("td", std::to_string(mistake.students.size())) + xmlElement("td", mistake.name) +
                xmlElement("td class=\"note\"", join(mistake.students, texts["hint.between"])) + "</tr>\n";
    }
    if (!summary.mistakes.empty()) html += "</table>";
    for (const ClassSummary::Sheet& sheet : summary.sheets) html += tableHtml(summary, sheet, submissions);

    html += xmlElement("h2", texts["class.each"]);
    Typeface typeface;
    for (const Submission& submission : submissions) {
        for (const Marking& marking : submission.markings)
            html += studentHtml({&submission, &marking}, anchorOf({&submission, &marking}, submissions), texts, hints,
                                typeface);
    }
    return html + "</body></html>\n";
}

void checkReportName(const std::string& path) {
    const std::string extension = extensionOf(path);
    if (extension != ".csv" && extension != ".html" && extension != ".htm")
        throw InputError("check.report-name", {path});
}

void writeClassReport(const std::string& path, const std::vector<Submission>& submissions, Language language,
                      int hints) {
    checkReportName(path);
    writeFile(path, (extensionOf(path) == ".csv" ? csvOf : classReportHtml)(submissions, language, hints));
}

}  // namespace pixelstep
