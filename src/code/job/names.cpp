#include "code/job/names.hpp"

#include <algorithm>

#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::code {
namespace {

using Kind = Job::Kind;

std::vector<Kind> kindsNamedBy(const std::string& plain) {
    if (contains(plain, {"hodg", "weiler"}) ||
        (contains(plain, {"clip", "裁剪"}) && contains(plain, {"poly", "多边形"})))
        return {Kind::ClipPolygon};
    if (contains(plain, {"cohen", "liang", "barsk", "cyrus"})) return {Kind::Clip};
    if (contains(plain, {"clip", "sutherland", "裁剪"})) return {Kind::Clip, Kind::ClipPolygon};
    if (contains(plain, {"flood", "boundary", "seed", "种子"})) return {Kind::Seed};
    if (contains(plain, {"fill", "scan", "填充"})) return {Kind::Fill, Kind::Seed};
    if (contains(plain, {"spline", "boor", "样条"})) return {Kind::BSpline};
    if (contains(plain, {"bezier", "beizer", "castel", "贝塞尔"})) return {Kind::Bezier};
    if (contains(plain, {"curve", "曲线"})) return {Kind::Bezier, Kind::BSpline};
    if (contains(plain, {"rotat", "旋转"})) return {Kind::Rotate};
    if (contains(plain, {"scale", "scaling", "缩放"})) return {Kind::Scale};
    if (contains(plain, {"translat", "平移"})) return {Kind::Translate};
    if (contains(plain, {"transform", "变换"})) return {Kind::Translate, Kind::Rotate, Kind::Scale};
    if (contains(plain, {"ellip", "elip", "oval", "椭圆"})) return {Kind::Ellipse};
    if (contains(plain, {"circ", "圆"})) return {Kind::Circle};
    if (contains(plain, {"line", "dda", "bres", "直线"})) return {Kind::Line};
    return {};
}

}  // namespace

bool contains(std::string_view text, Words words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return text.find(word) != text.npos; });
}

bool isOneOf(std::string_view name, Words words) {
    return std::count(words.begin(), words.end(), name) > 0;
}

std::string plainName(const std::string& name) {
    std::string text = toLower(name.substr(name.starts_with("m_") ? 2 : 0));
    std::erase(text, '_');
    return text;
}

bool namesCount(const std::string& name) {
    const std::string plain = plainName(name);
    return isOneOf(plain, {"n", "cnt", "no", "nv", "np", "size", "len", "length", "v", "ver", "edges", "points"}) ||
           contains(plain, {"num", "count", "pointsum", "nctrl", "npts", "npoint", "vert", "sides", "noof", "polysize",
                            "persize", "length"});
}

bool namesColor(const std::string& name) {
    return contains(plainName(name), {"col", "clr", "rgb"});
}

bool namesChoice(const std::string& name) {
    return isOneOf(plainName(name), {"ch", "op", "opt", "flag", "type", "key"}) ||
           contains(plainName(name), {"choice", "option", "select", "mode", "choose", "method"});
}

std::string finenessNamedBy(const std::string& name) {
    const std::string plain = plainName(name);
    if (isOneOf(plain, {"step", "dt", "du", "delta", "stepsize", "inc", "increment"})) return "t-step";
    return contains(plain, {"steps", "seg", "sampl", "resol", "precis", "times", "divis", "numpoints", "curvep"})
               ? "samples"
               : "";
}

std::string colorNamedBy(const std::string& name) {
    const std::string plain = plainName(name);
    if (contains(plain, {"bound", "border", "edge", "wall", "bcol"}) || isOneOf(plain, {"b", "bc"}))
        return "color.wall";
    if (contains(plain, {"old", "target", "back", "bg", "default", "inter", "orig", "prev", "ocol", "init", "start"}) ||
        isOneOf(plain, {"o", "oc"}))
        return "color.inside";
    return contains(plain, {"fill", "new", "repl", "fcol", "ncol"}) || isOneOf(plain, {"f", "fc", "n", "nc"})
               ? "color.fill"
               : "";
}

std::vector<const Job*> jobsNamedBy(const std::string& name) {
    std::vector<const Job*> jobs;
    for (const Kind kind : kindsNamedBy(plainName(name))) jobs.push_back(&allJobs()[static_cast<std::size_t>(kind)]);
    return jobs;
}

bool names(const std::string& name, const Job& job) {
    const std::vector<Kind> kinds = kindsNamedBy(plainName(name));
    return std::count(kinds.begin(), kinds.end(), job.kind) > 0;
}

bool hintsAt(std::string_view word, const Job& job) {
    if (isOneOf(word, {"tx", "sx", "cos"}))
        return job.kind == (word == "tx" ? Kind::Translate : (word == "sx" ? Kind::Scale : Kind::Rotate));
    return word.size() > 4 && names(std::string(word), job);
}

bool namesMethod(const std::string& name) {
    return contains(plainName(name), {"dda", "bres", "mid", "cohen", "liang", "barsk", "hodg", "flood", "boundaryfill",
                                      "seedfill", "scanline", "bezier", "spline"});
}

const Algorithm* algorithmNamedBy(const std::string& text, const Job& job) {
    static const std::vector<std::pair<const char*, const char*>> words{{"dda", "line.dda"},
                                                                        {"mid", "line.midpoint"},
                                                                        {"中点", "line.midpoint"},
                                                                        {"bres", "line.bresenham"},
                                                                        {"mid", "circle.midpoint"},
                                                                        {"中点", "circle.midpoint"},
                                                                        {"bres", "circle.bresenham"},
                                                                        {"liang", "clip.liang-barsky"},
                                                                        {"barsk", "clip.liang-barsky"},
                                                                        {"cohen", "clip.cohen-sutherland"},
                                                                        {"scan", "seed.scanline"}};
    const std::string plain = plainName(text);
    for (const auto& [word, id] : words) {
        if (contains(plain, {word}) && job.serves(findAlgorithm(id))) return &findAlgorithm(id);
    }
    return nullptr;
}

const Algorithm& algorithmSuggestedBy(std::string_view source, const Job& job) {
    std::string tight = plainName(std::string(source));
    std::erase(tight, ' ');
    if (job.kind == Kind::Line && contains(tight, {"/step", "/len", "xinc", "incx"}) && !contains(tight, {"2*d"}))
        return findAlgorithm("line.dda");
    if (job.kind == Kind::Circle && contains(tight, {"3-2*", "3-(2*"})) return findAlgorithm("circle.bresenham");
    if (job.kind == Kind::Clip && contains(tight, {"u1", "t1=", "umin"}) && !contains(tight, {"code"}))
        return findAlgorithm("clip.liang-barsky");
    return findAlgorithm(job.reference);
}

}  // namespace pixelstep::code
