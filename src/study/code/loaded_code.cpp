#include "study/code/loaded_code.hpp"

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {

LoadedCode::LoadedCode(OwnCode own, std::shared_ptr<const code::Program> program)
    : own_(std::move(own)), source_{own_.name, own_.text}, program_(std::move(program)) {
    neighbours_->read.insert(own_.neighbours.begin(), own_.neighbours.end());
    source_.neighbour = [known = neighbours_, folder = own_.folder](const std::string& name) {
        const std::lock_guard lock(known->mutex);
        const auto [entry, isNew] = known->read.try_emplace(name);
        if (isNew) entry->second = readNeighbour(folder, name);
        return entry->second;
    };
    if (!own_.job.empty()) reference_ = &referenceNamed(own_.job);
    try {
        if (!program_) program_ = code::parse(source_);
        if (!own_.job.empty() || !own_.function.empty()) bind();
    } catch (const code::Problem& problem) {
        obstacle_ = problem;
    }
}

void LoadedCode::bind() {
    std::vector<code::Binding> found = code::findBindings(source_, reference_, own_.function, program_);
    if (found.empty()) throw unboundProblem(reference_, own_.function);
    // One algorithm stands for all the transforms, so the wires say which of them is meant.
    std::stable_partition(found.begin(), found.end(), [&](const code::Binding& binding) {
        return std::all_of(own_.wires.begin(), own_.wires.end(), [&](const std::string& part) {
            return std::count(binding.parts().begin(), binding.parts().end(), part) > 0;
        });
    });
    binding_ = std::move(found.front());
    if (reference_ == nullptr) reference_ = binding_->reference;
    own_.job = reference_->id;

    // After an edit to the function's parameters, the old corrections no longer apply.
    const std::vector<std::string>& parts = binding_->parts();
    for (std::size_t i = 0; own_.wires.size() == binding_->wires.size() && i < own_.wires.size(); ++i) {
        if (own_.wires[i] != binding_->wires[i].part && std::count(parts.begin(), parts.end(), own_.wires[i]) > 0)
            binding_ = code::rewired(*binding_, i, own_.wires[i]);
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

code::Problem unboundProblem(const Algorithm* reference, const std::string& function) {
    const char* key = reference != nullptr ? (function.empty() ? "unbound" : "unbound.function")
                                           : (function.empty() ? "unbound.all" : "unbound.any");
    return {key, {reference != nullptr ? reference->id : "", excerpt(function)}, 0, code::Problem::Blame::Unsupported};
}

const Algorithm& referenceNamed(const std::string& name) {
    std::vector<std::string> ids;
    for (const Algorithm* reference : code::jobReferences()) {
        if (reference->job == name) return *reference;
        ids.push_back(reference->id);
    }
    const Algorithm& named = findAlgorithm(name);
    if (code::canBeBound(named)) return named;
    throw InputError("code.no-such-job", {named.id, join(ids, ", ")});
}

}  // namespace pixelstep
