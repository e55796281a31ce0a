#pragma once

#include <optional>
#include <string>

#include "board/drawing.hpp"

namespace pixelstep {

/// Keeps a copy of unsaved work in a folder, named after this process, so that a crash loses nothing.
class Recovery {
public:
    /// With no folder, it keeps nothing. Each kind of work has its own `prefix`.
    explicit Recovery(std::string folder, std::string prefix = "unsaved-")
        : folder_(std::move(folder)), prefix_(std::move(prefix)) {}

    /// These throw an `InputError` if the copy cannot be written.
    void keep(const Drawing& drawing);
    void keep(const std::string& text);
    void discard();

    /// A copy left by a process that is no longer running.
    std::optional<std::string> findOrphan() const;

private:
    std::string ownPath() const;

    std::string folder_;
    std::string prefix_;
    bool hasCopy_ = false;
    std::optional<Drawing> kept_;
};

}  // namespace pixelstep
