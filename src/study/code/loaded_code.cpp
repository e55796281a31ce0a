#include "study/code/loaded_code.hpp"

namespace pixelstep {

LoadedCode::LoadedCode(OwnCode own, std::shared_ptr<const code::Program> program)
    : own_(std::move(own)), program_(std::move(program)) {
    neighbours_->read.insert(own_.neighbours.begin(), own_.neighbours.end());
    const auto neighbour = [known = neighbours_, folder = own_.folder](const std::string& name) {
        const std::lock_guard lock(known->mutex);
        const auto [entry, isNew] = known->read.try_emplace(name);
        if (isNew) entry->second = readNeighbour(folder, name);
        return entry->second;
    };
    try {
        if (!program_) program_ = code::parse({own_.name, own_.text, neighbour});
    } catch (const code::Problem& problem) {
        syntaxError_ = problem;
    }
}

OwnCode LoadedCode::portable() const {
    OwnCode own = own_;
    own.folder.clear();
    const std::lock_guard lock(neighbours_->mutex);
    for (const auto& [name, text] : neighbours_->read) {
        if (text) own.neighbours[name] = *text;
    }
    return own;
}

void Performance::runAsWritten(const LoadedCode& loaded, code::Watcher* watcher) {
    ending = loaded.program() ? loaded.program()->run({}, stage, watcher) : code::Ending{0, 0, loaded.syntaxError()};
}

bool Performance::ranAway() const {
    const std::string key = ending.problem ? ending.problem->key : "";
    return key.starts_with("endless") || key == "limit.pixels" || key == "limit.output" || key == "limit.memory";
}

}  // namespace pixelstep
