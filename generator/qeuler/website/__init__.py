"""The static site, made from the records and the paper. No term is computed here."""
