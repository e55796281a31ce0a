#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/modes/host.hpp"
#include "app/widgets/ui.hpp"

namespace pixelstep {

/// Asks for a file to open or to save: with the system's dialog where there is one, and otherwise with its own.
class FileDialog {
public:
    void begin(Ui& ui, FileRequest request);
    void draw(Ui& ui);

private:
    struct Entry {
        std::string name;
        bool isFolder;
    };

    void enter(const std::string& folder);
    void accept(Ui& ui);
    double drawContent(Ui& ui, Rect area);
    void drawEntries(Ui& ui, const Rect& area);
    bool suits(const std::string& name) const;

    FileRequest request_;
    bool isOpen_ = false;
    bool wantsFocus_ = false;
    std::string folder_;
    std::string typedFolder_;
    std::string name_;
    std::vector<Entry> entries_;
    std::string message_;
    std::string confirmed_;  ///< The existing file that the user has been warned of.
};

}  // namespace pixelstep
