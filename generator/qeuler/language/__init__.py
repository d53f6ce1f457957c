"""The formula language: one text gives the typeset form, the special cases and the value."""
