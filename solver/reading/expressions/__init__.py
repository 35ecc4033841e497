"""What the strict grammars of encodings and of theories share: formulas with arithmetic in them."""
