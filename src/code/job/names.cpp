// What the names of a program's variables suggest, and the wirings that follow.

#include <algorithm>
#include <cctype>
#include <numeric>
#include <set>

#include "code/job/harness.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

bool contains(const std::string& name, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return name.find(word) != std::string::npos; });
}

bool isOneOf(const std::string& name, std::initializer_list<std::string_view> words) {
    return std::count(words.begin(), words.end(), name) > 0;
}

/// "m_Y_min" and "ymin" are one name.
std::string plain(const std::string& name) {
    std::string text = lowered(name.substr(name.starts_with("m_") ? 2 : 0));
    std::erase(text, '_');
    return text;
}

/// Two sockets that take the x and y of one thing.
struct Pair {
    std::size_t x;
    std::size_t y;
    std::string name;
    bool isRequired;
};

bool arePartners(const std::string& x, const std::string& y) {
    static const std::vector<std::pair<std::string_view, std::string_view>> turns{
        {"x", "y"},         {"xl", "yb"},       {"xr", "yt"},    {"xleft", "ybottom"},
        {"xright", "ytop"}, {"left", "bottom"}, {"right", "top"}};
    for (const auto& [from, to] : turns) {
        for (std::size_t at = x.find(from); at != std::string::npos; at = x.find(from, at + 1)) {
            if (std::string(x).replace(at, from.size(), to) == y) return true;
        }
    }
    return false;
}

bool isRequired(const Socket& socket) {
    return socket.route == Route::Arguments || socket.route == Route::Reads;
}
bool namesRadius(const std::string& name) {
    return name == "r" || contains(name, {"rad"}) || isOneOf(name, {"r1", "r0", "rr", "ra"});
}
bool namesRadii(const std::string& name) {
    return namesRadius(name) || contains(name, {"rx", "xr", "major", "axis", "semi"}) || isOneOf(name, {"a", "a1"});
}
bool namesLow(const std::string& name) {
    return contains(name, {"min", "left", "xl", "low"});
}
bool namesHigh(const std::string& name) {
    return contains(name, {"max", "right", "xr", "high"});
}

/// Whether a socket is for a colour or a menu's choice.
bool isAside(const std::vector<Socket>& sockets, std::size_t index) {
    const auto nameAt = [&](std::size_t at) { return at < sockets.size() ? plain(sockets[at].name) : ""; };
    const bool isChannel = isOneOf(nameAt(index), {"g", "green"}) || isOneOf(nameAt(index - 1), {"g", "green"}) ||
                           isOneOf(nameAt(index + 1), {"g", "green"});
    return isChannel || namesColor(sockets[index].name) || namesChoice(sockets[index].name);
}

std::vector<Pair> pairsOf(const Harness& harness) {
    const std::vector<Socket>& sockets = harness.sockets;
    std::vector<bool> isTaken;
    for (std::size_t index = 0; index < sockets.size(); ++index)
        isTaken.push_back(sockets[index].takesPolygon || isAside(sockets, index));
    std::vector<Pair> pairs;
    const auto join = [&](std::size_t x, std::size_t y) {
        isTaken[x] = isTaken[y] = true;
        pairs.push_back({x, y, plain(sockets[x].name), isRequired(sockets[x])});
    };
    for (std::size_t x = 0; x < sockets.size(); ++x) {
        for (std::size_t y = 0; y < sockets.size() && !isTaken[x]; ++y) {
            if (!isTaken[y] && arePartners(plain(sockets[x].name), plain(sockets[y].name))) join(x, y);
        }
    }
    // What has no telling name goes in twos, as (a, b) or (h, k).
    for (std::size_t x = 0; x + 1 < sockets.size(); ++x) {
        const bool isAlike = sockets[x].route == sockets[x + 1].route &&
                             (isRequired(sockets[x]) || isOneOf(plain(sockets[x].name), {"a", "h"}));
        const bool isRadius = namesRadius(plain(sockets[x].name)) != namesRadius(plain(sockets[x + 1].name)) ||
                              (sockets[x].name == "r" && sockets.size() == 3);
        if (!isTaken[x] && !isTaken[x + 1] && isAlike && !isRadius) join(x, x + 1);
    }
    std::stable_sort(pairs.begin(), pairs.end(), [](const Pair& a, const Pair& b) { return a.x < b.x; });
    constexpr std::size_t mostPairs = 9;
    pairs.resize(std::min(pairs.size(), mostPairs));
    return pairs;
}

/// How unlikely it is that a pair takes the thing whose x is this part.
int doubt(const Pair& pair, const std::string& part) {
    const bool isCorner = namesLow(pair.name) || namesHigh(pair.name);
    const int unneeded = pair.isRequired ? 0 : 1;
    if (part == "window.xmin")
        return unneeded +
               (namesLow(pair.name)    ? 0
                : namesHigh(pair.name) ? 9
                                       : 3) +
               (contains(pair.name, {"v"}) ? 2 : 0);
    if (part == "window.xmax")
        return unneeded +
               (namesHigh(pair.name)  ? 0
                : namesLow(pair.name) ? 9
                                      : 3) +
               (contains(pair.name, {"v"}) ? 2 : 0);
    if (part == "radii.x") return unneeded + (namesRadii(pair.name) ? 0 : 3);
    const bool isWorking = isOneOf(pair.name, {"dx", "xinc", "incx", "sx"}) || (pair.name == "x" && !pair.isRequired);
    return unneeded + (isCorner || contains(pair.name, {"rx"}) ? 4 : 0) + (isWorking ? 3 : 0);
}

