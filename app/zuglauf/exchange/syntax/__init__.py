"""From bytes to text, cells and trees, before any of it has a railway meaning.

`Cells` are a table's, a `Tag` is XML's and a `Node` is YAML's or JSON's. `limits` bounds what a
file may hold, and `notes` is what every reader tells the user.
"""
