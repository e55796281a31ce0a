#pragma once

#include <bit>
#include <optional>

#include "algorithms/image/grey_image.hpp"
#include "algorithms/image/quadtree_steps.hpp"

namespace pixelstep::image {

/// A region quadtree. The root is the smallest square with a power of 2 for its side that holds the image. A block
/// whose greys differ by no more than `tolerance` is a leaf, and any other is cut into four.
///
/// Each leaf is drawn in its mean grey, so with a tolerance of 0 the picture is the image again, exactly. A quarter
/// that lies wholly outside the image has no node.
template <class Tracer>
class Quadtree {
public:
    struct Node {
        Point corner;  ///< The lower left.
        std::int64_t side;
        int level;
        std::optional<std::int64_t> grey{};     ///< Of a leaf.
        std::array<std::size_t, 4> children{};  ///< NW, NE, SW, SE; 0 for none.
    };

    Quadtree(const GreyImage& image, int tolerance, Tracer& tracer) : image_(image), tolerance_(tolerance), t_(tracer) {
        for (std::int64_t y = 0; y < image.height(); ++y) t_.span(y, 0, image.width(), transparent);
        const auto side =
            static_cast<std::int64_t>(std::bit_ceil<std::uint64_t>(std::max(image.width(), image.height())));
        t_.step("block.start", quadtree::Root{side});
        build({0, 0}, side, 0);
        t_.endPhase();
        t_.result().facts = {{"nodes", nodes_.size()}, {"leaves", leaves_}};
    }

    /// Parents before their children.
    const std::vector<Node>& nodes() const { return nodes_; }

    /// Follows one path from the root to the leaf that holds a pixel. It ends the run.
    void search(Point pixel) {
        if (!image_.area().contains(pixel)) {
            t_.step("found.outside", quadtree::Outside{leaves_, image_.width() * image_.height()});
            return;
        }
        std::size_t index = 0;
        while (!nodes_[index].grey) {
            const Node& node = nodes_[index];
            const Point middle = node.corner + Point{node.side / 2, node.side / 2};
            const std::size_t quarter = (Int(pixel.y) >= middle.y ? 0 : 2) + (Int(pixel.x) >= middle.x ? 1 : 0);
            index = node.children[quarter];
            show(index);
            t_.step("descend", quadtree::descent(pixel, middle, quarter));
            t_.endPixel();
        }
        show(index);
        t_.result().facts.push_back({"found", *nodes_[index].grey});
        t_.step("found", quadtree::Found{leaves_, image_.width() * image_.height(), *nodes_[index].grey});
    }

private:
    using Int = typename Tracer::Int;

    struct Greys {
        Int darkest = 255;
        Int lightest = 0;
        Int sum = 0;
    };

    void build(Point corner, std::int64_t side, int level) {
        const std::size_t index = nodes_.size();
        nodes_.push_back({corner, side, level});
        show(index);

        const PixelBox block = image_.area().intersection(PixelBox::around(corner, corner + Point{side - 1, side - 1}));
        const Greys greys = greysIn(block);
        if (greys.lightest - greys.darkest <= tolerance_) {
            makeLeaf(index, block, greys);
        } else {
            split(index, greys);
        }
    }

    Greys greysIn(const PixelBox& block) const {
        Greys greys;
        for (std::int64_t y = block.ymin; y <= block.ymax; ++y) {
            for (std::int64_t x = block.xmin; x <= block.xmax; ++x) {
                greys.darkest = std::min<Int>(greys.darkest, image_.at(x, y));
                greys.lightest = std::max<Int>(greys.lightest, image_.at(x, y));
                greys.sum += image_.at(x, y);
            }
        }
        return greys;
    }

    void makeLeaf(std::size_t index, const PixelBox& block, const Greys& greys) {
        const std::int64_t count = (block.size().x + 1) * (block.size().y + 1);
        const std::int64_t mean = (greys.sum + count / 2) / count;
        nodes_[index].grey = mean;
        ++leaves_;
        for (std::int64_t y = block.ymin; y <= block.ymax; ++y) t_.span(y, block.xmin, block.xmax + 1, grey(mean));
        t_.step(raw(greys.darkest) == raw(greys.lightest) ? "leaf" : "leaf.nearly",
                quadtree::Leaf{greys.darkest, greys.lightest, mean});
        t_.endPixel();
    }

    void split(std::size_t index, const Greys& greys) {
        const Point corner = nodes_[index].corner;
        const std::int64_t half = nodes_[index].side / 2;
        const int level = nodes_[index].level;
        t_.step("split", quadtree::Split{greys.darkest, greys.lightest, half});
        t_.endPixel();
        const std::array<Point, 4> offsets{{{0, half}, {half, half}, {0, 0}, {half, 0}}};
        for (std::size_t quarter = 0; quarter < 4; ++quarter) {
            if (!image_.area().contains(corner + offsets[quarter])) continue;
            nodes_[index].children[quarter] = nodes_.size();
            build(corner + offsets[quarter], half, level + 1);
            if (level == 0) t_.endPhase();
        }
    }

    void show(std::size_t index) {
        t_.set("_node", index);
        t_.set("corner", nodes_[index].corner);
        t_.set("side", nodes_[index].side);
        t_.set("level", nodes_[index].level);
    }

    const GreyImage& image_;
    int tolerance_;
    Tracer& t_;
    std::vector<Node> nodes_;
    std::int64_t leaves_ = 0;
};

}  // namespace pixelstep::image
