#include "algorithms/space/family.hpp"

#include "core/base/error.hpp"
#include "core/showing/steering.hpp"

namespace pixelstep::space {

Algorithm spaceAlgorithm(std::string id, std::string job, int order, std::vector<Parameter> subject, const char* size) {
    Algorithm algorithm;
    algorithm.family = id.substr(0, id.find('.'));
    algorithm.id = std::move(id);
    algorithm.job = std::move(job);
    algorithm.order = order;
    algorithm.output = Algorithm::Output::Image;
    algorithm.parameters = std::move(subject);
    algorithm.parameters.insert(algorithm.parameters.end(), {{"size", Parameter::Kind::Size, size},
                                                             sliderParameter("yaw", "30", -180, 180),
                                                             sliderParameter("pitch", "20", -90, 90),
                                                             sliderParameter("distance", "3.2", 0.2, 12)});
    algorithm.features.add(Orbit{});
    algorithm.features.add(Rendering{});
    return algorithm;
}

void changeDefaults(Algorithm& algorithm, std::string_view values) {
    for (const std::string& assignment : splitAssignments(values)) {
        for (Parameter& parameter : algorithm.parameters) {
            if (assignment.starts_with(parameter.name + "="))
                parameter.defaultText = assignment.substr(parameter.name.size() + 1);
        }
    }
}

Parameter meshParameter(const char* initial) {
    return Parameter::asset("mesh", "mesh", initial);
}

Parameter sliderParameter(const char* name, const char* initial, double low, double high) {
    return Parameter(name, Parameter::Kind::Number, initial).sliding(low, high);
}

Parameter nearPlaneParameter() {
    return sliderParameter("near", "1", 0.1, 6);
}

Parameter phaseParameter() {
    return Parameter::choice("phase", {"face", "span"});
}

Parameter lightsParameter() {
    return Parameter("lights", Parameter::Kind::Numbers, "15 40").within(-180, 180).real().atLeast(2);
}

void validateLights(const Input& input) {
    constexpr std::size_t mostLights = 4;
    const std::size_t count = input.setting("lights").numbers.size();
    if (count % 2 != 0 || count > 2 * mostLights) throw InputError("lights", {std::to_string(mostLights)}).at("lights");
}

Point sizeOf(const Input& input) {
    return input.point("size");
}

Vec3 vectorOf(const Input& input, std::string_view name) {
    const std::vector<double>& numbers = input.setting(name).numbers;
    return {numbers[0], numbers[1], numbers[2]};
}

OrbitCamera cameraOf(const Input& input) {
    OrbitCamera camera{input.number("yaw"), input.number("pitch"), input.number("distance")};
    camera.nearPlane = input.has("near") ? input.number("near") : std::min(1.0, camera.distance / 2);
    return camera;
}

View viewOf(const Input& input) {
    return {cameraOf(input), sizeOf(input)};
}

Stage stageOf(const Input& input) {
    return {input.asset<Mesh>("mesh"), viewOf(input), input.has("phase") && input.choice("phase") == "span"};
}

std::vector<Vec3> lightsOf(const Input& input) {
    const std::vector<double>& angles = input.setting("lights").numbers;
    std::vector<Vec3> lights;
    for (std::size_t i = 0; i + 1 < angles.size(); i += 2) lights.push_back(directionAt(angles[i], angles[i + 1]));
    return lights;
}

}  // namespace pixelstep::space
