#pragma once

#include "app/layout/screen.hpp"

namespace pixelstep {

/// A tinted band with a short remark, and the tools that go with it.
Strip toolStrip(Ui& ui, const std::string& remark, const Toolbar& tools);

}  // namespace pixelstep
