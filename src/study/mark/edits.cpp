#include "study/mark/edits.hpp"

#include <algorithm>
#include <set>

#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

/// How much two places must have in common to be taken for the same slip.
enum class Likeness : std::uint8_t { Change, FirstWord, AllBefore };

/// What an edit does and beside what, whatever its place. For a wrapping, only what it wraps in.
std::string signatureOf(const Edit& edit, const SourceWords& words, Likeness likeness) {
    std::string signature = std::to_string(static_cast<int>(edit.kind));
    for (const auto& [begin, end, text] : edit.splices) {
        signature += "|" + words.text().substr(begin, end - begin) + ">" + text;
        if (likeness == Likeness::FirstWord) signature += "|" + std::string(words[words.firstOn(edit.line)].text);
        if (likeness == Likeness::AllBefore)
            signature += "|" + std::string(trim(words.text().substr(words.startOfLine(edit.line),
                                                                    begin - words.startOfLine(edit.line))));
    }
    return signature;
}

void addTwins(const SourceWords& words, std::vector<Edit>& edits) {
    constexpr std::size_t mostPlaces = 8;
    std::map<std::string, std::vector<std::size_t>> twins;
    for (std::size_t i = 0; i < edits.size(); ++i) {
        if (edits[i].kind == Edit::Kind::Statement || edits[i].doubt > 6) continue;
        for (const Likeness likeness : {Likeness::Change, Likeness::FirstWord, Likeness::AllBefore}) {
            if (edits[i].kind != Edit::Kind::Term || likeness == Likeness::AllBefore)
                twins[std::to_string(static_cast<int>(likeness)) + signatureOf(edits[i], words, likeness)].push_back(i);
        }
    }
    std::set<std::vector<std::size_t>> known;
    for (const auto& [signature, places] : twins) {
        if (places.size() < 2 || places.size() > mostPlaces || !known.insert(places).second) continue;
        Edit all = edits[places.front()];
        all.splices.clear();
        all.doubt += 2;
        for (const std::size_t place : places) {
            const std::vector<Edit::Splice>& more = edits[place].splices;
            if (all.splices.empty() || all.splices.back().end <= more.front().begin)
                all.splices.insert(all.splices.end(), more.begin(), more.end());
        }
        edits.push_back(std::move(all));
    }
}

}  // namespace

std::string Edit::appliedTo(std::string text) const {
    for (auto splice = splices.rbegin(); splice != splices.rend(); ++splice)
        text.replace(splice->begin, splice->end - splice->begin, splice->text);
    return text;
}

std::vector<Edit> editsOf(const SourceWords& words, const std::map<int, int>& doubtOfLine) {
    std::vector<Edit> edits;
    for (const auto& [line, doubt] : doubtOfLine) {
        const std::size_t first = edits.size();
        for (std::size_t index = words.firstOn(line); words[index].line == line; ++index)
            addExpressionEdits(words, index, edits);
        addStatementEdits(words, line, edits);
        for (std::size_t i = first; i < edits.size(); ++i) {
            edits[i].line = line;
            edits[i].doubt += doubt;
        }
    }
    addTwins(words, edits);
    return edits;
}

}  // namespace pixelstep
