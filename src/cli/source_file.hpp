#pragma once

#include "cli/command.hpp"
#include "code/program.hpp"
#include "io/json_writer.hpp"
#include "study/code/own_code.hpp"

// What `open`, `run`, `trace` and `export` share when their subject is a student's source file.

namespace pixelstep {

/// A command's own options, and those for a source file.
std::vector<Command::Option> withSourceOptions(std::vector<Command::Option> options);
/// A source file, or the id "code" with its text. Throws an `InputError` if it does not, and yet has an option that
/// only a source file takes.
bool namesSource(const Invocation& call);
/// The program, with what the options give it. Nothing if none is named.
std::optional<OwnCode> ownCodeOf(const Invocation& call);
Input sourceInput(const Invocation& call);

ExitStatus runSource(const Invocation& call);

/// The fields `status` and `problems`.
void printEnding(JsonWriter& json, const code::Ending& ending, const Texts& texts);
/// Says on the error stream why the program stopped, unless JSON has said it.
ExitStatus reportEnding(const Invocation& call, const code::Ending& ending);

}  // namespace pixelstep
