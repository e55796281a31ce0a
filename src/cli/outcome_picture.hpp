#pragma once

#include <string>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// A run's pixels, and the outlines of the geometry in its result, in a framebuffer just large enough.
/// Throws an `InputError` if that passes the limit for an image.
Framebuffer pictureOf(const Outcome& outcome);
/// The same as its algorithm needs: over the picture that it was given, or as hexagonal cells up to 16 pixels wide.
Framebuffer pictureOf(const Input& input, const Outcome& outcome);

/// Pixels as rows of characters with numbered axes, reduced if they would not fit a terminal.
struct TextPicture {
    std::string rows;
    std::int64_t pixelsPerCharacter = 1;  ///< Each way.
};
TextPicture textPictureOf(const std::vector<PixelRun>& runs, bool isHexagonal = false, bool yIsDown = false);

}  // namespace pixelstep
