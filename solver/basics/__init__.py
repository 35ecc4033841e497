"""What every layer needs: errors, limits, seeded randomness, and the wording of lists and counts."""
