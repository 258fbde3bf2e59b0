"""Projects and catalogues as SQLite files."""
