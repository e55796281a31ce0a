#include "io/latex.hpp"

#include <map>

#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

// Each word is a character and then its spelling.
constexpr std::string_view inText = R"tex(
    \\textbackslash{} ~\textasciitilde{} ^\textasciicircum{} &\& %\% $\$ #\# _\_ {\{ }\} [{[} *{*}
    "\texttt{\char34} …\dots{} —--- –-- ‘` ’' “`` ”'' ½$\frac12$ ¼$\frac14$ ¾$\frac34$
)tex";
constexpr std::string_view inMathematics = R"tex(
    << >> || −- ±\pm ×\times ÷\div ·\cdot ∙\cdot •\bullet °^\circ ′' ″'' √\surd ∞\infty ∇\nabla ∂\partial ∑\sum
    ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∈\in ∩\cap ∪\cup ∅\emptyset ⊥\perp ∥\parallel ¬\neg ∧\wedge ∨\vee ⊕\oplus
    ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ✓\surd ✗\times ■\rule{1ex}{1ex} ▶\triangleright ☀\odot
    ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↖\nwarrow ↗\nearrow ↘\searrow ↙\swarrow ↔\leftrightarrow
    ⇄\rightleftharpoons ↺\hookleftarrow ⇒\Rightarrow
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi
    ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ₊_+ ₋_- ᵢ_i ⱼ_j ₖ_k ₙ_n ₓ_x
    ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁿ^n ᵀ^T
)tex";

std::map<char32_t, std::string> allSpellings() {
    std::map<char32_t, std::string> spellings;
    for (const auto& [words, around] : {std::pair(inText, ""), std::pair(inMathematics, "$")}) {
        for (std::string_view word : split(words, " \n")) {
            const char32_t character = popCharacter(word);
            spellings[character] = around + std::string(word) + around;
        }
    }
    return spellings;
}

}  // namespace

std::string latexText(std::string_view text) {
    static const std::map<char32_t, std::string> spellings = allSpellings();
    std::string spelt;
    while (!text.empty()) {
        const char32_t character = popCharacter(text);
        if (const auto spelling = spellings.find(character); spelling != spellings.end()) {
            spelt += spelling->second;
        } else {
            appendUtf8(spelt, character < ' ' ? U' ' : character);
        }
    }
    return spelt;
}

}  // namespace pixelstep
