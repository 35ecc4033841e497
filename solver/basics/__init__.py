"""What every layer needs: refusals, limits, seeded rng and the grammar of lists."""
