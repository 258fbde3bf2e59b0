"""What all the model's classes share: checks, keys, and their form as arrays or plain data."""
