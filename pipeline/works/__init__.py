"""The works, one package each, and the means to declare, find and calculate one."""

BUILT_IN = ("hoisting", "lift", "traction", "mechanism", "diesel")
