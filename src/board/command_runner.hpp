#pragma once

#include <map>
#include <optional>
#include <string>

#include "board/command_file.hpp"
#include "board/drawing.hpp"

namespace pixelstep {

/// Carries out a command file one command at a time. The file must outlive it.
class CommandRunner {
public:
    explicit CommandRunner(const CommandFile& file) : file_(&file) {}

    /// How many commands have been carried out.
    std::size_t done() const { return done_; }
    bool atEnd() const { return done_ == file_->commands.size(); }

    /// Returns the name to save the picture under, if that is what the command asks.
    /// Throws an `InputError` that names the file, the line and the cause, and then has changed nothing.
    std::optional<std::string> step();

    Drawing drawing() const;
    /// The shape that the last command made or changed, if any.
    const std::string& touched() const { return touched_; }
    /// Whether anything was drawn or saved before the first resetCanvas.
    bool usedDefaultCanvas() const { return usedDefaultCanvas_; }

private:
    class Arguments;

    void resetCanvas(const Arguments& arguments);
    void setColor(const Arguments& arguments);
    void drawThroughPoints(const std::string& command, const Arguments& arguments);
    void drawEllipse(const Arguments& arguments);
    void transform(const std::string& command, const Arguments& arguments);
    void clip(const Arguments& arguments);
    void add(Shape shape, const std::string& id);
    SharedShape& shapeNamed(const std::string& id);
    Vec2 pointAt(const Arguments& arguments, std::size_t index) const;

    const CommandFile* file_;
    std::size_t done_ = 0;
    Point size_{1000, 1000};
    bool hasCanvas_ = false;
    bool usedDefaultCanvas_ = false;
    Color pen_ = black;
    std::vector<SharedShape> shapes_;  ///< Null where one has been clipped away; its id stays known.
    std::map<std::string, std::size_t> places_;
    std::string touched_;
};

}  // namespace pixelstep
