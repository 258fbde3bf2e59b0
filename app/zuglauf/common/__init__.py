"""What every layer needs: units, notation, translation, errors and file access."""
