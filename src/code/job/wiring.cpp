// The likeliest ways to give a job's input to a program, by the names and the order of its sockets.

#include <algorithm>
#include <cctype>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

/// Two sockets that take the x and y of one thing.
struct Pair {
    std::size_t x;
    std::size_t y;
    std::string name;
    bool isRequired;
    bool isNamed;  ///< As an x and a y, and not only side by side.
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
bool namesAngle(const std::string& name) {
    return contains(name, {"ang", "theta", "deg", "rad", "rot", "alpha"}) || isOneOf(name, {"r", "t", "th", "a", "q"});
}
bool namesFactor(const std::string& name) {
    return contains(name, {"scal", "factor", "ratio"}) || isOneOf(name, {"s", "k", "sf"});
}
bool namesPivot(const std::string& name) {
    return contains(name, {"piv", "cent", "fix", "ref", "orig", "anchor"}) ||
           isOneOf(name, {"xr", "xf", "xp", "xc", "cx", "px", "rx", "fx", "ox", "h"});
}
bool namesAmount(const std::string& name) {
    return contains(name, {"tx", "dx", "sx", "xt", "xs", "trans", "scal", "shift", "offset", "factor"});
}
bool namesLow(const std::string& name) {
    return contains(name, {"min", "left", "xl", "low"});
}
bool namesHigh(const std::string& name) {
    return contains(name, {"max", "right", "xr", "xh", "high"});
}

/// Whether a socket is for a colour or a menu's choice.
bool isAside(const std::vector<Socket>& sockets, std::size_t index) {
    const auto nameAt = [&](std::size_t at) { return at < sockets.size() ? plainName(sockets[at].name) : ""; };
    const auto isGreen = [&](std::size_t at) {
        const std::string name = nameAt(at);
        return isOneOf(name.substr(name.rfind('.') + 1), {"g", "green"}) && contains(nameAt(at + 1), {"b"});
    };
    const bool isChannel = isGreen(index - 1) || isGreen(index) || isGreen(index + 1);
    return isChannel || sockets[index].color != Socket::Spelling::NoColor || namesColor(sockets[index].name) ||
           namesChoice(sockets[index].name);
}

std::vector<Pair> pairsOf(const Harness& harness) {
    const std::vector<Socket>& sockets = harness.sockets;
    std::vector<bool> isTaken;
    for (std::size_t index = 0; index < sockets.size(); ++index)
        isTaken.push_back(sockets[index].takesPolygon || isAside(sockets, index));
    std::vector<Pair> pairs;
    const auto join = [&](std::size_t x, std::size_t y, bool isNamed) {
        isTaken[x] = isTaken[y] = true;
        pairs.push_back({x, y, plainName(sockets[x].name), isRequired(sockets[x]), isNamed});
    };
    for (std::size_t x = 0; x < sockets.size(); ++x) {
        for (std::size_t y = 0; y < sockets.size() && !isTaken[x]; ++y) {
            if (!isTaken[y] && arePartners(plainName(sockets[x].name), plainName(sockets[y].name))) join(x, y, true);
        }
    }
    // What has no telling name goes in twos, as (a, b) or (h, k).
    for (std::size_t x = 0; x + 1 < sockets.size(); ++x) {
        const bool isAlike = sockets[x].route == sockets[x + 1].route &&
                             (isRequired(sockets[x]) || isOneOf(plainName(sockets[x].name), {"a", "h"}));
        const bool isRadius = namesRadius(plainName(sockets[x].name)) != namesRadius(plainName(sockets[x + 1].name)) ||
                              (sockets[x].name == "r" && sockets.size() == 3);
        if (!isTaken[x] && !isTaken[x + 1] && isAlike && !isRadius) join(x, x + 1, false);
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
    if (part.starts_with("window")) {
        const bool isOwnCorner = part == "window.xmin" ? namesLow(pair.name) : namesHigh(pair.name);
        const int ofViewport = contains(pair.name, {"v"}) ? 2 : 0;
        return unneeded + ofViewport + (isOwnCorner ? 0 : (isCorner ? 9 : 3));
    }
    if (part == "pivot.x") return unneeded + (namesPivot(pair.name) ? 0 : (namesAmount(pair.name) ? 9 : 3));
    if (part == "translate.x" || part == "scale.x") return unneeded + (namesAmount(pair.name) ? 0 : 4);
    if (part == "radii.x") return unneeded + (namesRadii(pair.name) ? 0 : 3);
    const bool isWorking = isOneOf(pair.name, {"dx", "xinc", "incx", "sx"}) || (pair.name == "x" && !pair.isRequired);
    return unneeded + (isCorner || contains(pair.name, {"rx"}) ? 4 : 0) + (isWorking ? 3 : 0);
}

/// The part for a socket that holds a list of points, its length or a curve's settings. Otherwise empty.
std::string partBesideChain(const Socket& socket, const Job& job) {
    const std::string name = plainName(socket.name);
    const bool isWindow =
        job.kind == Job::Kind::ClipPolygon && contains(name, {"clip", "win"}) && !contains(name, {"clipped"});
    if (socket.takesPolygon) return isWindow ? "window.corners" : job.chain();
    if (job.isCurve() && isRequired(socket) && !finenessNamedBy(name).empty()) return finenessNamedBy(name);
    if (job.kind == Job::Kind::BSpline && isRequired(socket) && isOneOf(name, {"k", "p", "d", "degree", "order"}))
        return isOneOf(name, {"k", "order"}) ? "order" : "degree";
    if (job.isCurve() && contains(name, {"degree"})) return "points.degree";
    return !namesCount(name) && !(socket.boundsLoop && !contains(name, {"x", "y", "width", "height"}))
               ? ""
               : (isWindow ? "window" : job.chain()) + ".count";
}

class Wirer {
public:
    Wirer(const Harness& harness, const Job& job)
        : sockets_(harness.sockets),
          job_(job),
          hasWindow_(harness.window.has_value()),
          pairs_(pairsOf(harness)),
          wiring_(sockets_.size()) {}

    /// Whether it must be given a point, which a circle about a place of its own would not.
    bool requiresPoint() const {
        return std::any_of(pairs_.begin(), pairs_.end(),
                           [](const Pair& pair) { return pair.isRequired && pair.isNamed && !namesRadii(pair.name); });
    }

    /// Tries every way to give each of these parts, and its y, to a pair; and `single`, if any, to another socket.
    void explore(const std::vector<std::string>& xParts, const std::string& single = "", int cost = 0,
                 std::size_t done = 0) {
        if (cost > mostCost) return;
        if (done == xParts.size()) return single.empty() ? finish(cost) : exploreSingle(single, cost);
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

    /// Colours go by their names, and else in the usual order: the new one first.
    void wireColors() {
        std::vector<std::string> unused{"color.fill", "color.wall"};
        for (const bool byName : {true, false}) {
            for (std::size_t index = 0; index < sockets_.size(); ++index) {
                if (sockets_[index].color == Socket::Spelling::NoColor || !wiring_[index].empty()) continue;
                wiring_[index] = byName ? colorNamedBy(sockets_[index].name) : (unused.empty() ? "" : unused.front());
                std::erase(unused, wiring_[index]);
            }
        }
    }

    std::vector<Wiring> best() {
        constexpr std::size_t mostKept = 4;
        std::stable_sort(found_.begin(), found_.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::vector<Wiring> wirings;
        for (std::size_t index = 0; index < std::min(found_.size(), mostKept); ++index) {
            wirings.push_back(found_[index].second);
            addUpsideDown(wirings);
            addOtherReadings(found_[index].second, wirings);
        }
        return wirings;
    }

private:
    static constexpr int mostCost = 10;

    void exploreSingle(const std::string& part, int cost) {
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            const std::string name = plainName(sockets_[index].name);
            const bool isNamed = (part == "angle" ? namesAngle : (part == "scale" ? namesFactor : namesRadius))(name);
            if (!wiring_[index].empty() || sockets_[index].takesPolygon || (!isNamed && !isRequired(sockets_[index])))
                continue;
            wiring_[index] = part;
            finish(cost + (isNamed ? 0 : 4));
            wiring_[index] = "";
        }
    }

    /// A job's list of points goes to what is left: to the lists, or else a point to each pair.
    void finish(int cost) {
        if (job_.chain().empty()) return keep(cost);
        const Wiring before = wiring_;
        const bool asksForList = std::any_of(sockets_.begin(), sockets_.end(), [](const Socket& socket) {
            return socket.takesPolygon && isRequired(socket);
        });
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            const std::string part = partBesideChain(sockets_[index], job_);
            const bool isOthers = asksForList && part == job_.chain() && !isRequired(sockets_[index]);
            if (wiring_[index].empty() && !isOthers) wiring_[index] = part;
        }
        const bool hasList = std::count(wiring_.begin(), wiring_.end(), job_.chain()) > 0;
        const bool needsWindow =
            job_.kind == Job::Kind::ClipPolygon && !hasWindow_ && !has("window.corners") && !has("window.xmin");
        if (hasList && !needsWindow) keep(cost);
        wiring_ = before;
        if (!needsWindow && wirePoints()) keep(cost + (hasList ? 2 : 0));
        wiring_ = before;
    }

    bool wirePoints() {
        std::vector<const Pair*> left;
        for (const Pair& pair : pairs_) {
            const bool isNumbered = pair.name.find_first_of("0123456789") != std::string::npos;
            if (wiring_[pair.x].empty() && (pair.isNamed || pair.name.find('[') != std::string::npos) &&
                (pair.isRequired || isNumbered))
                left.push_back(&pair);
        }
        if (!left.empty()) {
            const bool areRequired = left.front()->isRequired;
            std::erase_if(left, [&](const Pair* pair) { return pair->isRequired != areRequired; });
        }
        if (left.size() < (job_.isTransform() ? 1U : 3U) || left.size() > 4) return false;
        for (std::size_t index = 0; index < left.size(); ++index) {
            wiring_[left[index]->x] = job_.chain() + ".x" + std::to_string(index);
            wiring_[left[index]->y] = job_.chain() + ".y" + std::to_string(index);
        }
        return true;
    }

    bool has(const char* part) const { return std::count(wiring_.begin(), wiring_.end(), part) > 0; }

    /// Where a name leaves it open, as n does for the number of points or one fewer.
    static void addOtherReadings(const Wiring& wiring, std::vector<Wiring>& wirings) {
        static const std::vector<std::pair<const char*, const char*>> readings{
            {"points.count", "points.degree"},    {"points.count", "samples"},
            {"polygon.count", "polygon.numbers"}, {"order", "degree"},
            {"angle", "angle.clockwise"},         {"angle", "angle.radians"},
            {"angle", "angle.clockwise-radians"}, {"color.wall", "color.inside"},
            {"color.inside", "color.fill"},       {"window.corners", "window.corners-clockwise"}};
        for (const auto& [usual, other] : readings) {
            if (std::count(wiring.begin(), wiring.end(), usual) == 0) continue;
            wirings.push_back(wiring);
            std::replace(wirings.back().begin(), wirings.back().end(), std::string(usual), std::string(other));
        }
    }

    // A parameter that gets nothing speaks against a wiring. A program may well read more than the job has.
    void keep(int cost) {
        for (std::size_t index = 0; index < sockets_.size(); ++index) {
            const Socket& socket = sockets_[index];
            if (!wiring_[index].empty() || !isRequired(socket) || isAside(sockets_, index)) continue;
            // Or else a transform that forgets its pivot would pass for one about the origin.
            const bool isPivot =
                job_.isTransform() && (socket.route == Route::Arguments || namesPivot(plainName(socket.name)));
            cost += isPivot ? 6 : (socket.route == Route::Arguments ? 4 : 1);
        }
        if (cost <= mostCost) found_.emplace_back(cost, wiring_);
    }

    /// Where y runs down, a window's "top" is its least y.
    void addUpsideDown(std::vector<Wiring>& wirings) const {
        Wiring turned = wirings.back();
        const auto low = std::find(turned.begin(), turned.end(), "window.ymin");
        if (low == turned.end() || !contains(plainName(sockets_[low - turned.begin()].name), {"bottom", "yb"})) return;
        std::iter_swap(low, std::find(turned.begin(), turned.end(), "window.ymax"));
        wirings.push_back(turned);
    }

    const std::vector<Socket>& sockets_;
    const Job& job_;
    bool hasWindow_;
    std::vector<Pair> pairs_;
    Wiring wiring_;
    std::vector<std::pair<int, Wiring>> found_;
};

}  // namespace

bool Binding::isFullyWired() const {
    const std::vector<Socket>& sockets = plan->harness.sockets;
    for (std::size_t index = 0; index < sockets.size(); ++index) {
        const bool isWired = std::count(plan->socketOfWire.begin(), plan->socketOfWire.end(), index) > 0;
        if (!isWired && isRequired(sockets[index]) && !isAside(sockets, index)) return false;
    }
    return route == Route::Arguments || route == Route::Reads;
}

std::vector<Wiring> wiringsOf(const Harness& harness, const Job& job) {
    Wirer wirer(harness, job);
    switch (job.kind) {
        case Job::Kind::Line: wirer.explore({"from.x", "to.x"}); break;
        case Job::Kind::Circle:
            wirer.explore({"center.x"}, "radius");
            if (!wirer.requiresPoint()) wirer.explore({}, "radius", 2);
            break;
        case Job::Kind::Ellipse:
            wirer.explore({"center.x", "radii.x"});
            if (!wirer.requiresPoint()) wirer.explore({"radii.x"}, "", 2);
            wirer.explore({"box.xmin", "box.xmax"}, "", 2);
            break;
        case Job::Kind::Clip:
            wirer.explore(harness.window ? std::vector<std::string>{"from.x", "to.x"}
                                         : std::vector<std::string>{"from.x", "to.x", "window.xmin", "window.xmax"});
            break;
        case Job::Kind::Seed:
            wirer.wireColors();
            wirer.explore({"seed.x"});
            break;
        case Job::Kind::ClipPolygon:
            wirer.explore({});
            if (!harness.window) wirer.explore({"window.xmin", "window.xmax"});
            break;
        case Job::Kind::Translate: wirer.explore({"translate.x"}); break;
        case Job::Kind::Rotate:
            wirer.explore({"pivot.x"}, "angle");
            wirer.explore({}, "angle", 1);
            break;
        case Job::Kind::Scale:
            wirer.explore({"scale.x", "pivot.x"});
            wirer.explore({"pivot.x"}, "scale");
            wirer.explore({"scale.x"}, "", 1);
            wirer.explore({}, "scale", 1);
            break;
        default: wirer.explore({});
    }
    std::vector<Wiring> wirings = wirer.best();
    // Otherwise a forgotten conversion would pass for a convention.
    std::erase_if(wirings, [&](const Wiring& wiring) {
        return harness.promisesDegrees && std::any_of(wiring.begin(), wiring.end(), [](const std::string& part) {
                   return part.ends_with("radians");
               });
    });
    return wirings;
}

}  // namespace pixelstep::code
