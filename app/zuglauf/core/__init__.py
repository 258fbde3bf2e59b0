"""The calculations: model in, results out. No Qt, no SQL, no files."""
