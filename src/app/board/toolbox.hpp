#pragma once

#include <map>
#include <optional>
#include <string>

#include "app/widgets/ui.hpp"
#include "board/editor.hpp"

namespace pixelstep {

/// The board's tool and the style of what it draws next, with the panel that sets them. While shapes are
/// selected, the panel shows and changes their style, and transforms them by typed amounts.
class Toolbox {
public:
    enum class Tool : std::uint8_t { Select, Draw, Clip };

    Toolbox();

    Tool tool = Tool::Select;
    Shape::Kind kind = Shape::Kind::Line;  ///< What `Draw` draws.

    /// A shape of the present kind and style through the points that were clicked.
    Shape shapeThrough(std::vector<Vec2> points) const;
    const Algorithm& clipper(Shape::Kind clipped) const;
    /// The name of the tool in the text.
    std::string name() const;

    void draw(Ui& ui, const Rect& area, Editor& editor);

private:
    void drawTools(Ui& ui, Rect& area, Editor& editor);
    void drawStyle(Ui& ui, Rect& area, Editor& editor);
    void drawFill(Ui& ui, Rect& area, Shape& shape);
    void drawClippers(Ui& ui, Rect& area);
    void drawTransforms(Ui& ui, Rect& area, Editor& editor);
    void drawColor(Ui& ui, Rect& area, const std::string& id, Color& color);
    /// A field that shows `value` unless it is being typed in. Returns the text when the typing ends.
    std::optional<std::string> drawLiveField(Ui& ui, const Rect& area, const std::string& id, const std::string& value);

    std::map<Shape::Kind, Shape> styles_;
    std::map<Shape::Kind, std::string> clippers_;
    std::map<std::string, std::string> drafts_;
    std::string activeField_;
    double height_ = 0;
};

}  // namespace pixelstep
