#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "core/base/error.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// The examples menu and a field for each parameter. Each keystroke is tried at once. While the fields do not
/// make a valid input, they keep what was typed and say why, and the run stays as it was. If the typing ends so, the
/// run goes back to what it was before, since 400 may have been accepted on the way to 4000.
class InputForm {
public:
    /// Takes a new input, or throws an `InputError` to refuse it.
    using Accept = std::function<void(const Input&, bool isExample)>;
    /// Whether a parameter gets a field.
    using Filter = std::function<bool(const Parameter&)>;

    double height(const Ui& ui, const Input& input, double width, const Filter& shows = {}) const;
    void draw(Ui& ui, Rect area, const Input& input, const Accept& accept, const Filter& shows = {});

    const std::string& draft(const std::string& parameter) const { return drafts_.at(parameter); }
    /// What is written under the fields.
    std::string remark(const Texts& texts) const;

private:
    void follow(const Input& input);
    void submit(const Accept& accept, const std::vector<std::string>& assignments, bool isExample);
    void endTyping(Ui& ui, const Accept& accept);
    void drawExamples(Ui& ui, const Rect& area, const Texts& texts, const Accept& accept);
    bool drawField(Ui& ui, Rect area, const Parameter& parameter, const Texts& texts);

    Input shown_;
    std::optional<Input> beforeTyping_;
    bool hasCaret_ = false;
    const Example* example_ = nullptr;
    std::map<std::string, std::string> drafts_;
    std::optional<InputError> error_;
};

/// The names of a choice's options, in the reader's language.
std::vector<std::string> choiceNames(const Parameter& parameter, const Texts& texts);

}  // namespace pixelstep
