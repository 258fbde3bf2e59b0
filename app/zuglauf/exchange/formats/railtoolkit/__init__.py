"""The YAML files of railtoolkit: a running `path` is a line, and `stock` is vehicles and trains."""
