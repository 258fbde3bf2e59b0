"""What modern traction adds to vehicles and trains: drives, conditions and recorded runs."""
