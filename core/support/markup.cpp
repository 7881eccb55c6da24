#include "core/support/markup.h"

#include <algorithm>
#include <array>

namespace sledscope {
namespace {

struct Spelling {
    std::string_view plain;
    std::string_view written;
};

// Brackets and stars would be taken as options of the \\ that ends the row above.
constexpr auto latex_spellings = std::to_array<Spelling>({
    {"\\", "\\textbackslash{}"},
    {"&", "\\&"},
    {"%", "\\%"},
    {"$", "\\$"},
    {"#", "\\#"},
    {"_", "\\_"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"~", "\\textasciitilde{}"},
    {"^", "\\textasciicircum{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"|", "\\textbar{}"},
    {"\"", "\\texttt{\\char34}"},
    {"`", "\\textasciigrave{}"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"*", "{*}"},
    {"–", "--"},
    {"−", "$-$"},
    {"²", "$^2$"},
});

// pdfLaTeX knows these only in formulas.
constexpr auto latex_symbols = std::to_array<Spelling>({{"α", "alpha"},
                                                        {"β", "beta"},
                                                        {"γ", "gamma"},
                                                        {"δ", "delta"},
                                                        {"ε", "varepsilon"},
                                                        {"ζ", "zeta"},
                                                        {"η", "eta"},
                                                        {"θ", "theta"},
                                                        {"ι", "iota"},
                                                        {"κ", "kappa"},
                                                        {"λ", "lambda"},
                                                        {"ν", "nu"},
                                                        {"ξ", "xi"},
                                                        {"π", "pi"},
                                                        {"ρ", "rho"},
                                                        {"τ", "tau"},
                                                        {"υ", "upsilon"},
                                                        {"φ", "varphi"},
                                                        {"χ", "chi"},
                                                        {"ψ", "psi"},
                                                        {"ω", "omega"},
                                                        {"Γ", "Gamma"},
                                                        {"Δ", "Delta"},
                                                        {"Θ", "Theta"},
                                                        {"Λ", "Lambda"},
                                                        {"Ξ", "Xi"},
                                                        {"Π", "Pi"},
                                                        {"Σ", "Sigma"},
                                                        {"Φ", "Phi"},
                                                        {"Ψ", "Psi"},
                                                        {"Ω", "Omega"},
                                                        {"µ", "mu"},
                                                        {"μ", "mu"},
                                                        {"σ", "sigma"},
                                                        {"×", "times"},
                                                        {"≤", "le"},
                                                        {"≥", "ge"},
                                                        {"≠", "ne"},
                                                        {"≈", "approx"},
                                                        {"∞", "infty"},
                                                        {"↔", "leftrightarrow"},
                                                        {"⇒", "Rightarrow"}});

bool is_control(char character) {
    return static_cast<unsigned char>(character) < ' ' || character == '\x7f';
}

} // namespace

std::string markdown_text(std::string_view text) {
    constexpr std::string_view special = "\\`*_[]<>|&~$#";
    std::string written;
    for (const char character : text) {
        written.append(special.find(character) != std::string_view::npos ? "\\" : "")
            .push_back(is_control(character) ? ' ' : character);
    }
    return written;
}

std::string latex_text(std::string_view text) {
    std::string written;
    while (!text.empty()) {
        const auto comes_next = [&](const Spelling& one) { return text.starts_with(one.plain); };
        const auto* special = std::ranges::find_if(latex_spellings, comes_next);
        const auto* symbol = std::ranges::find_if(latex_symbols, comes_next);
        if (special != latex_spellings.end()) {
            written += special->written;
            text.remove_prefix(special->plain.size());
        } else if (symbol != latex_symbols.end()) {
            written.append("$\\").append(symbol->written).append("$");
            text.remove_prefix(symbol->plain.size());
        } else {
            written += is_control(text.front()) ? ' ' : text.front();
            // Two of them would join into a dash.
            written += text.starts_with("--") ? "{}" : "";
            text.remove_prefix(1);
        }
    }
    return written;
}

} // namespace sledscope
