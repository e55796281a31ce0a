#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/showing/framing.hpp"
#include "study/handles.hpp"
#include "study/session.hpp"
#include "text/narrator.hpp"

namespace pixelstep {

/// A handle with its label in words.
struct LabelledHandle {
    Handle handle;
    std::string label;
};

/// All that is shown about a session's present step, in words of one language. In its scene, each caption's
/// `pattern` is already the finished text.
struct Readout {
    Readout(const Session& session, Language language);

    /// Whether it still describes the session, so that it need not be made again.
    bool isCurrent(const Session& session, Language language) const;

    std::shared_ptr<const Trace> trace;
    std::size_t step;
    std::size_t stretchBegin;
    Texts texts;

    std::string sentence;
    std::vector<CodeLine> code;
    std::size_t currentLine = 0;
    std::vector<bool> lineRan;  ///< In this stretch.
    std::vector<VariableView> variables;
    Scene scene;
    std::vector<LabelledHandle> handles;

    /// The part of the plane that shows the whole run, which is the same at every step.
    Framing extent() const;
    /// The pixels written by some steps, without the ground that the first step of a whole picture lays.
    std::span<const PixelRun> runsToOutline(std::size_t first, std::size_t last) const;
};

}  // namespace pixelstep
