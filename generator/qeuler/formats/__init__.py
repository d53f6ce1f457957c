"""Records and terms in the formats that people download."""