class Wirer {
public:
    explicit Wirer(const Harness& harness)
        : sockets_(harness.sockets), pairs_(pairsOf(harness)), wiring_(sockets_.size()) {}

    /// Tries every way to give each of these parts, and its y, to a pair; and `single`, if any, to another socket.
    void explore(const std::vector<std::string>& xParts, const std::string& single = "", int cost = 0,
                 std::size_t done = 0) {
        if (cost > mostCost) return;
        if (done == xParts.size()) return single.empty() ? keep(cost) : exploreSingle(single, cost);
        const std::string& part = xParts[done];
        for (const Pair& pair : pairs_) {
            if (!wiring_[pair.x].empty()) continue;
            const bool isBackwards = done % 2 == 1 && std::find(wiring_.begin() + static_cast<std::ptrdiff_t>(pair.x),
                                                                wiring_.end(), xParts[done - 1]) != wiring_.end();
            // A line drawn from its end looks the same, so no trial could put that right.
            if (isBackwards && part == "to.x") continue;
            wiring_[pair.x] = wiring_[pair.y] = part;
            wiring_[pair.y][part.find('.') + 1] = 'y';
            explore(xParts, single, cost + doubt(pair, part) + (isBackwards ? 1 : 0), done + 1);
            wiring_[pair.x] = wiring_[pair.y] = "";
        }
    }

    void explorePolygons() {
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            if (!sockets_[index].takesPolygon && !namesCount(sockets_[index].name)) continue;
            wiring_[index] = sockets_[index].takesPolygon ? "polygon" : "polygon.count";
        }
        if (std::count(wiring_.begin(), wiring_.end(), "polygon") > 0) keep(0);
    }

    std::vector<Wiring> best() {
        constexpr std::size_t mostKept = 4;
        std::stable_sort(found_.begin(), found_.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::vector<Wiring> wirings;
        for (std::size_t index = 0; index < std::min(found_.size(), mostKept); ++index) {
            wirings.push_back(found_[index].second);
            addUpsideDown(wirings);
        }
        return wirings;
    }

private:
    static constexpr int mostCost = 10;

    void exploreSingle(const std::string& part, int cost) {
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            const bool isNamed = namesRadius(plain(sockets_[index].name));
            if (!wiring_[index].empty() || sockets_[index].takesPolygon || (!isNamed && !isRequired(sockets_[index])))
                continue;
            wiring_[index] = part;
            keep(cost + (isNamed ? 0 : 4));
            wiring_[index] = "";
        }
    }

    // A parameter that gets nothing speaks against a wiring. A program may well read more than the job has.
    void keep(int cost) {
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            const Socket& socket = sockets_[index];
            if (!wiring_[index].empty() || !isRequired(socket) || isAside(sockets_, index)) continue;
            cost += socket.route == Route::Arguments ? 4 : 1;
        }
        if (cost <= mostCost) found_.emplace_back(cost, wiring_);
    }

    /// Where y runs down, a window's "top" is its least y.
    void addUpsideDown(std::vector<Wiring>& wirings) const {
        Wiring turned = wirings.back();
        const auto low = std::find(turned.begin(), turned.end(), "window.ymin");
        if (low == turned.end() || !contains(plain(sockets_[low - turned.begin()].name), {"bottom", "yb"})) return;
        std::iter_swap(low, std::find(turned.begin(), turned.end(), "window.ymax"));
        wirings.push_back(turned);
    }

    const std::vector<Socket>& sockets_;
    std::vector<Pair> pairs_;
    Wiring wiring_;
    std::vector<std::pair<int, Wiring>> found_;
};

}  // namespace

std::string lowered(std::string text) {
    for (char& letter : text) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return text;
}

bool namesCount(const std::string& name) {
    return isOneOf(plain(name), {"n", "cnt", "no", "nv", "np", "size", "len", "length", "v", "edges", "points"}) ||
           contains(plain(name), {"num", "count", "vert", "sides", "noof"});
}

bool namesColor(const std::string& name) {
    return contains(plain(name), {"col", "clr", "rgb"});
}

bool namesChoice(const std::string& name) {
    return isOneOf(plain(name), {"ch", "op", "opt", "flag", "type", "key"}) ||
           contains(plain(name), {"choice", "option", "select", "mode", "choose", "method"});
}

std::vector<Wiring> wiringsOf(const Harness& harness, const Job& job) {
    Wirer wirer(harness);
    switch (job.kind) {
        case Job::Kind::Line: wirer.explore({"from.x", "to.x"}); break;
        case Job::Kind::Circle:
            wirer.explore({"center.x"}, "radius");
            wirer.explore({}, "radius", 2);
            break;
        case Job::Kind::Ellipse:
            wirer.explore({"center.x", "radii.x"});
            wirer.explore({"radii.x"}, "", 2);
            wirer.explore({"box.xmin", "box.xmax"}, "", 2);
            break;
        case Job::Kind::Fill: wirer.explorePolygons(); break;
        case Job::Kind::Clip: wirer.explore({"from.x", "to.x", "window.xmin", "window.xmax"}); break;
    }
    return wirer.best();
}

}  // namespace pixelstep::code
