#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "core/showing/framing.hpp"
#include "study/handles.hpp"
#include "study/session.hpp"
#include "text/narrator.hpp"
#include "text/working/derivation.hpp"

namespace pixelstep {

/// A handle with its label in words.
struct LabelledHandle {
    Handle handle;
    std::string label;
};

/// All that is shown about a session's present step, in words of one language. In its scene, each caption's
/// `pattern` is already the finished text.
struct Readout {
    Readout(const Session& session, TextStyle style);

    /// Whether it still describes the session, so that it need not be made again.
    bool isCurrent(const Session& session, TextStyle style) const;

    std::shared_ptr<const Trace> trace;
    std::size_t step;
    std::size_t stretchBegin;
    Texts texts;

    std::string sentence;
    std::vector<CodeLine> code;
    std::vector<std::string> rules;
    std::size_t currentLine = 0;
    std::vector<bool> lineRan;  ///< In this stretch.
    std::vector<VariableView> variables;
    Scene scene;
    std::vector<LabelledHandle> handles;

    // If the session shows a stage. The scene then has that stage's marks too.
    std::optional<std::size_t> stage;
    std::vector<DerivationStage> derivation;
    std::map<std::string, Role> symbolRoles;  ///< Of all that is labelled, by `symbolOfLabel`.

    /// Leaves only what a student is given: the input, and none of what the run has found.
    void conceal();

    /// The part of the plane that shows the whole run, which is the same at every step.
    Framing extent() const;
    /// The pixels written by some steps, without the ground that the first step of a whole picture lays.
    std::span<const PixelRun> runsToOutline(std::size_t first, std::size_t last) const;
};

/// Takes out the marks that are the run's and not its input's.
void keepGivens(Marks& marks);

}  // namespace pixelstep
