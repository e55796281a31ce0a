#include "study/check/attempt.hpp"

#include "io/text_decoding.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {

bool Attempt::fails(Aspect aspect) const {
    if (end != End::Wrong || aspect == Aspect::Whole) return failed();
    return aspect == Aspect::Body ? isBodyWrong
                                  : (aspect == Aspect::Ends ? areEndsWrong : isBodyWrong || isSymmetryWrong);
}

Pixels Attempt::pixels() const {
    Pixels all;
    for (const Answer::Pixel& pixel : answer.pixels) all.insert(pixel.at);
    return all;
}

std::optional<Point> Attempt::firstWrongPixel() const {
    const Pixels extra(faults.extra.begin(), faults.extra.end());
    for (const Answer::Pixel& pixel : answer.pixels) {
        if (extra.contains(pixel.at)) return pixel.at;
    }
    const Pixels missing(faults.missing.begin(), faults.missing.end());
    for (const Point pixel : run(input).pixels.finalPixels()) {
        if (missing.contains(pixel)) return pixel;
    }
    return faults.missing.empty() ? std::nullopt : std::optional(faults.missing.front());
}

void Attempt::judge(bool strict) {
    const Outcome reference = run(input);
    if (reference.result.segments || reference.result.polygons) expected = answerOf(reference);
    (strict ? judgeStrictly : exercise->judge)(*this, reference);
    isJudged = true;
    end = isBodyWrong || areEndsWrong || isSymmetryWrong ? End::Wrong : End::Right;
}

Pixels pixelsOf(const Outcome& outcome) {
    const std::vector<Point> pixels = outcome.pixels.finalPixels();
    return {pixels.begin(), pixels.end()};
}

std::vector<Vec2> asOneRing(const Rings<Vec2>& rings) {
    std::vector<Vec2> joined;
    for (const std::vector<Vec2>& ring : rings) {
        joined.insert(joined.end(), ring.begin(), ring.end());
        if (rings.size() > 1) joined.insert(joined.end(), {ring.front(), rings.front().front()});
    }
    return joined;
}

Answer answerOf(const Outcome& outcome) {
    Answer answer;
    const Result& result = outcome.result;
    if (result.segments && !result.segments->empty()) answer.segment = result.segments->front();
    if (result.polygons) answer.polygon = asOneRing(*result.polygons);
    if (result.segments || result.polygons) return answer;
    for (const Point pixel : outcome.pixels.finalPixels()) answer.pixels.push_back({pixel, {}});
    return answer;
}

Attempt judgeOutput(const Exercise& exercise, const Input& input, const std::string& bytes, bool strict) {
    Attempt attempt{&exercise, input};
    try {
        attempt.output = decodeText(bytes);
        attempt.answer = readAnswer(attempt.output, exercise.answer);
    } catch (const InputError& error) {
        attempt.end = Attempt::End::Unreadable;
        attempt.trouble = error;
        return attempt;
    }
    attempt.judge(strict);
    return attempt;
}

}  // namespace pixelstep
