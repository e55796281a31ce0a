#include "study/fragment_list.hpp"

#include "core/showing/fragments.hpp"
#include "text/narrator.hpp"

namespace pixelstep {
namespace {

struct PixelWrite {
    std::size_t step;
    Color color;
};

/// Without those that only clear it.
std::vector<PixelWrite> writesOf(const Trace& trace, Point pixel) {
    std::vector<PixelWrite> writes;
    for (std::size_t step = 0; step <= trace.lastStep(); ++step) {
        for (const PixelRun& run : trace.runsOf(step, step)) {
            if (run.contains(pixel) && run.color != transparent) writes.push_back({step, run.color});
        }
    }
    return writes;
}

/// A step's sentence gives the reason for its write.
std::vector<ListedFragment> listWrites(const Trace& trace, const std::vector<PixelWrite>& writes, TextStyle style) {
    std::vector<ListedFragment> list;
    Player player(trace);
    for (const PixelWrite& write : writes) {
        const Narrator narrator(player.seek(write.step), style);
        list.push_back({narrator.fill(Caption{"@fragment.step", {write.step}}),
                        write.color,
                        {{narrator.sentence(), true}},
                        ListedFragment::Fate::Overwritten,
                        write.step});
    }
    return list;
}

std::vector<ListedFragment> inWords(const std::vector<TestedFragment>& fragments, const std::vector<PixelWrite>& writes,
                                    const Narrator& narrator) {
    const auto written = std::count_if(fragments.begin(), fragments.end(),
                                       [](const TestedFragment& f) { return f.fate == TestedFragment::Fate::Written; });
    // They are paired from the last. Where shading waits until all depths are tested, only that one gets a write.
    auto unpaired = written - std::ssize(writes);
    auto write = writes.end() - std::min(written, std::ssize(writes));
    std::vector<ListedFragment> list;
    for (const TestedFragment& fragment : fragments) {
        ListedFragment& listed = list.emplace_back(ListedFragment{narrator.fill(fragment.name), fragment.color, {}});
        for (const TestedFragment::Test& test : fragment.tests)
            listed.tests.push_back({narrator.fill(test.words), test.isPassed});
        if (fragment.fate == TestedFragment::Fate::Blended) listed.fate = ListedFragment::Fate::Blended;
        if (fragment.fate != TestedFragment::Fate::Written) continue;
        listed.fate = ListedFragment::Fate::Overwritten;
        if (unpaired-- > 0) continue;
        listed.color = write->color;
        listed.step = (write++)->step;
    }
    return list;
}

}  // namespace

std::vector<ListedFragment> fragmentsAt(const Session& session, Point pixel, TextStyle style) {
    const Point size = session.input().point("size");
    if (!PixelBox{0, 0, size.x - 1, size.y - 1}.contains(pixel)) return {};
    const std::vector<PixelWrite> writes = writesOf(session.trace(), pixel);
    const auto* lister = session.algorithm().features.find<ListsFragments>();
    const std::vector<TestedFragment> fragments =
        lister != nullptr ? lister->at(session.input(), pixel) : std::vector<TestedFragment>();
    std::vector<ListedFragment> list = fragments.empty() ? listWrites(session.trace(), writes, style)
                                                         : inWords(fragments, writes, Narrator(session.now(), style));
    const auto last = std::find_if(list.rbegin(), list.rend(), [](const ListedFragment& fragment) {
        return fragment.fate == ListedFragment::Fate::Overwritten;
    });
    if (last != list.rend()) last->fate = ListedFragment::Fate::Shown;
    return list;
}

}  // namespace pixelstep
