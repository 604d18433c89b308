package uturn.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The mathematics that stands in for a character which a text font lacks. */
final class MathStandIns {
    private static final Map<Integer, String> TEX = Pattern.compile(" ")
            .splitAsStream("""
                    α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda \
                    μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\phi ϕ\\phi χ\\chi \
                    ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi \
                    Ω\\Omega ħ\\hbar ℓ\\ell −- ±\\pm ×\\times ÷\\div ·\\cdot ⋅\\cdot •\\bullet √\\surd ∞\\infty ≈\\approx ≠\\neq \
                    ≤\\leq ≥\\geq ⩽\\leq ⩾\\geq ∈\\in ∑\\sum ∏\\prod ←\\leftarrow →\\rightarrow ↑\\uparrow ↓\\downarrow \
                    ↔\\leftrightarrow ⇒\\Rightarrow ↦\\mapsto ′{}^{\\prime} °{}^{\\circ} …\\ldots ∗\\ast ∂\\partial \
                    ⊗\\otimes ≡\\equiv ⊂\\subset ℂ\\mathbb{C} ℕ\\mathbb{N} ℚ\\mathbb{Q} ℝ\\mathbb{R} ℤ\\mathbb{Z}""")
            .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    private MathStandIns() {}

    /** A letter or a digit under a bar, which in this model is its negative. */
    static Optional<String> barred(String letter) {
        if (letter.length() != 2 || "\u0304\u0305".indexOf(letter.charAt(1)) < 0) {
            return Optional.empty();
        }
        return tex(letter.charAt(0))
                .or(() -> Optional.of(letter.substring(0, 1)).filter(base -> base.matches("\\p{Alnum}")))
                .map(base -> "\\bar{" + base + "}");
    }

    static List<String> letters(String text) {
        return Pattern.compile("\\X")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static Optional<String> tex(int character) {
        String name = Objects.requireNonNullElse(Character.getName(character), "");
        String base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .replace('−', '-');
        if (name.matches(".*(SU(B|PER)SCRIPT|MODIFIER LETTER SMALL).*") && base.matches("[\\p{Alnum}+=()-]")) {
            return Optional.of("{}" + (name.contains("SUBSCRIPT") ? "_{" : "^{") + base + "}");
        }
        return Optional.ofNullable(TEX.get(character));
    }
}
