"""Chapter 3: a planetary stage (sun 1, planets 2, fixed ring 3, carrier H), then the pair 4–5."""
