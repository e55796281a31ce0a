#pragma once

#include <memory>
#include <typeinfo>
#include <vector>

namespace pixelstep {

/// A set of optional extras, at most one of each type. A feature is a small struct in a header of its own, known
/// to the algorithms that ask for it and to the panel that provides it, and to nothing in between.
class Features {
public:
    template <class Feature>
    void add(Feature feature) {
        entries_.insert(entries_.begin(), {&typeid(Feature), std::make_shared<Feature>(std::move(feature))});
    }

    /// Null if it was not added.
    template <class Feature>
    const Feature* find() const {
        for (const Entry& entry : entries_) {
            if (*entry.type == typeid(Feature)) return static_cast<const Feature*>(entry.feature.get());
        }
        return nullptr;
    }

private:
    struct Entry {
        const std::type_info* type;
        std::shared_ptr<const void> feature;
    };
    std::vector<Entry> entries_;
};

}  // namespace pixelstep
