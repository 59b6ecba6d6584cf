"""Our own plain programs, which the benchmarks time beside the crates."""
