#include <ostream>

#include "cli/command.hpp"
#include "cli/option_parser.hpp"
#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/table_writer.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

std::vector<Command> allCommands() {
    return {
        openCommand(),    listCommand(),  describeCommand(), runCommand(),    traceCommand(),
        compareCommand(), checkCommand(), renderCommand(),   exportCommand(), quizCommand(),
    };
}

Language languageNamed(std::string_view name) {
    return toLower(name).starts_with("zh") ? Language::Chinese : Language::English;
}

/// Takes --lang out first, so that even a complaint about the other words is in the right language.
void takeLanguage(std::vector<std::string>& words, Invocation& invocation) {
    for (auto word = words.begin(); word != words.end();) {
        const bool isJoined = word->starts_with("--lang=");
        if (!isJoined && *word != "--lang") {
            ++word;
            continue;
        }
        if (!isJoined && word + 1 == words.end()) throw InputError("option-needs-value", {*word});
        const std::string name = isJoined ? word->substr(word->find('=') + 1) : *(word + 1);
        invocation.options["lang"] = name;
        invocation.texts = Texts(languageNamed(Parameter::choice("--lang", {"en", "zh"}).parse(name).word));
        word = words.erase(word, word + (isJoined ? 1 : 2));
    }
}

std::vector<Command::Option> optionsOf(const Command& command) {
    std::vector<Command::Option> options = command.options;
    if (!command.formats.empty()) options.push_back({"format", join(command.formats, "|")});
    options.push_back({"lang", "en|zh"});
    options.push_back({"help", "", 'h'});
    return options;
}

void printOverview(std::ostream& out, const Texts& texts) {
    std::vector<std::vector<std::string>> rows;
    for (const Command& command : allCommands()) {
        rows.push_back({command.name + " " + command.operands, texts["command." + command.name]});
    }
    out << texts["help.overview"] << "\n\n";
    writeTable(out, tableOf({}, rows), TableFormat::Text);
    out << '\n' << texts["help.more"] << '\n';
}

void printHelp(std::ostream& out, const Command& command, const Texts& texts) {
    std::vector<std::vector<std::string>> rows;
    for (const Command::Option& option : optionsOf(command)) {
        const std::string letter = option.letter != 0 ? std::string("-") + option.letter + ", " : "";
        const std::string* particular = texts.find("option." + command.name + "." + option.name);
        rows.push_back({letter + "--" + option.name + " " + option.valueName,
                        particular != nullptr ? *particular : texts["option." + option.name]});
    }
    out << "pixelstep " << command.name << ' ' << command.operands << "\n\n"
        << texts["command." + command.name] << "\n\n";
    writeTable(out, tableOf({}, rows), TableFormat::Text);
}

Command findCommand(const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : allCommands()) {
        if (command.name == toLower(name)) return command;
        names.push_back(command.name);
    }
    throw InputError("unknown-command", {excerpt(name), nearestName(name, names)});
}

ExitStatus dispatch(std::vector<std::string> words, Invocation& invocation) {
    const auto dashes = std::find(words.begin(), words.end(), "--");
    if (dashes != words.end()) invocation.program.assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
    takeLanguage(words, invocation);

    if (words.empty()) words.emplace_back("open");
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        printOverview(invocation.out, invocation.texts);
        return Done;
    }
    if (words[0] == "--version") {
        invocation.out << "pixelstep " PIXELSTEP_VERSION "\n";
        return Done;
    }
    // A file dropped on the program's icon arrives as its only argument.
    std::error_code ignored;
    const bool isFile =
        words[0].find('.') != std::string::npos && std::filesystem::is_regular_file(toPath(words[0]), ignored);
    if (words[0].starts_with('-') || isFile) words.insert(words.begin(), "open");

    const Command command = findCommand(words[0]);
    parseOptions(optionsOf(command), {words.begin() + 1, words.end()}, invocation);
    if (invocation.has("help")) {
        printHelp(invocation.out, command, invocation.texts);
        return Done;
    }
    if (command.operands.find("--") == std::string::npos) {
        invocation.operands.insert(invocation.operands.end(), invocation.program.begin(), invocation.program.end());
    }
    if (!command.formats.empty()) invocation.format = invocation.choice("format", command.formats);
    return command.run(invocation);
}

}  // namespace

int runCommandLine(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
    Invocation invocation{out, err, Texts(languageNamed(platform::localeName())), {}, {}, {}, {}};
    const auto complain = [&](const InputError& error) {
        err << "pixelstep: " << invocation.texts.message(error) << '\n';
        platform::showFailure(invocation.texts.message(error));
        return BadInput;
    };
    try {
        const ExitStatus status = withinMemory([&] { return dispatch(std::move(arguments), invocation); });
        return out.flush() ? status : complain(InputError("output-failed"));
    } catch (const InputError& error) {
        return complain(error);
    }
}

}  // namespace pixelstep
