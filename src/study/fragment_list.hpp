#pragma once

#include "study/session.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// A fragment of a pixel, in words.
struct ListedFragment {
    enum class Fate : std::uint8_t { Shown, Overwritten, Discarded, Blended };
    struct Test {
        std::string words;
        bool isPassed;
    };

    std::string name;
    Color color;
    std::vector<Test> tests;
    Fate fate = Fate::Discarded;
    std::optional<std::size_t> step{};  ///< The one that writes it.
};

/// All that reaches a pixel in the whole of a rendering's run, in the order in which it arrives.
std::vector<ListedFragment> fragmentsAt(const Session& session, Point pixel, TextStyle style);

}  // namespace pixelstep
