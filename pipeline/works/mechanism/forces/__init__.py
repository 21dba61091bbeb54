"""Chapter 2: the forces in the linkage. R_ij is the force of link i on link j."""
