"""The strict grammar: `lexer.py` makes tokens, and `parser.py` makes a formula of them."""
