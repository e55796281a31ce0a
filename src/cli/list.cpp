#include <ostream>

#include "cli/command.hpp"
#include "core/describing/registry.hpp"
#include "io/json_writer.hpp"

namespace pixelstep {
namespace {

void listInJson(const Invocation& call) {
    JsonWriter json(call.out);
    json.beginArray();
    for (const Algorithm* algorithm : allAlgorithms()) {
        json.newLine().beginObject().key("id").string(algorithm->id).key("family").string(algorithm->family);
        json.key("name")
            .string(Texts(call.language(), *algorithm)["name"])
            .key("job")
            .string(algorithm->job)
            .endObject();
    }
    json.newLine().endArray();
}

void listInText(const Invocation& call) {
    std::size_t idWidth = 0;
    for (const Algorithm* algorithm : allAlgorithms()) idWidth = std::max(idWidth, algorithm->id.size());

    std::string family;
    for (const Algorithm* algorithm : allAlgorithms()) {
        const Texts texts(call.language(), *algorithm);
        if (algorithm->family != family) call.out << texts["family"] << '\n';
        family = algorithm->family;
        call.out << "  " << algorithm->id << std::string(idWidth + 2 - algorithm->id.size(), ' ') << texts["name"]
                 << '\n';
    }
}

ExitStatus list(const Invocation& call) {
    call.expectAtMost(0);
    (call.wantsJson() ? listInJson : listInText)(call);
    return Done;
}

}  // namespace

Command listCommand() {
    return {"list", "", {"text", "json"}, {}, list};
}

}  // namespace pixelstep
