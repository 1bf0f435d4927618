package org.drexplorer.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The commands that a label may hold. LaTeX knows each of them without a package. */
final class TexSymbols {
    static final Map<String, String> SIGNS = table("""
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ
            psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            times × pm ± mp ∓ cdot ⋅ odot ⊙ oplus ⊕ otimes ⊗ star ⋆ ast ∗ circ ∘ bullet • dagger † prime ′ infty ∞
            partial ∂ nabla ∇ ell ℓ hbar ℏ sum ∑ int ∫ langle ⟨ rangle ⟩ perp ⊥ parallel ∥ ldots … dots … cdots ⋯
            leq ≤ le ≤ geq ≥ ge ≥ neq ≠ ne ≠ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ ll ≪ gg ≫ in ∈ to → rightarrow →
            mid ∣ vert | % % $ $ # # & & _ _ { { } } | ‖""");

    static final Map<String, String> ACCENTS = table("hat ˆ bar ˉ tilde ˜ dot ˙ ddot ¨");

    /** The capitals of {@code \mathcal} that the font has. */
    static final Map<String, String> CALLIGRAPHIC = table("B ℬ E ℰ F ℱ H ℋ I ℐ L ℒ M ℳ R ℛ");

    static final Set<String> FUNCTIONS = Set.of(
            "log ln lg exp sin cos tan cot sinh cosh tanh arcsin arccos arctan min max det arg deg Pr".split(" "));

    /** In font sizes. */
    static final Map<String, Double> SPACES =
            Map.of(",", 0.17, ":", 0.22, ";", 0.28, "!", -0.17, " ", 0.32, "quad", 1.0, "qquad", 2.0);

    static final String RELATIONS = "=<>≤≥≠≈∼≃≡∝≪≫∈→∣";
    static final String OPERATORS = "+−×±∓⋅";

    private TexSymbols() {}

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.split("\\s+", -1);
        Map<String, String> table = new LinkedHashMap<>();
        for (int k = 0; k < words.length; k += 2) table.put(words[k], words[k + 1]);
        return table;
    }
}
