#pragma once

#include "algorithms/space/stage.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep::space {

/// The description that all algorithms with an orbit camera start from. `subject` are the parameters that say what
/// is seen; the picture's size and the camera follow them.
Algorithm spaceAlgorithm(std::string id, std::string job, int order, std::vector<Parameter> subject, const char* size);

/// Takes assignments, such as "yaw=0 pitch=30".
void changeDefaults(Algorithm& algorithm, std::string_view values);

Parameter meshParameter(const char* initial);
Parameter sliderParameter(const char* name, const char* initial, double low, double high);
Parameter nearPlaneParameter();
/// Chooses what a phase is: a face or a span.
Parameter phaseParameter();
/// A yaw and a pitch for each light.
Parameter lightsParameter();
void validateLights(const Input& input);

Point sizeOf(const Input& input);
Vec3 vectorOf(const Input& input, std::string_view name);
OrbitCamera cameraOf(const Input& input);
View viewOf(const Input& input);
Stage stageOf(const Input& input);
/// The unit vector towards each light.
std::vector<Vec3> lightsOf(const Input& input);

}  // namespace pixelstep::space
