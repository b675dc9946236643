# A workspace of its own, so that the root does not install it.
packages: []
