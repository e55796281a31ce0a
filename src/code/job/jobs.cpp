#include "code/job/jobs.hpp"

#include "code/job/binding.hpp"
#include "core/registry.hpp"

namespace pixelstep::code {

const std::vector<Job>& allJobs() {
    static const std::vector<Job> jobs{
        {Job::Kind::Line,
         "line.bresenham",
         {"from.x", "from.y", "to.x", "to.y"},
         {"line", "dda", "bres"},
         {"from=21,12 to=52,25", "from=34,41 to=71,69"}},
        {Job::Kind::Circle,
         "circle.midpoint",
         {"center.x", "center.y", "radius"},
         {"circ"},
         {"center=61,47 radius=19", "center=83,72 radius=33"}},
        {Job::Kind::Ellipse,
         "ellipse.midpoint",
         {"center.x", "center.y", "radii.x", "radii.y", "box.xmin", "box.ymin", "box.xmax", "box.ymax"},
         {"ellip", "elip", "oval"},
         {"center=61,47 radii=27,16", "center=83,72 radii=39,22"}},
        {Job::Kind::Fill,
         "fill.aet",
         {"polygon", "polygon.count"},
         {"fill", "scan"},
         {"polygon=11,8 32,5 38,23 24,17 14,27", "polygon=15,12 37,7 34,29 21,24"}},
        {Job::Kind::Clip,
         "clip.cohen-sutherland",
         {"from.x", "from.y", "to.x", "to.y", "window.xmin", "window.ymin", "window.xmax", "window.ymax"},
         {"clip", "cohen", "liang", "sutherland", "barsk"},
         {"from=12,41 to=151,93 window=40,30,120,100", "from=71,11 to=133,162 window=55,45,170,125"}},
    };
    return jobs;
}

const Job* jobOf(const Algorithm& algorithm) {
    for (const Job& job : allJobs()) {
        if (findAlgorithm(job.reference).job == algorithm.job) return &job;
    }
    return nullptr;
}

std::vector<const Algorithm*> jobReferences() {
    std::vector<const Algorithm*> references;
    for (const Job& job : allJobs()) references.push_back(&findAlgorithm(job.reference));
    return references;
}

std::vector<std::string> partsOf(const Algorithm& reference) {
    const Job* job = jobOf(reference);
    return job == nullptr ? std::vector<std::string>() : job->parts;
}

std::vector<Vec2> verticesOf(const Input& input) {
    return input.has("polygon") ? input.points("polygon") : std::vector<Vec2>();
}

double valueOf(const std::string& part, const Input& input) {
    if (part.starts_with("polygon")) return static_cast<double>(verticesOf(input).size());
    const std::size_t dot = part.find('.');
    if (dot == std::string::npos) return input.number(part);

    const std::string name = part.substr(0, dot);
    const bool isX = part[dot + 1] == 'x';
    if (name != "window" && name != "box") return isX ? input.vec2(name).x : input.vec2(name).y;
    const Rect box = name == "window" ? input.window(name)
                                      : Rect::around(input.vec2("center") - input.vec2("radii"),
                                                     input.vec2("center") + input.vec2("radii"));
    const Vec2 corner = part.ends_with("min") ? box.low() : box.high();
    return isX ? corner.x : corner.y;
}

}  // namespace pixelstep::code
