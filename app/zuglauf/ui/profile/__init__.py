"""The longitudinal profile and its bands.

Three layers make the canvas: `zoom` knows what is in view, `view` lays out and paints the lanes,
and `editor` takes the mouse and the keys. A band is one kind of stretch, such as curves or tunnels.
"""
