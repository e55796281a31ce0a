#pragma once

#include <memory>
#include <string>

#include "export/slide.hpp"

namespace pixelstep {

/// A run as an animated GIF, made a frame at a time so that the caller can show progress or give up.
/// It has a frame for each stop at the session's step size; a long run is sampled evenly.
class GifExport {
public:
    GifExport(Session session, SlideStyle style);
    ~GifExport();

    bool isDone() const { return framesDone_ == steps_.size(); }
    double progress() const { return static_cast<double>(framesDone_) / static_cast<double>(steps_.size()); }
    void addFrame();
    /// The file, once it is done.
    const std::string& bytes() const;

private:
    class Encoder;

    Session session_;
    SlideStyle style_;
    Typeface typeface_;
    std::vector<std::size_t> steps_;
    std::size_t framesDone_ = 0;
    std::unique_ptr<Encoder> encoder_;
};

}  // namespace pixelstep
