#include "cli/option_parser.hpp"

#include <CLI/CLI.hpp>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {

void parseOptions(const std::vector<Command::Option>& known, std::vector<std::string> words, Invocation& invocation) {
    CLI::App parser;
    parser.set_help_flag();
    parser.allow_extras();
    parser.allow_windows_style_options(false);
    std::vector<std::string> names;
    for (const Command::Option& option : known) {
        names.push_back("--" + option.name);
        const std::string spellings = names.back() + (option.letter != 0 ? std::string(",-") + option.letter : "");
        CLI::Option* added = option.valueName.empty() ? parser.add_flag(spellings) : parser.add_option(spellings);
        added->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)->ignore_case();
    }

    const std::string lastWord = words.empty() ? "" : words.back();
    std::reverse(words.begin(), words.end());
    try {
        parser.parse(words);
    } catch (const CLI::ParseError&) {
        throw InputError("option-needs-value", {excerpt(lastWord)});
    }

    for (const Command::Option& option : known) {
        const CLI::results_t& values = parser.get_option("--" + option.name)->results();
        if (!values.empty()) invocation.options[option.name] = option.valueName.empty() ? "" : values.back();
    }
    for (const std::string& word : parser.remaining()) {
        if (word.size() > 1 && word[0] == '-' && word.find_first_of("0123456789.") != 1) {
            throw InputError("unknown-option", {excerpt(word), nearestName(word.substr(0, word.find('=')), names)});
        }
        invocation.operands.push_back(word);
    }
}

}  // namespace pixelstep
