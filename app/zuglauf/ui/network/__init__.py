"""The network plan, and the commands and dialogs that join, cut and part lines."""
