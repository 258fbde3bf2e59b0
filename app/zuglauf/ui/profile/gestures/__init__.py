"""What the mouse and the keys mean on the profile.

A hit is what lies under the mouse, and a drag moves it. The pen draws point after point, each of
which snaps to round values or is typed as a step.
"""
