"""Material for a course: examples, generated formulas and exercises."""
