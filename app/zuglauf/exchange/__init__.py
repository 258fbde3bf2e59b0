"""Other programs' formats, a module each: model in, model out."""
