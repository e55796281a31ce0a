#pragma once

#include "algorithms/ray/ray.hpp"

namespace pixelstep::space {

/// What a path can meet: matt surfaces that are seen from one side only, a lamp, and a sky.
struct Room {
    /// The rectangle corner + a · across + b · along, with a and b from 0 to 1. It faces across × along.
    struct Panel {
        Vec3 corner;
        Vec3 across;
        Vec3 along;
        Vec3 albedo;
        Word name;

        Vec3 at(double a, double b) const { return corner + a * across + b * along; }
        double area() const { return glm::length(glm::cross(across, along)); }
        Vec3 normal() const { return unitOrZero(glm::cross(across, along)); }
    };
    struct Ball {
        Vec3 center;
        double radius;
        Vec3 albedo;
    };
    struct Spot {
        double t;
        Vec3 point;
        Vec3 normal;
        Vec3 albedo;  ///< The share of red, green and blue that it reflects.
        Word name;
        bool isLamp;
    };

    std::vector<Panel> panels;
    Ball ball;
    std::optional<Panel> lamp;
    double lampRadiance = 0;
    double skyRadiance = 0;

    /// A red wall and a green one, a block and a ball, under a lamp. It is open towards +z, and dark outside.
    static Room cornellBox();
    /// The block and the ball, perfectly white, on a white floor under an even sky. They must vanish.
    static Room furnace();

    std::optional<Spot> firstHit(const Ray& ray) const;
};

}  // namespace pixelstep::space
