#pragma once

#include <map>
#include <string>
#include <vector>

#include "board/drawing.hpp"

namespace pixelstep {

struct CommandExport {
    std::string text;
    /// What the file cannot express: for each key under `[loss]` in the text, the ids of the shapes concerned.
    std::map<std::string, std::vector<std::string>> losses;
};

/// A command file of the present edition, with y down, that ends by saving the picture as `pictureName`.
CommandExport drawingToCommands(const Drawing& drawing, const std::string& pictureName);

}  // namespace pixelstep
