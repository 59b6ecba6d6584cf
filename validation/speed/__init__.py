"""Our proven results, timed beside Arb."""
