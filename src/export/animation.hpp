#pragma once

#include <functional>
#include <memory>
#include <string>

#include "export/slide.hpp"

namespace pixelstep {

/// A run as an animated GIF, made a frame at a time so that the caller can show progress or give up.
/// It has a frame for each stop at the session's step size; a long run is sampled evenly.
class GifExport {
public:
    GifExport(Session session, const SlideStyle& style);
    /// The sides run in lockstep.
    GifExport(Comparison comparison, const SlideStyle& style);
    ~GifExport();

    bool isDone() const { return framesDone_ == places_.size(); }
    double progress() const { return static_cast<double>(framesDone_) / static_cast<double>(places_.size()); }
    void addFrame();
    /// The file, once it is done.
    const std::string& bytes() const;

private:
    class Encoder;

    explicit GifExport(Point size);

    Point size_;
    Typeface typeface_;
    std::vector<std::size_t> places_;  ///< Of the frames: a session's steps, or a comparison's positions.
    std::function<void(Page&, std::size_t place)> paintAt_;
    std::size_t framesDone_ = 0;
    std::unique_ptr<Encoder> encoder_;
};

}  // namespace pixelstep
