#pragma once

#include "algorithms/ray/room.hpp"

namespace pixelstep::space {

/// One bounce of a path, as far as it got. The marks and the working follow a path again to get these.
struct Bounce {
    Ray ray;
    std::optional<Room::Spot> spot;
    Vec3 weight;    ///< β, on arrival.
    Vec3 gathered;  ///< L, on arrival.
    std::optional<Vec3> onLamp{};
    bool seesLamp = false;
    Vec2 dice{};  ///< Those that chose the next direction.
};

namespace path {

struct Aimed {
    Brief<Vec2> place;
    Brief<Vec3> direction;
    PIXELSTEP_FIELDS(place, direction)
};

struct Met {
    Word surface;
    Brief<double> t;
    Brief<Vec3> albedo;
    PIXELSTEP_FIELDS(surface, t, albedo)
};

struct Shone {
    double radiance;
    PIXELSTEP_FIELDS(radiance)
};

struct LampSample {
    Brief<double> cosine;
    Brief<double> lampCosine;
    Brief<double> r;
    Brief<Vec3> gain;
    PIXELSTEP_FIELDS(cosine, lampCosine, r, gain)
};

struct Gamble {
    Brief<double> roll;
    PIXELSTEP_FIELDS(roll)
};

struct Scattered {
    Brief<Vec3> direction;
    Brief<Vec3> albedo;
    PIXELSTEP_FIELDS(direction, albedo)
};

struct Averaged {
    std::int64_t count;
    Brief<Vec3> mean;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(count, mean, color)
};

struct Pass {
    std::int64_t before;
    std::int64_t count;
    PIXELSTEP_FIELDS(before, count)
};

struct Row {
    int bounce;
    Word surface;
    Brief<Vec3> weight;
    PIXELSTEP_FIELDS(bounce, surface, weight)
};

/// Makes the steps that tell of one path, and lists its bounces unless `bounces` is null.
template <class Tracer>
class Story {
public:
    Story(Tracer& tracer, std::vector<Bounce>* bounces) : t_(tracer), bounces_(bounces) {}

    void arrived(int bounce, const Bounce& arrival) const {
        if (bounces_ != nullptr) bounces_->push_back(arrival);
        t_.set("bounce", bounce);
        t_.pushRow("PATH", Row{bounce, arrival.spot ? arrival.spot->name : Word{"sky"}, arrival.weight});
        if (arrival.spot && !arrival.spot->isLamp)
            t_.step("hit", Met{arrival.spot->name, arrival.spot->t, arrival.spot->albedo});
    }
    void ended(const char* label, double radiance, const Vec3& gathered) const {
        noteVector("L", gathered, t_);
        t_.step(label, Shone{radiance});
    }
    void soughtLamp(const Vec3& onLamp, bool isSeen, const LampSample& sample, const Vec3& gathered) const {
        if (bounces_ != nullptr) {
            bounces_->back().onLamp = onLamp;
            bounces_->back().seesLamp = isSeen;
        }
        const bool isFacing = sample.cosine.value > 0 && sample.lampCosine.value > 0;
        noteVector("L", gathered, t_);
        t_.step(isSeen ? "direct" : (isFacing ? "direct.hidden" : "direct.behind"), sample);
    }
    void stopped() const { t_.step("roulette.deepest"); }
    void gambled(double roll, bool survives) const { t_.step(survives ? "roulette" : "roulette.end", Gamble{roll}); }
    void scattered(Vec2 dice, const Scattered& told, const Vec3& weight) const {
        if (bounces_ != nullptr) bounces_->back().dice = dice;
        noteVector("weight", weight, t_);
        t_.step("bounce", told);
    }

private:
    Tracer& t_;
    std::vector<Bounce>* bounces_;
};

template <class Tracer>
void tellStart(std::int64_t sample, Vec2 place, const Ray& ray, Tracer& t) {
    t.set("sample", sample);
    t.unset("bounce");
    noteVector("weight", Vec3(1), t);
    noteVector("L", Vec3(0), t);
    t.clearTable("PATH");
    t.step("pixel", Aimed{place, ray.direction});
}

template <class Tracer>
void tellPass(std::int64_t before, std::int64_t count, Tracer& t) {
    t.unset("x", "y", "sample", "bounce", "weight", "L");
    t.clearTable("PATH");
    t.step(before == 0 ? "pass.first" : (before == count ? "pass.done" : "pass"), Pass{before, count});
}

}  // namespace path

}  // namespace pixelstep::space
