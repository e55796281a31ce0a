#include "text/narrator.hpp"

#include "core/base/strings.hpp"
#include "text/own_words.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

/// Takes "name" or "{name}" off the front of the text.
std::string_view popTermName(std::string_view& text) {
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const bool braced = text.starts_with('{');
    if (braced) text.remove_prefix(1);
    const std::string_view name = text.substr(0, text.find_first_not_of(letters));
    text.remove_prefix(std::min(text.size(), name.size() + (braced ? 1 : 0)));
    return name;
}

const OwnWords* ownWordsOf(const Input& input) {
    return input.algorithm().features.find<OwnWords>();
}

void collectRules(const Texts& texts, std::string_view entry, std::vector<std::string_view>& rules) {
    for (const std::string_view line : split(entry, "\r\n")) {
        if (line.starts_with('@')) {
            collectRules(texts, texts["rule." + std::string(line.substr(1))], rules);
        } else {
            rules.push_back(line);
        }
    }
}

}  // namespace

std::string nameOf(const Input& input, const Texts& texts) {
    const OwnWords* own = ownWordsOf(input);
    return own != nullptr ? own->name(input, texts) : texts["name"];
}

Narrator::Narrator(const Moment& moment, TextStyle style)
    : moment_(moment), texts_(style, moment.input()), arguments_(moment.arguments()) {
    if (const auto addTerms = moment.input().algorithm().terms) addTerms(moment, terms_);
}

std::string Narrator::sentence() const {
    if (const OwnWords* own = ownWordsOf(moment_.input())) return own->sentence(moment_, texts_);
    return say("say." + std::string(moment_.label()));
}

std::vector<CodeLine> Narrator::pseudocode() const {
    if (const OwnWords* own = ownWordsOf(moment_.input())) return own->code(moment_.input());
    std::vector<CodeLine> lines;
    for (const std::string_view line : split(texts_["code"], "\r\n")) {
        const std::size_t bar = line.find('|');
        std::string label(trim(line.substr(0, bar)));
        std::string text = fill(texts_.orElse("line." + label, line.substr(bar + 2)));
        lines.push_back({std::move(label), std::move(text)});
    }
    return lines;
}

std::vector<std::string> Narrator::rules() const {
    std::vector<std::string_view> patterns;
    if (const std::string* entry = texts_.find("rules")) collectRules(texts_, *entry, patterns);
    std::vector<std::string> filled;
    filled.reserve(patterns.size());
    for (const std::string_view pattern : patterns) filled.push_back(fill(pattern));
    return filled;
}

std::vector<VariableView> Narrator::variables(std::size_t since) const {
    if (const OwnWords* own = ownWordsOf(moment_.input())) return own->variables(moment_, texts_, since);
    std::vector<VariableView> views;
    const NameTable& names = moment_.trace().variables;
    for (std::uint32_t id = 0; id < names.size(); ++id) {
        const std::string name = names[id];
        const Value value = moment_[name];
        if (name.starts_with('_') || value.empty()) continue;

        const Value oldValue = moment_.valueBefore(name, since);
        const bool changed = oldValue != value;
        views.push_back({name, fill(texts_.orElse("variable." + name, name)), formatValue(value, texts_),
                         changed ? formatValue(oldValue, texts_) : "", changed});
    }
    return views;
}

std::string Narrator::fill(const Caption& caption) const {
    const std::string_view pattern = caption.pattern;
    return fill(pattern.starts_with('@') ? std::string_view(texts_[pattern.substr(1)]) : pattern, caption.arguments);
}

std::string Narrator::fill(std::string_view pattern, const Row& arguments) const {
    const std::string withTerms = insertTerms(pattern);
    std::string_view rest = withTerms;
    std::string text;
    for (std::size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
        const std::size_t close = rest.find('}', open);
        if (close == std::string_view::npos) break;
        const std::string_view field = rest.substr(open + 1, close - open - 1);
        const std::size_t colon = field.find(':');
        const Value value = lookUp(field.substr(0, colon), arguments);

        text += rest.substr(0, open);
        if (value.empty()) {
            text += missingText(field);
        } else if (value.as<Word>() != nullptr) {
            text += fill(formatValue(value, texts_), arguments);
        } else {
            text += formatValue(value, colon == std::string_view::npos ? "" : field.substr(colon + 1), texts_);
        }
        rest.remove_prefix(close + 1);
    }
    return text.append(rest);
}

std::string Narrator::insertTerms(std::string_view pattern) const {
    std::string text;
    for (std::size_t sign = pattern.find('$'); sign != std::string_view::npos; sign = pattern.find('$')) {
        text += pattern.substr(0, sign);
        pattern.remove_prefix(sign + 1);
        const std::string_view name = popTermName(pattern);
        const Value* value = terms_.find(name);
        text += value != nullptr ? insertTerms(formatValue(*value, texts_)) : missingText(name);
    }
    return text.append(pattern);
}

Value Narrator::lookUp(std::string_view name, const Row& arguments) const {
    if (name.size() == 1 && name[0] >= '0' && name[0] <= '9') {
        const auto index = static_cast<std::size_t>(name[0] - '0');
        return index < arguments.size() ? arguments[index] : Value();
    }
    if (const char* names = moment_.argumentNames(); names != nullptr && !arguments_.empty()) {
        if (const std::optional<std::size_t> index = indexOfField(names, name)) return arguments_[*index];
    }
    if (name.starts_with("old.")) return moment_.old(name.substr(4));
    if (name.starts_with("prev.")) return moment_.previous(name.substr(5));
    if (const Value variable = moment_[name]; !variable.empty()) return variable;
    const Value* term = terms_.find(name);
    return term != nullptr ? *term : Value();
}

}  // namespace pixelstep
