"""Measurements. Run each with scripts/benchmark; docs/performance.md has the figures."""
