//! The truncation audit: what the production code really does, order by order.
