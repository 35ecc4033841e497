"""Pictures as data, and how they and formulas are written as SVG, PDF, PNG, TikZ, DOT, LaTeX and HTML."""
