#pragma once

#include "study/check/exercise.hpp"

// The cases of each job. Ordinary ones lie on a small screen, off its edges.

namespace pixelstep {

Exercise lineExercise();
Exercise circleExercise();
Exercise ellipseExercise();
Exercise fillExercise();
Exercise seedExercise();
Exercise clipLineExercise();
Exercise clipPolygonExercise();
Exercise bezierExercise();
Exercise bsplineExercise();
Exercise translateExercise();
Exercise rotateExercise();
Exercise scaleExercise();

inline constexpr Group negativeGroup{"negative", Aspect::Body, Group::Standing::Outlying};
inline constexpr Group degenerateGroup{"degenerate", Aspect::Whole, Group::Standing::Outlying};

/// The numbers from `first` up to `end`, with spaces between.
std::string spelt(const Case& numbers, std::size_t first, std::size_t end);
Case rolled(Dice& dice, std::size_t count, std::int64_t least, std::int64_t most);
/// Moves one case in five so far that it has negative coordinates.
Case atTimesNegative(Dice& dice, Case coordinates, std::int64_t distance);
bool hasNegative(const Case& numbers);
/// The points that a case begins with.
std::vector<Point> pointsIn(const Case& numbers, std::size_t numbersAfter = 0);
std::vector<Exercise::Trait> segmentTraits();

/// Whether `holds(before, vertex, after)` for some vertex.
bool anyCorner(const std::vector<Point>& polygon, bool (*holds)(Point, Point, Point));
bool crossesItself(const std::vector<Point>& polygon);
bool isConcave(const std::vector<Point>& polygon);
/// Whether three vertices in a row lie on one line.
bool hasFlatCorner(const std::vector<Point>& polygon);
/// One vertex in each of some directions round a centre, so that it seldom crosses itself.
Case randomPolygon(Dice& dice, Point center, std::int64_t reach);

}  // namespace pixelstep
