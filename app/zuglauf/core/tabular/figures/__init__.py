"""The arithmetic of the forms, on arrays. All but `columns` is compiled, so import it late.

A train's way is divided into cells, each in one block section and between two stations. A sheet
holds its figures for each cell at one load, and when they were worked out. `filling` brings a sheet
up to date where the line has changed since. `answering` has the kernel, which does so for
trains as they are loaded and for the trial loads that `searching` asks for.
"""
