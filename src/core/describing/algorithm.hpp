#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/base/features.hpp"
#include "core/describing/input.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/showing/scene.hpp"
#include "core/tracing/moment.hpp"
#include "core/tracing/recorder.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep {

/// One generic function `(const Input&, auto& tracer)`, compiled for each tracer.
struct Runner {
    void (*record)(const Input&, Recorder&) = nullptr;
    void (*list)(const Input&, SilentTracer<PixelLog>&) = nullptr;
    void (*draw)(const Input&, SilentTracer<Framebuffer>&) = nullptr;

    Runner() = default;
    template <class GenericLambda>
    Runner(GenericLambda function) : record(function), list(function), draw(function) {}
};

struct Example {
    std::string name;
    std::string values;  ///< Such as "from=0,0 to=8,4".
};

struct TableLayout {
    std::string name;
    std::vector<std::string> columns;
};

/// A classic way to get the algorithm wrong, chosen by the parameter `mistake`.
struct Mistake {
    std::string name;
    Runner run;
};

/// Names that sentences and pseudocode can use as `$name`, worked out when shown.
class Terms {
public:
    void set(const char* name, const Value& value) { terms_.push_back({name, value}); }
    /// Null if there is no such term.
    const Value* find(std::string_view name) const;

private:
    std::vector<Result::Fact> terms_;
};

/// How an algorithm describes itself. The window and the command line know nothing else about it.
/// Its words are in assets/text/<id>.toml.
struct Algorithm {
    enum class Canvas : std::uint8_t {
        Pixels,  ///< Square cells around the whole coordinates.
        Plane,   ///< Graph paper, for results that are geometry.
    };

    /// What `run` reports as its pixels.
    enum class Output : std::uint8_t {
        Pixels,    ///< [x, y]
        Coverage,  ///< [x, y, coverage]
        Voxels,    ///< [x, y, z], from the result.
        Image,     ///< None: the result is the whole picture.
    };

    std::string id;
    std::string family;  ///< Its heading in the list.
    std::string job;     ///< Algorithms for the same job share parameter names and can be compared.
    int order = 0;       ///< Its place in the list: the family's hundred plus a place within it.
    Canvas canvas = Canvas::Pixels;
    Output output = Output::Pixels;
    StepSize stepSize = StepSize::Pixel;  ///< The size that suits it best.

    std::vector<Parameter> parameters;
    std::vector<Example> examples;  ///< The window opens the first.
    std::vector<TableLayout> tables;

    Runner run;
    std::vector<Mistake> mistakes;
    /// Optional: throws an `InputError` if the parameters do not go together.
    void (*validate)(const Input&) = nullptr;
    void (*marks)(const Moment&, Scene&) = nullptr;
    /// Optional.
    void (*terms)(const Moment&, Terms&) = nullptr;
    /// What else it asks of the window.
    Features features;

    /// Null if there is no such parameter.
    const Parameter* parameter(std::string_view name) const;
};

/// What a silent run leaves.
struct Outcome {
    PixelLog pixels;
    Result result;
};

// The three ways to run an algorithm. Each throws an `InputError` if a limit is passed.

std::shared_ptr<const Trace> record(const Input& input);
Outcome run(const Input& input);
Result draw(const Input& input, Framebuffer& framebuffer, Color color = defaultPen);

/// The marks of a moment.
Scene sceneAt(const Moment& moment);

}  // namespace pixelstep
