"""The paper's combinatorial objects, enumerated one by one from their definitions."""
