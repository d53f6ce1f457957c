"""The database: what each entry is, and its record on disk. Nothing here knows of pages."""
