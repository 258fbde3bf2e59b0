"""Other programs' files: reading them into the model, and writing the model out.

`reading` tells a file's format and hands it to a reader in `formats` or `tables`. What that finds
is an `Imported`, which `merging` joins to a project. Below them, `workbooks` and `syntax` turn
bytes into cells and trees. `writing` exports. Nothing here calculates a run.
"""
