#include "study/check/shrinking.hpp"

namespace pixelstep {
namespace {

std::int64_t towardsZero(std::int64_t number) {
    return number - std::clamp<std::int64_t>(number, -1, 1);
}

Case withoutPointAt(Case numbers, std::size_t place) {
    const auto point = numbers.begin() + static_cast<std::ptrdiff_t>(place);
    numbers.erase(point, point + 2);
    return numbers;
}

/// Of the last numbers. A window moves with the points, and a radius does not.
std::size_t countThatStays(const Exercise& exercise) {
    return exercise.job == "clip-polygon" ? 0 : exercise.numbersAfterPoints;
}

std::vector<Case> withSmallerNumbers(const Case& numbers, const Exercise& exercise) {
    const std::size_t points = numbers.size() - exercise.numbersAfterPoints;
    const std::size_t coordinates = numbers.size() - countThatStays(exercise);
    std::vector<Case> simpler;
    const auto add = [&](const auto& change) {
        Case changed = numbers;
        for (std::size_t i = 0; i < numbers.size(); ++i) changed[i] = change(i, numbers[i]);
        simpler.push_back(std::move(changed));
    };

    add([](std::size_t, std::int64_t n) { return n / 2; });
    add([](std::size_t, std::int64_t n) { return 3 * n / 4; });
    add([](std::size_t, std::int64_t n) { return towardsZero(n); });
    for (std::size_t chosen = 0; chosen < numbers.size(); ++chosen) {
        for (const std::int64_t value : {std::int64_t{0}, numbers[chosen] / 2, towardsZero(numbers[chosen])})
            add([&](std::size_t i, std::int64_t n) { return i == chosen ? value : n; });
        const std::size_t axis = chosen % 2;
        // A circle's centre can come as near as its radius.
        for (const std::size_t other : {std::size_t{2}, numbers.size() - 1})
            add([&](std::size_t i, std::int64_t n) { return i == chosen && points == 2 ? numbers[other] : n; });
        if (chosen >= coordinates) continue;
        add([&](std::size_t i, std::int64_t n) { return i < coordinates && i % 2 == axis ? n - numbers[chosen] : n; });
        if (axis == 1) continue;
        add([&](std::size_t i, std::int64_t n) { return i / 2 == chosen / 2 ? towardsZero(n) : n; });
        if (chosen < points && exercise.fewestPoints > 0 && points > 2 * exercise.fewestPoints)
            simpler.push_back(withoutPointAt(numbers, chosen));
    }
    return simpler;
}

}  // namespace

std::int64_t sizeOf(const Case& numbers) {
    // A vertex outweighs any coordinates, and of two mirror images the positive one is simpler.
    std::int64_t size = 10'000 * std::ssize(numbers);
    for (const std::int64_t number : numbers) size += 2 * std::abs(number) + (number < 0 ? 1 : 0);
    return size;
}

std::vector<Case> simplerThan(const Case& numbers, const Exercise& exercise) {
    std::vector<Case> simpler =
        exercise.simpler != nullptr ? exercise.simpler(numbers) : withSmallerNumbers(numbers, exercise);
    const std::string_view kind = exercise.kindOf(numbers);
    std::erase_if(simpler, [&](const Case& other) {
        const char* otherKind = exercise.kindOf(other);
        return sizeOf(other) >= sizeOf(numbers) || otherKind == nullptr || otherKind != kind ||
               exercise.isNegative(other) != exercise.isNegative(numbers);
    });
    std::stable_sort(simpler.begin(), simpler.end(),
                     [](const Case& a, const Case& b) { return sizeOf(a) < sizeOf(b); });
    return simpler;
}

}  // namespace pixelstep
