"""Our enclosures, checked against Arb."""
