#pragma once

#include "app/layout/screen.hpp"

namespace pixelstep {

/// The band that says why this step happened. It is sized for `longest`, so that it holds still through a run.
Strip sentenceStrip(Ui& ui, const std::string& sentence, const std::string& longest, Font largest = Font::Large);

Strip::Heights sentenceHeights(const Ui& ui, const std::string& longest, double width, Font largest = Font::Body);
void drawSentence(Ui& ui, const Rect& area, const std::string& sentence, Font largest = Font::Large);

}  // namespace pixelstep
