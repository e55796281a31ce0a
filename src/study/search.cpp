#include "study/search.hpp"

#include <map>

#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/registry.hpp"
#include "text/texts.hpp"

namespace pixelstep {
namespace {

/// From the best to the worst. An algorithm's own names count for more than its other names.
enum class Match : std::uint8_t { IsName, IsAlias, BeginsName, BeginsAlias, InName, InAlias, Scattered, None };

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
}

/// Without what people type in more than one way, or leave out.
std::string plainFormOf(std::string_view name) {
    std::string plain = toLower(toPlainAscii(name));
    for (const char* accented : {"é", "É", "è"}) replaceAll(plain, accented, "e");
    for (const char* idle : {"-", "–", "'s", "’s", "algorithm", "算法"}) replaceAll(plain, idle, "");
    return plain;
}

struct Phrase {
    std::string spaced;
    std::string joined;  ///< So that "z buffer" and "zbuffer" both begin "Z-buffer".

    explicit Phrase(std::string_view text) : spaced(plainFormOf(text)), joined(spaced) { replaceAll(joined, " ", ""); }

    bool hasEachWordOf(const Phrase& query) const {
        const std::vector<std::string_view> words = split(query.spaced);
        return std::all_of(words.begin(), words.end(),
                           [&](std::string_view word) { return spaced.find(word) != std::string::npos; });
    }
};

class KnownNames {
public:
    explicit KnownNames(const Algorithm& algorithm) : algorithm_(&algorithm), names_{Phrase(algorithm.id)} {
        for (const Language language : allLanguages) {
            const Texts texts(language, algorithm);
            names_.emplace_back(texts["name"]);
            names_.emplace_back(texts["family"]);
            for (const std::string& alias : cellsOf(texts["aliases"])) aliases_.emplace_back(alias);
        }
        for (const Phrase& name : names_) all_.spaced += " " + name.spaced;
        for (const Phrase& alias : aliases_) all_.spaced += " " + alias.spaced;
    }

    const Algorithm* algorithm() const { return algorithm_; }

    Match match(const Phrase& query) const {
        const auto is = [&](const Phrase& name) { return name.joined == query.joined; };
        const auto begins = [&](const Phrase& name) { return name.joined.starts_with(query.joined); };
        const auto holds = [&](const Phrase& name) { return name.hasEachWordOf(query); };
        const auto any = [](const std::vector<Phrase>& names, const auto& test) {
            return std::any_of(names.begin(), names.end(), test);
        };
        if (any(names_, is)) return Match::IsName;
        if (any(aliases_, is)) return Match::IsAlias;
        if (any(names_, begins)) return Match::BeginsName;
        if (any(aliases_, begins)) return Match::BeginsAlias;
        if (any(names_, holds)) return Match::InName;
        if (any(aliases_, holds)) return Match::InAlias;
        return holds(all_) ? Match::Scattered : Match::None;
    }

private:
    const Algorithm* algorithm_;
    std::vector<Phrase> names_;
    std::vector<Phrase> aliases_;
    Phrase all_{""};
};

const std::vector<KnownNames>& knownNames() {
    static const std::vector<KnownNames> all = [] {
        std::vector<KnownNames> names;
        for (const Algorithm* algorithm : allAlgorithms()) names.emplace_back(*algorithm);
        return names;
    }();
    return all;
}

}  // namespace

std::vector<const Algorithm*> searchAlgorithms(std::string_view query) {
    const Phrase wanted(query);
    if (wanted.joined.empty()) return allAlgorithms();

    std::multimap<Match, const Algorithm*> ranked;
    for (const KnownNames& names : knownNames()) {
        if (const Match match = names.match(wanted); match != Match::None) ranked.emplace(match, names.algorithm());
    }
    std::vector<const Algorithm*> found;
    for (const auto& entry : ranked) {
        const auto isKin = [&](const Algorithm* other) { return other->family == entry.second->family; };
        const auto lastKin = std::find_if(found.rbegin(), found.rend(), isKin);
        found.insert(lastKin == found.rend() ? found.end() : lastKin.base(), entry.second);
    }
    return found;
}

}  // namespace pixelstep
