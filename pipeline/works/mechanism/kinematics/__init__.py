"""Chapter 1: the kinematics of the linkage."""
