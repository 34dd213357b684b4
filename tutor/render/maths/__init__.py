"""Mathematics in print. Formulas become Unicode or LaTeX; MathML and Typst are made from the LaTeX."""
