#pragma once

#include "code/cpp/front/macros.hpp"
#include "code/cpp/front/syntax.hpp"
#include "code/program.hpp"

namespace pixelstep::code::cpp {

/// The standard and course libraries, as one program sees them. They are C++ source in assets/code/cpp, run by the
/// same machine as the student's, and all are in sight without an `#include`. Where two have a name, such as `line`,
/// the one that the program is written for comes first.
class Library {
public:
    explicit Library(const Source& source);

    bool isC() const { return isC_; }
    /// Of the libraries that the program is written for.
    Macros macros() const;
    KnownNames knownNames() const;

    std::vector<const Node*> declarationsOf(std::string_view name) const;
    /// Whether the student's compiler may not have had this function, so that their own is meant whenever it fits.
    bool yields(std::string_view name) const;

private:
    struct Use {
        std::string file;
        bool isMeant;
        bool isStandard;
    };

    bool isC_;
    bool opensStd_;
    std::vector<Use> uses_;
};

}  // namespace pixelstep::code::cpp
